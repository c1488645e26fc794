#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/dynamic_errors.hpp>
#include <stubble/bind/join.hpp>
#include <stubble/bind/scalar_arguments.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <class Callee, class Combination>
struct result_of_call;

template <class Callee, class... Operands>
struct result_of_call<Callee, types<Operands...>> {
    using type = typename Callee::template result<Operands...>;
};

/// The operands of a call, each unwrapped as far as `Callee` wants.
template <class Call, class Callee, class Scope, class Operands,
          class Indices = std::make_index_sequence<mp::mp_size<Operands>::value>>
struct operand_list;

template <class Call, class Callee, class Scope, class... Operands, std::size_t... Index>
struct operand_list<Call, Callee, Scope, types<Operands...>, std::index_sequence<Index...>> {
    template <std::size_t Position>
    using keep = typename Callee::template keep<Position>;
    template <std::size_t Position>
    using operand = bound<mp::mp_at_c<types<Operands...>, Position>, Scope>;
    template <std::size_t Position>
    using values = alternatives<typename operand<Position>::yields, keep<Position>>;

    using combinations = mp::mp_product<types, values<Index>...>;

    template <class Combination>
    using is_accepted =
        mp::mp_not<std::is_same<typename result_of_call<Callee, Combination>::type, mismatch>>;

    template <class Combination>
    using is_real_call =
        mp::mp_and<is_accepted<Combination>, mp::mp_not<mp::mp_contains<Combination, null_t>>>;

    /// With a dynamic operand, it is enough that some types suit.
    static consteval bool may_suit() {
        return (is_loose<Operands, Scope> || ...) &&
               mp::mp_any_of<combinations, is_real_call>::value;
    }

    /// Operands that do not suit can only come from a dynamic value.
    template <class Use, class... Given>
    STUBBLE_INLINE static constexpr void call_or_refuse([[maybe_unused]] const Use& use,
                                                        [[maybe_unused]] const Given&... given) {
        if constexpr (is_accepted<types<Given...>>::value)
            use(given...);
        else
            bind::raise_wrong_type(written_as<Call>.view(), "cannot be called with",
                                   {kind_in_words<Given>...});
    }

    static constexpr std::size_t ways_apart =
        (unwrapped_ways_of<operand<Index>, keep<Index>> * ... * 1);
    static constexpr bool joins = ways_apart > most_ways_apart &&
                                  ((ways_of<operand<Index>> > 1) || ...);
    static constexpr std::size_t ways = joins ? mp::mp_size<combinations>::value : ways_apart;

    template <class Use, class... Done>
    STUBBLE_INLINE static constexpr void visit([[maybe_unused]] const Scope& current, Use&& use,
                                               const Done&... done) {
        constexpr std::size_t next = sizeof...(Done);
        if constexpr (next == sizeof...(Operands) && joins)
            bind::visit_choices([&](const auto&... chosen)
                                    STUBBLE_INLINE { call_or_refuse(use, chosen...); },
                                done...);
        else if constexpr (next == sizeof...(Operands))
            call_or_refuse(use, done...);
        else
            operand<next>::visit(current, [&](const auto& value) STUBBLE_INLINE {
                model::unwrap<keep<next>>(value, [&](const auto& held) STUBBLE_INLINE {
                    if constexpr (joins)
                        go_on(current, use, done..., mp::mp_rename<values<next>, choice>(held));
                    else
                        visit(current, use, done..., held);
                });
            });
    }

    template <class Use, class... Done>
    static constexpr void go_on(const Scope& current, Use& use, const Done&... done) {
        visit(current, use, done...);
    }
};

} // namespace stubble::detail::inline bind
