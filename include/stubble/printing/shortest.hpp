#pragma once

#include <stubble/output/words.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/integers.hpp>
#include <stubble/printing/power_table.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// The shortest decimal that reads back as a float or double, and of those the nearest. The method
// is Raffaello Giulietti's Schubfach: scale by the power of ten that makes the gap to the next
// value from 1 to 10 wide. It then holds at most one multiple of ten, and else an integer next to
// the value.
namespace stubble::detail::inline printing {

/// A finite value is `significand` times two to the `exponent`.
template <class Float>
struct binary_parts {
    using limits = std::numeric_limits<Float>;
    using bits = std::conditional_t<sizeof(Float) == 4, std::uint32_t, std::uint64_t>;
    static constexpr unsigned fraction_bits = limits::digits - 1;
    static constexpr std::uint64_t hidden_bit = std::uint64_t{1} << fraction_bits;
    static constexpr int lowest_exponent = limits::min_exponent - limits::digits;

    std::uint64_t significand;
    int exponent;
    bool is_negative;
    bool is_finite;

    STUBBLE_INLINE static constexpr binary_parts of(Float value) {
        constexpr unsigned all_ones = 2 * limits::max_exponent - 1;
        const auto all = std::uint64_t{STUBBLE_BIT_CAST(bits, value)};
        const auto field = static_cast<unsigned>(all >> fraction_bits) & all_ones;
        return {all % hidden_bit | (field != 0 ? hidden_bit : 0),
                lowest_exponent + static_cast<int>(field != 0 ? field - 1 : 0),
                all >> (8 * sizeof(bits) - 1) != 0, field != all_ones};
    }
};

/// `digits` times ten to the `exponent`.
struct decimal {
    std::uint64_t digits;
    int exponent;
};

/// Multiplies by two to the binary exponent, and divides by ten to the `exponent`.
template <class Float>
struct scaling {
    int exponent;
    unsigned shift;
    wide_product power;

    /// The constants are logarithms, as fractions of 2^20 and 2^19.
    STUBBLE_INLINE constexpr scaling(int binary_exponent, bool gap_is_lopsided)
        : exponent((binary_exponent * 315'653 - (gap_is_lopsided ? 131'237 : 0)) >> 20),
          shift(static_cast<unsigned>(binary_exponent + ((-exponent * 1'741'647) >> 19) + 1)),
          power{word_of_power(0), word_of_power(1)} {}

    /// The whole part, and 64 bits of the fraction.
    STUBBLE_INLINE constexpr wide_product operator()(std::uint64_t value) const {
        const wide_product upper = multiply_wide(value << shift, power.high);
        const std::uint64_t fraction = upper.low + multiply_wide(value << shift, power.low).high;
        return {upper.high + (fraction < upper.low ? 1 : 0), fraction};
    }

private:
    STUBBLE_INLINE constexpr std::uint64_t word_of_power(int word) const {
        return power_table<std::conditional_t<sizeof(Float) != 0, void, Float>>[2 * (-exponent -
                                                                                     lowest_power) +
                                                                                word];
    }
};

/// Decides every case, from the value and both ends of its gap, each scaled by four.
template <class Float>
STUBBLE_NOINLINE constexpr decimal shortest_exactly(binary_parts<Float> parts) {
    const std::uint64_t middle = 4 * parts.significand;
    const bool is_lopsided = parts.significand == binary_parts<Float>::hidden_bit &&
                             parts.exponent != binary_parts<Float>::lowest_exponent;
    scaling<Float> scale(parts.exponent, is_lopsided);
    ++scale.power.low; // rounded up; no low word is all ones
    // The lowest bit tells whether a fraction was dropped.
    const auto scaled = [&](std::uint64_t value) {
        const wide_product product = scale(value);
        return product.high | (product.low > 1 ? 1U : 0U);
    };
    // An even significand wins a tie, so the ends belong to it.
    const std::uint64_t is_odd = parts.significand % 2;
    const std::uint64_t least = scaled(middle - (is_lopsided ? 1 : 2)) + is_odd;
    const std::uint64_t most = scaled(middle + 2) - is_odd;
    const std::uint64_t value = scaled(middle);
    const std::uint64_t below = value / 4;
    const std::uint64_t ten_below = below / 10 * 10;
    if (below >= 10 && (least <= 4 * ten_below) != (4 * ten_below + 40 <= most))
        return {least <= 4 * ten_below ? ten_below : ten_below + 10, scale.exponent};
    const bool has_below = least <= 4 * below;
    const bool has_above = 4 * below + 4 <= most;
    const bool is_nearer_above = value % 4 == 3 || (value % 4 == 2 && below % 2 != 0);
    return {below + ((has_below != has_above ? has_above : is_nearer_above) ? 1 : 0),
            scale.exponent};
}

/// A `decimal` with its last digit apart, which is how the search finds it.
struct split_decimal {
    std::uint64_t tens;
    unsigned last_digit;
    int exponent;

    constexpr decimal whole() const { return {tens * 10 + last_digit, exponent}; }
};

/// For a value that is not zero. One multiplication decides, unless it comes out close to a tie;
/// then `found` stays as it is, and the result is false.
template <class Float>
STUBBLE_INLINE constexpr bool try_shortest(binary_parts<Float> parts, split_decimal& found) {
    if (parts.significand <= binary_parts<Float>::hidden_bit) [[unlikely]]
        return false;
    const scaling<Float> scale(parts.exponent, false);
    const wide_product value = scale(parts.significand);
    // The value has at most 57 bits, so this division by ten needs no shift.
    const std::uint64_t tens = multiply_wide(value.high, 0x199999999999999A).high;
    const std::uint64_t last_digit = value.high - tens * 10;
    // These three have 60 bits of fraction.
    constexpr std::uint64_t ten = std::uint64_t{10} << 60U;
    const std::uint64_t past_ten = last_digit << 60U | value.low >> 4U;
    const std::uint64_t half_gap = scale.power.high >> (5 - scale.shift);
    const auto is_close = [](std::uint64_t left, std::uint64_t right) {
        return left - right + 4 <= 8;
    };
    if (is_close(past_ten, half_gap) || is_close(past_ten + half_gap, ten) ||
        is_close(value.low, std::uint64_t{1} << 63U)) [[unlikely]]
        return false;
    // Masks rather than branches, which could not be predicted.
    const auto goes_up = static_cast<unsigned>(past_ten + half_gap > ten);
    const unsigned keeps_last = (goes_up | static_cast<unsigned>(past_ten < half_gap)) - 1;
    found = {tens + goes_up, static_cast<unsigned>(last_digit + (value.low >> 63U)) & keeps_last,
             scale.exponent};
    return true;
}

/// For a value that is not zero.
template <class Float>
STUBBLE_INLINE constexpr decimal shortest_decimal(binary_parts<Float> parts) {
    split_decimal found{};
    return printing::try_shortest(parts, found) ? found.whole() : printing::shortest_exactly(parts);
}

} // namespace stubble::detail::inline printing
