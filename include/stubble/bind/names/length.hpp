#pragma once

#include <stubble/base/rules.hpp>
#include <stubble/bind/names/paths.hpp>
#include <stubble/helpers/lists/lists.hpp>

#include <cstddef>
#include <type_traits>

// `items.length`, as mustache.js has it. Where there may be such a member, that is meant.
namespace stubble::detail::inline bind {

template <class T>
using has_length = std::bool_constant<is_sequence<T> || of_kind<T, kind::text>>;

template <class Owner, bool IsNullAtZero>
struct length_binding {
    using others = mp::mp_remove_if<alternatives<typename Owner::yields>, has_length>;
    using yields =
        merged<std::conditional_t<IsNullAtZero, types<std::size_t, null_t>, types<std::size_t>>,
               mp::mp_replace<member_types<others, "length">, absent_t, null_t>>;

    template <class Scope, class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& scope, Use&& use) {
        const shared_use<Use> shared{use};
        bind::with_value<Owner, keep_nothing>(scope, [&]<class T>(const T& owner) STUBBLE_INLINE {
            if constexpr (has_length<T>::value) {
                const std::size_t length = helpers::count::apply<default_rules>(owner);
                if constexpr (IsNullAtZero)
                    if (length == 0)
                        return shared(null_t{});
                shared(length);
            } else {
                take_member<"length", shared_use<Use>>{shared}(owner);
            }
        });
    }
};

template <class Base, bool IsNullAtZero, class Environment, class Scope>
auto bind_length() {
    using owner = owner_of<Base, "length", Environment, Scope>;
    if constexpr (mp::mp_any_of<alternatives<typename owner::type::yields>, has_length>::value)
        return bound_as<length_binding<typename owner::type, IsNullAtZero>,
                        typename owner::notes>{};
    else
        return bind::bind_member<ast::length<Base, IsNullAtZero>, owner, "length", Environment>();
}

template <class Base, bool IsNullAtZero, class Environment, class Scope>
struct bound<ast::length<Base, IsNullAtZero>, Environment, Scope>
    : decltype(bind::bind_length<Base, IsNullAtZero, Environment, Scope>()) {};

} // namespace stubble::detail::inline bind
