#pragma once

// Under `strict`, a name that is looked up at run time must be there if its value is printed.

#include <stubble/ast/spelling.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/names/members.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/dynamic_access.hpp>
#include <stubble/model/member.hpp>

#include <string>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline bind {

/// A template, so that it is compiled only under `strict`.
template <class = void>
[[noreturn]] STUBBLE_COLD void raise_missing(std::string_view path) {
    raise_error(std::string("stubble: the data has no `").append(path).append("`").c_str());
}

/// A `name=value` attribute has this type if its value is a member of a JSON value.
template <class T>
concept may_stand_for_missing =
    is_dynamic_value<pointee_of<T>> && std::is_same_v<T, found_member<pointee_of<T>>>;

template <class Owner>
using may_lack_names = std::bool_constant<has_dynamic_names<Owner> || is_named_scope<Owner>>;

/// As `any_member_binding`, but a name that the data lacks is a `render_error` that quotes `Path`.
template <class Owner, fixed_string Name, class Path>
struct required_member {
    using yields = typename any_member_binding<Owner, Name>::yields;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        const shared_use<Use> shared{use};
        bind::with_value<Owner, keep_dynamic<>>(scope, [&]<class T>(const T& owner) STUBBLE_INLINE {
            member<T, Name>::visit(owner, [&]<class Found>(const Found& found) STUBBLE_INLINE {
                if (is_missing<T>(found))
                    bind::raise_missing<void>(ast::spelling<Path>);
                if constexpr (std::is_same_v<Found, absent_t>)
                    shared(null_t{});
                else
                    shared(found);
            });
        });
    }

    template <class T, class Found>
    STUBBLE_INLINE static constexpr bool is_missing([[maybe_unused]] const Found& found) {
        if constexpr (is_named_scope<T> && may_stand_for_missing<Found>)
            return !found;
        else
            return std::is_same_v<Found, absent_t> && has_dynamic_names<T>;
    }
};

/// The same for a name that falls outward. `Search` is that of outward_names.hpp.
template <class Search, class Path>
struct required_match {
    using yields = typename Search::binding::yields;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        if (Search::level_of_match(scope) < 0)
            bind::raise_missing<void>(ast::spelling<Path>);
        bind::visit_binding<typename Search::binding>(scope, use);
    }
};

} // namespace stubble::detail::inline bind
