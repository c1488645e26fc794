#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/type_spelling.hpp>
#include <stubble/platform/builtins.hpp>

#include <string>
#include <string_view>
#include <type_traits>

// Only a block helper knows what it renders its body against. To check the body, the helper is
// instantiated, though never run, with a probe for a body. Each call of the probe leaves the type
// of its data in the next free slot, by defining a friend function.
namespace stubble::detail::inline bind {

STUBBLE_BEGIN_LATE_FRIEND
template <class Probe, unsigned Number>
struct call_slot {
    friend auto stubble_noted_data(call_slot);
};

template <class Probe, unsigned Number, class Data>
struct fill_slot {
    using result = std::string;

    friend auto stubble_noted_data(call_slot<Probe, Number>) { return types<Data>{}; }
};
STUBBLE_END_LATE_FRIEND

/// The compiler remembers each answer, so each question needs an `Asker` of its own.
template <class Probe, unsigned Number, class Asker>
concept is_slot_filled = requires(Asker* asker) {
    stubble_noted_data((static_cast<void>(asker), call_slot<Probe, Number>{}));
};

template <class Probe, class Asker, unsigned Number = 0>
auto filled_slots() {
    if constexpr (is_slot_filled<Probe, Number, Asker>)
        return mp::mp_append<decltype(stubble_noted_data(call_slot<Probe, Number>{})),
                             decltype(bind::filled_slots<Probe, Asker, Number + 1>())>{};
    else
        return types<>{};
}

/// The data of `body()`.
struct same_scope {};

template <class Probe, class Data>
using noting_call = typename fill_slot<
    Probe, mp::mp_size<decltype(bind::filled_slots<Probe, types<Data>>())>::value, Data>::result;

template <class Unit, unsigned Index>
struct source_reader {};

/// Whether a helper has named `body.source` of this block. Only a file that is reloaded notes it.
template <class Unit, unsigned Index, class Asker>
concept is_source_read = is_slot_filled<source_reader<Unit, Index>, 0, Asker>;

template <class Unit, unsigned Index>
constexpr const char* read_source() {
    if constexpr (Unit::is_live)
        static_assert(sizeof(fill_slot<source_reader<Unit, Index>, 0, void>) != 0);
    return Unit::text;
}

/// What the real body and its probe share.
template <class Unit, unsigned Index>
struct body_source {
    static constexpr syntax::slice where = Unit::tree.nodes[Index].body;

    /// The block's text as it is written.
    static constexpr fixed_string<where.size> source =
        detail::make_fixed_string<where.size>(bind::read_source<Unit, Index>() + where.offset);
};

template <class Unit, unsigned Index, class Scope, class... Owner>
struct body_probe : body_source<Unit, Index> {
    template <class Data = same_scope>
    constexpr noting_call<body_probe, Data> operator()() const {
        return {};
    }

    template <class Data>
    constexpr noting_call<body_probe, Data> operator()(const Data&) const {
        return {};
    }
};

/// Like `std::declval`, but it may be named where the compiler tries constant evaluation.
template <class T>
T&& never_evaluated() {
    STUBBLE_UNREACHABLE();
}

/// A declared return type lets `decltype` skip the helper's body. A braced initialiser does not,
/// for a constexpr function, which every lambda is if it can be.
template <class Function, class... Arguments>
inline constexpr bool is_instantiated =
    sizeof(int{(static_cast<void>(
                    bind::never_evaluated<Function&>()(bind::never_evaluated<Arguments>()...)),
                0)}) != 0;

template <class Function>
inline constexpr bool is_lambda = [] {
    const std::string_view name = model::spelling_of<Function>();
    return contains(name, "<lambda") || contains(name, "(lambda");
}();

/// What `Function` rendered `Probe` against, once `Instantiated`. A lambda that never renders its
/// body counts as one that does so in the same scope.
template <class Probe, class Function, bool Instantiated>
auto probed_data() {
    using noted =
        decltype(bind::filled_slots<Probe, types<Function, std::bool_constant<Instantiated>>>());
    if constexpr (!mp::mp_empty<noted>::value)
        return noted{};
    else
        return std::conditional_t<is_lambda<Function>, types<same_scope>, types<>>{};
}

} // namespace stubble::detail::inline bind
