#pragma once

#include <stubble/bind/chosen_slot.hpp>
#include <stubble/check/overrides.hpp>
#include <stubble/check/verdict.hpp>

#include <type_traits>

namespace stubble::detail::check {

/// The `mode` and the `error` of an outermost template.
template <class Sequence, class Escape, class Scope, class Chosen>
struct whole_or_slot {
    using mode = bind::mode<Escape>;
    using error = error_in<Sequence, mode, Scope>;
};

template <class Fact>
using is_slot_found = std::bool_constant<requires { Fact::type::is_in_block; }>;

/// Only the slot, and the way to it, must fit the data. A slot that the page shows twice is
/// rendered once, unless blocks choose between its places.
template <class Unit, unsigned End, class Escape, class Scope, fixed_string Name>
struct whole_or_slot<ast::sequence<Unit, 0, End>, Escape, Scope, types<chosen_slot<Name>>> {
    using any_place = bind::mode<Escape, types<chosen_slot<Name>>>;
    using walk = first_error<types<pending<ast::sequence<Unit, 0, End>, any_place, Scope>>>;
    using found = mp::mp_copy_if<typename walk::facts, is_slot_found>;

    static auto find_mode() {
        if constexpr (mp::mp_size<found>::value < 2)
            return any_place{};
        else if constexpr (mp::mp_front<found>::type::is_in_block)
            return any_place{};
        else
            return bind::mode<Escape,
                              types<chosen_slot<Name, typename mp::mp_front<found>::type::unit,
                                                mp::mp_front<found>::type::index>>>{};
    }

    using mode = decltype(find_mode());
    using error = first_non_void<
        typename walk::type,
        std::conditional_t<mp::mp_empty<found>::value,
                           slot_not_found<Unit, Name, slots_among<typename walk::facts>>, void>>;
};

} // namespace stubble::detail::check
