#pragma once

#include <stubble/platform/compiler.hpp>

#include <cstdint>
#include <type_traits>

// Integers beyond 64 bits, and arithmetic that tells of overflow. Each `..._overflows` works out
// the exact result of any two integer types, and stores it if it fits.
namespace stubble::detail::inline platform {

struct wide_product {
    std::uint64_t high;
    std::uint64_t low;
};

#if defined(__SIZEOF_INT128__) && !defined(STUBBLE_PORTABLE)
#define STUBBLE_HAS_INT128 1

__extension__ using widest_signed = __int128;
__extension__ using widest_unsigned = unsigned __int128;

STUBBLE_INLINE constexpr wide_product multiply_wide(std::uint64_t left, std::uint64_t right) {
    const auto product = static_cast<widest_unsigned>(left) * right;
    return {static_cast<std::uint64_t>(product >> 64U), static_cast<std::uint64_t>(product)};
}

#else

using widest_signed = long long;
using widest_unsigned = unsigned long long;

STUBBLE_INLINE constexpr wide_product multiply_wide(std::uint64_t left, std::uint64_t right) {
    constexpr std::uint64_t half = 0xFFFFFFFF;
    const std::uint64_t middle =
        (left >> 32U) * (right & half) + ((left & half) * (right & half) >> 32U);
    const std::uint64_t other = (left & half) * (right >> 32U) + (middle & half);
    return {(left >> 32U) * (right >> 32U) + (middle >> 32U) + (other >> 32U), left * right};
}

#endif

template <class T>
concept any_integer = (std::is_integral_v<T> && sizeof(T) <= sizeof(widest_signed)) ||
                      std::is_same_v<T, widest_signed> || std::is_same_v<T, widest_unsigned>;

#ifdef STUBBLE_PORTABLE

/// An integer of any type, or one too large for all of them.
struct exact_integer {
    widest_unsigned magnitude;
    bool is_negative;
    bool is_too_large = false;

    template <any_integer T>
    static constexpr exact_integer of(T value) {
        const auto bits = static_cast<widest_unsigned>(value);
        const bool negative = std::is_signed_v<T> && static_cast<widest_signed>(value) < 0;
        return {negative ? 0 - bits : bits, negative};
    }

    constexpr exact_integer negated() const { return {magnitude, !is_negative}; }

    constexpr exact_integer plus(const exact_integer& other) const {
        if (is_negative == other.is_negative)
            return {magnitude + other.magnitude, is_negative, magnitude > ~other.magnitude};
        return magnitude >= other.magnitude
                   ? exact_integer{magnitude - other.magnitude, is_negative}
                   : exact_integer{other.magnitude - magnitude, other.is_negative};
    }

    constexpr exact_integer times(const exact_integer& other) const {
        const wide_product product = multiply_wide(magnitude, other.magnitude);
        return {product.low, is_negative != other.is_negative, product.high != 0};
    }

    template <any_integer T>
    constexpr bool overflows(T& result) const {
        result = static_cast<T>(is_negative ? 0 - magnitude : magnitude);
        const exact_integer stored = of(result);
        return is_too_large || stored.magnitude != magnitude ||
               (magnitude != 0 && stored.is_negative != is_negative);
    }
};

constexpr bool sum_overflows(any_integer auto left, any_integer auto right, any_integer auto& sum) {
    return exact_integer::of(left).plus(exact_integer::of(right)).overflows(sum);
}

constexpr bool difference_overflows(any_integer auto left, any_integer auto right,
                                    any_integer auto& difference) {
    return exact_integer::of(left).plus(exact_integer::of(right).negated()).overflows(difference);
}

constexpr bool product_overflows(any_integer auto left, any_integer auto right,
                                 any_integer auto& product) {
    return exact_integer::of(left).times(exact_integer::of(right)).overflows(product);
}

#else

STUBBLE_INLINE constexpr bool sum_overflows(any_integer auto left, any_integer auto right,
                                            any_integer auto& sum) {
    return __builtin_add_overflow(left, right, &sum);
}

STUBBLE_INLINE constexpr bool difference_overflows(any_integer auto left, any_integer auto right,
                                                   any_integer auto& difference) {
    return __builtin_sub_overflow(left, right, &difference);
}

STUBBLE_INLINE constexpr bool product_overflows(any_integer auto left, any_integer auto right,
                                                any_integer auto& product) {
    return __builtin_mul_overflow(left, right, &product);
}

#endif

/// Converts `value`, and tells whether it did not fit.
STUBBLE_INLINE constexpr bool conversion_overflows(any_integer auto value, any_integer auto& to) {
    return platform::sum_overflows(value, 0, to);
}

} // namespace stubble::detail::inline platform
