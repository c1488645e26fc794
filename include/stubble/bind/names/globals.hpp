#pragma once

// `@global.name`. A global is stored as a helper of that name, so it reaches partials as helpers
// do.

#include <stubble/ast/expression.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/platform/compiler.hpp>

#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <class Entry>
struct global_binding {
    using value_type = value_of<decltype(std::declval<typename Entry::function&>().value)>;
    using yields = types<value_type>;

    template <class Scope>
    STUBBLE_INLINE static constexpr const value_type& get(const Scope& scope) {
        return Entry::get(scope).value;
    }
};

template <fixed_string Name, class Environment, class Scope>
struct bound<ast::global<Name>, Environment, Scope>
    : std::conditional_t<
          std::is_void_v<named<typename Environment::helpers, Name>>,
          bound_to_missing<Environment, errors::unknown_global<Name>, ast::global<Name>>,
          bound_as<global_binding<named<typename Environment::helpers, Name>>>> {};

} // namespace stubble::detail::inline bind
