#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/base/rules.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/helpers/lists.hpp>

#include <cstddef>
#include <type_traits>

// `items.length`, as mustache.js has it. Where there may be such a member, that is meant.
namespace stubble::detail::inline bind {

template <class T>
using has_length = std::bool_constant<is_sequence<T> || of_kind<T, kind::text>>;

template <class Owner, bool IsNullAtZero, class Scope>
struct length_binding {
    using others = mp::mp_remove_if<alternatives<typename Owner::yields>, has_length>;
    using yields =
        merged<std::conditional_t<IsNullAtZero, types<std::size_t, null_t>, types<std::size_t>>,
               mp::mp_replace<member_types<others, "length">, absent_t, null_t>>;
    using fault = void;
    static constexpr std::size_t ways = 2 * unwrapped_ways_of<Owner>;

    template <class Use>
    STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
        Owner::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            model::unwrap(wrapped, [&]<class T>(const T& owner) STUBBLE_INLINE {
                if constexpr (has_length<T>::value)
                    pass_on(helpers::count::apply<default_rules>(owner), use);
                else
                    take_member<"length", Use>{use}(owner);
            });
        });
    }

    template <class Use>
    STUBBLE_INLINE static constexpr void pass_on(std::size_t length, Use& use) {
        if constexpr (IsNullAtZero)
            if (length == 0)
                return use(null_t{});
        use(length);
    }
};

template <class Base, bool IsNullAtZero, class Scope>
auto bind_length() {
    using owner = typename owner_of<Base, Scope>::type;
    if constexpr (mp::mp_any_of<alternatives<typename owner::yields>, has_length>::value)
        return length_binding<owner, IsNullAtZero, Scope>{};
    else
        return bind::bind_member<ast::length<Base, IsNullAtZero>, owner, "length", Scope,
                                 types<>>();
}

template <class Base, bool IsNullAtZero, class Scope>
struct bound<ast::length<Base, IsNullAtZero>, Scope>
    : decltype(bind::bind_length<Base, IsNullAtZero, Scope>()) {};

} // namespace stubble::detail::inline bind
