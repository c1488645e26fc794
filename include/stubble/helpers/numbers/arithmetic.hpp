#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/integers.hpp>
#include <stubble/printing/shortest.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::helpers {

enum class operation : unsigned char { add, subtract, multiply, divide, remainder };

/// Integers are worked on in 64 bits, or in 128 if an operand has them.
template <class Left, class Right>
struct integer_range {
    static constexpr bool is_wide = sizeof(Left) > 8 || sizeof(Right) > 8;
    using with_sign = std::conditional_t<is_wide, widest_signed, long long>;
    using without_sign = std::conditional_t<is_wide, widest_unsigned, unsigned long long>;

    /// Whether an operand is unsigned and of the full width. A result may then be as large as that
    /// type allows.
    static constexpr bool has_large_unsigned =
        (sizeof(Left) == sizeof(with_sign) && Left(-1) > Left(0)) ||
        (sizeof(Right) == sizeof(with_sign) && Right(-1) > Right(0));

    /// `compute(result)` stores the exact result and tells whether it overflowed.
    template <class Compute>
    static constexpr auto checked(const Compute& compute) {
        with_sign usual = 0;
        const bool fits = !compute(usual);
        if constexpr (has_large_unsigned) {
            without_sign large = 0;
            if (!fits && compute(large))
                raise_error("stubble: integer overflow");
            return either<with_sign, without_sign>{fits, usual, large};
        } else {
            if (!fits)
                raise_error("stubble: integer overflow");
            return usual;
        }
    }

    template <class T>
    static constexpr without_sign magnitude(T value) {
        const auto bits = static_cast<without_sign>(value);
        return model::is_negative(value) ? 0 - bits : bits;
    }

    static constexpr auto signed_as(bool negative, without_sign size) {
        return checked([&](auto& result) {
            return negative ? platform::difference_overflows(0, size, result)
                            : platform::conversion_overflows(size, result);
        });
    }
};

template <operation Operation, class Left, class Right>
constexpr auto calculate_integers(Left left, Right right) {
    using range = integer_range<Left, Right>;
    if constexpr (Operation == operation::add) {
        return range::checked([&](auto& sum) { return platform::sum_overflows(left, right, sum); });
    } else if constexpr (Operation == operation::subtract) {
        return range::checked(
            [&](auto& rest) { return platform::difference_overflows(left, right, rest); });
    } else if constexpr (Operation == operation::multiply) {
        return range::checked(
            [&](auto& all) { return platform::product_overflows(left, right, all); });
    } else {
        const auto dividend = range::magnitude(left);
        const auto divisor = range::magnitude(right);
        if constexpr (Operation == operation::remainder) {
            return range::signed_as(model::is_negative(left), dividend % divisor);
        } else {
            const auto whole = range::signed_as(
                model::is_negative(left) != model::is_negative(right), dividend / divisor);
            return either<std::remove_const_t<decltype(whole)>, double>{
                dividend % divisor == 0, whole,
                static_cast<double>(left) / static_cast<double>(right)};
        }
    }
}

template <operation Operation, class Float>
constexpr Float calculate_floats(const Float& left, const Float& right) {
    if constexpr (Operation == operation::add)
        return left + right;
    else if constexpr (Operation == operation::subtract)
        return left - right;
    else if constexpr (Operation == operation::multiply)
        return left * right;
    else if constexpr (Operation == operation::divide)
        return left / right;
    else
        return platform::float_remainder(left, right);
}

template <class Number>
constexpr bool is_zero(Number value) {
    return model::compare_numbers<relation::equal>(value, 0);
}

/// `value` in a type that is at least as wide. A float stands for the decimal that it prints as, so
/// that 19.99f does not become 19.989999771118164.
template <class Wide, class Number>
constexpr Wide widened(Number value) {
    if constexpr (std::is_same_v<Number, float> && !std::is_same_v<Wide, float>) {
        const auto parts = binary_parts<float>::of(value);
        if (parts.is_finite && parts.significand != 0) {
            const decimal shortest = printing::shortest_decimal(parts);
            long double scale = 1;
            for (int left = shortest.exponent < 0 ? -shortest.exponent : shortest.exponent;
                 left != 0; --left)
                scale *= 10;
            const long double digits =
                static_cast<long double>(shortest.digits) * (parts.is_negative ? -1 : 1);
            return static_cast<Wide>(shortest.exponent < 0 ? digits / scale : digits * scale);
        }
    }
    return static_cast<Wide>(value);
}

