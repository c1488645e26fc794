#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/model/truth.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

template <bool Wanted>
struct truth_is : builtin<1> {
    static constexpr std::string_view usage = "any value";
    static constexpr bool asks_if_missing = true;
    static constexpr std::size_t nullable_operands = 1;

    static constexpr list_use use_of(std::size_t) { return list_use::test; }

    template <class Rules, class T>
    static constexpr bool apply(const T& value) {
        return model::is_true<Rules>(value) == Wanted;
    }
};

struct coalesce : builtin<1, any_count> {
    static constexpr std::string_view usage = "any values";
    static constexpr bool asks_if_missing = true;
    static constexpr std::size_t nullable_operands = any_count;
    using keep = keep_holders;

    template <class Rules, class... Ts>
    static constexpr auto apply(const Ts&... values) {
        // Once an operand cannot be null, the operands after it are never the result.
        constexpr std::size_t certain =
            mp::mp_find<types<mp::mp_contains<alternatives<types<Ts>>, null_t>...>,
                        std::false_type>::value;
        return first_of(
            std::make_index_sequence<(certain < sizeof...(Ts) ? certain + 1 : certain)>{},
            values...);
    }

    template <std::size_t... Index, class First, class... Rest>
    static constexpr auto first_of(std::index_sequence<Index...>, const First& value,
                                   [[maybe_unused]] const Rest&... rest) {
        if constexpr (sizeof...(Index) == 1) {
            return model::borrow(value);
        } else {
            const auto other = first_of(std::make_index_sequence<sizeof...(Index) - 1>{}, rest...);
            return either<borrowed<First>, std::remove_const_t<decltype(other)>>{
                !model::holds_null(value), model::borrow(value), other};
        }
    }
};

struct or_default : builtin<1, 2> {
    static constexpr std::string_view usage = "any value and its stand-in";
    static constexpr bool asks_if_missing = true;
    static constexpr std::size_t nullable_operands = 2;
    static constexpr bool last_takes_commas = true;
    using keep = keep_dynamic<keep_for_reuse>;
    static constexpr bool returns_operand = true;

    static constexpr list_use use_of(std::size_t operand) {
        return operand == 0 ? list_use::test : list_use::none;
    }

    template <class Rules, class T, class Fallback>
    static constexpr auto apply([[maybe_unused]] const T& value, const Fallback& fallback) {
        if constexpr (of_kind<T, kind::null>)
            return model::borrow(fallback);
        else if constexpr (std::is_same_v<T, Fallback>)
            return model::borrow(model::is_true<Rules>(value) ? value : fallback);
        else
            return either<borrowed<T>, borrowed<Fallback>>{
                model::is_true<Rules>(value), model::borrow(value), model::borrow(fallback)};
    }

    /// Beardy allows `default()` without an argument.
    template <class Rules, class T>
    static constexpr auto apply(const T& value) {
        return either<borrowed<T>, std::string_view>{
            model::is_true<Rules>(value), model::borrow(value), {}};
    }
};

/// It has no `apply`, since only the chosen operand may be evaluated. bind/calls/choose.hpp does
/// that.
struct choose : builtin<3> {
    static constexpr std::string_view usage = "a condition and two values";
};

} // namespace stubble::detail::helpers
