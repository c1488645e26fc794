#pragma once

// Helpers that make an integer of any number.

#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/platform/integers.hpp>

#include <concepts>
#include <string_view>

namespace stubble::detail::helpers {

enum class rounding : unsigned char { down, up, nearest };

/// `rest` is what the number has beyond `whole`.
template <rounding How, class Rest>
constexpr long long rounded_from(long long whole, const Rest& rest, const Rest& half) {
    const bool goes_up =
        How == rounding::up ? rest > Rest() : How == rounding::nearest && rest >= half;
    const bool goes_down =
        How == rounding::down ? rest < Rest() : How == rounding::nearest && rest <= -half;
    if (platform::sum_overflows(whole, goes_up ? 1 : goes_down ? -1 : 0, whole))
        raise_error("stubble: integer overflow");
    return whole;
}

template <rounding How, std::floating_point Float>
constexpr long long rounded_to_integer(Float value) {
    constexpr auto limit = static_cast<Float>(1ULL << 63U);
    if (!(value >= -limit && value < limit))
        raise_error("stubble: the number is too large for an integer, or is not a number");
    const auto whole = static_cast<long long>(value);
    return helpers::rounded_from<How>(whole, value - static_cast<Float>(whole), Float{0.5});
}

template <rounding How>
struct to_integer : builtin<1> {
    static constexpr std::string_view usage = "a number; for decimals, use the helper `fixed`";
    using forms = types<as_number>;

    template <class Rules, is_any_number T>
    static constexpr auto apply(const T& value) {
        if constexpr (is_whole_number<T>) {
            return model::number_of(value);
        } else if constexpr (is_decimal<T>) {
            const T nearest = value.rounded(0);
            const T rest = value - nearest;
            const T half(5, 1);
            // `rounded` takes a tie to the even side, which may be the one toward zero.
            const bool is_tie_toward_zero = value < T() ? rest == -half : rest == half;
            const int step = How == rounding::nearest
                                 ? (is_tie_toward_zero ? (value < T() ? -1 : 1) : 0)
                             : How == rounding::up ? (rest > T() ? 1 : 0)
                                                   : (rest < T() ? -1 : 0);
            return nearest + T(step, 0);
        } else {
            return helpers::rounded_to_integer<How>(model::number_of(value));
        }
    }
};

/// It rounds toward zero, so that it times `b`, plus `mod a b`, is `a`.
struct quotient : builtin<2> {
    static constexpr std::string_view usage = "two numbers, of which the second is not zero";
    using forms = types<as_number>;

    template <class Rules, is_number Left, is_number Right>
        requires(!is_written_zero<Right>)
    static constexpr auto apply(const Left& left, const Right& right) {
        const auto dividend = model::number_of(left);
        const auto divisor = model::number_of(right);
        if (helpers::is_zero(divisor))
            raise_error("stubble: division by zero");
        if constexpr (is_whole_number<Left> && is_whole_number<Right>) {
            using integers = integer_range<number_type<Left>, number_type<Right>>;
            return integers::signed_as(model::is_negative(dividend) != model::is_negative(divisor),
                                       integers::magnitude(dividend) /
                                           integers::magnitude(divisor));
        } else {
            long double rest = 0;
            model::unwrap(helpers::calculate<operation::remainder>(left, right),
                          [&](auto found) { rest = found; });
            return helpers::rounded_to_integer<rounding::nearest>(
                (static_cast<long double>(dividend) - rest) / static_cast<long double>(divisor));
        }
    }
};

} // namespace stubble::detail::helpers