template <operation Operation, class Float, class Left, class Right>
constexpr Float calculate_as(const Left& left, const Right& right) {
    return helpers::calculate_floats<Operation>(helpers::widened<Float>(model::number_of(left)),
                                                helpers::widened<Float>(model::number_of(right)));
}

/// Whether a float loses no digit of an integer.
template <class T>
constexpr bool fits_float([[maybe_unused]] const T& value) {
    if constexpr (is_whole_number<T>)
        return integer_range<number_type<T>, int>::magnitude(model::number_of(value)) <= 1U << 24U;
    else
        return true;
}

/// A literal does not widen the float that it meets: 0.1f plus 1 prints as 1.1.
template <class Literal, class Float>
concept yields_to = is_written_number<Literal> && !is_whole_number<Float>;

template <operation Operation, is_number Left, is_number Right>
constexpr auto calculate(const Left& left, const Right& right) {
    using common = std::conditional_t<
        yields_to<Right, Left>, number_type<Left>,
        std::conditional_t<yields_to<Left, Right>, number_type<Right>,
                           std::common_type_t<number_type<Left>, number_type<Right>>>>;
    if (Operation >= operation::divide && helpers::is_zero(model::number_of(right)))
        raise_error("stubble: division by zero");
    if constexpr (is_whole_number<Left> && is_whole_number<Right>) {
        return helpers::calculate_integers<Operation>(model::number_of(left),
                                                      model::number_of(right));
    } else if constexpr (std::is_same_v<common, float> &&
                         (is_whole_number<Left> || is_whole_number<Right>)) {
        using result = either<float, double>;
        if (helpers::fits_float(left) && helpers::fits_float(right))
            return result{true, helpers::calculate_as<Operation, float>(left, right), 0};
        return result{
            false, 0,
            static_cast<double>(helpers::calculate_as<Operation, long double>(left, right))};
    } else {
        return helpers::calculate_as<Operation, common>(left, right);
    }
}

/// Arithmetic on a `decimal_number`. Division is left out, because a quotient may have no exact
/// decimal form.
template <operation Operation, is_any_number Left, is_any_number Right>
    requires((is_decimal<Left> || is_decimal<Right>) && Operation < operation::divide)
constexpr auto calculate(const Left& left, const Right& right) {
    return helpers::calculate_floats<Operation>(model::as_decimal(left), model::as_decimal(right));
}

template <class T>
concept is_written_zero = is_written_number<T> && helpers::is_zero(written_value<T>);

template <operation Operation>
struct arithmetic : builtin<2> {
    static constexpr bool divides = Operation >= operation::divide;
    static constexpr std::string_view usage =
        divides ? "two numbers other than decimal_number, of which the second is not zero"
                : "two numbers";
    using forms = types<as_number>;

    template <class Rules, is_any_number Left, is_any_number Right>
        requires(!divides || !(is_written_zero<Right> || is_decimal<Left> || is_decimal<Right>))
    static constexpr auto apply(const Left& left, const Right& right) {
        return helpers::calculate<Operation>(left, right);
    }
};

template <operation Operation>
struct by_one : builtin<1> {
    static constexpr std::string_view usage = "a number";
    using forms = types<as_number>;

    template <class Rules, is_any_number T>
    static constexpr auto apply(const T& value) {
        return helpers::calculate<Operation>(value, 1);
    }
};

template <int Rest>
struct parity : builtin<1> {
    static constexpr std::string_view usage = "a number";
    using forms = types<as_number>;

    template <class Rules, is_number T>
    static constexpr bool apply(const T& value) {
        if constexpr (is_whole_number<T>) {
            return (model::number_of(value) % 2 != 0) == (Rest != 0);
        } else {
            const auto rest = helpers::calculate_as<operation::remainder, number_type<T>>(value, 2);
            return helpers::is_zero((rest < 0 ? -rest : rest) - Rest);
        }
    }
};

struct equal_zero : builtin<1> {
    static constexpr std::string_view usage = "a number";
    using forms = types<as_number>;

    template <class Rules, is_number T>
    static constexpr bool apply(const T& value) {
        return helpers::is_zero(model::number_of(value));
    }
};

} // namespace stubble::detail::helpers
