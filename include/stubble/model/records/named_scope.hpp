#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/platform/compiler.hpp>

#include <string_view>

namespace stubble::detail::inline model {

template <fixed_string Name, class T>
struct scope_name {
    using type = T;
    static constexpr std::string_view name = Name.view();

    static constexpr bool is_stored = true;

    const T* target;

    STUBBLE_INLINE static constexpr const T& get(const scope_name& self) { return *self.target; }
};

/// A scope with more names, which hide its own. It is never the `Base` of another, so that a
/// partial can pass names to itself.
template <class Base, class... Names>
struct named_scope : Names... {
    using base_type = Base;
    using names = types<Names...>;

    const Base* base;
};

template <class T>
concept is_named_scope = is_instance<T, named_scope>;

} // namespace stubble::detail::inline model
