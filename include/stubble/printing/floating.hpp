#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/shortest.hpp>

#include <cfloat>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline printing {

inline constexpr std::size_t max_floating_size = 64;

/// The shortcuts below are right only if each division is rounded once, to its own type. The x87
/// rounds twice.
#if defined(STUBBLE_LOOSE_MATH) || FLT_EVAL_METHOD != 0
inline constexpr bool division_is_exact = false;
#else
inline constexpr bool division_is_exact = true;
#endif

STUBBLE_NOINLINE constexpr char* write_word(char* at, std::string_view word) {
    copy_chars(at, word.data(), word.size());
    return at + word.size();
}

/// A shortcut for prices and their like. Returns `magnitude` in thousandths if that is a small
/// whole number, and else -1. Small means that the type tells all such numbers apart, so these
/// digits are the shortest that read back.
template <std::floating_point Float>
STUBBLE_INLINE constexpr std::int64_t exact_thousandths(Float magnitude) {
    constexpr auto most = static_cast<Float>(std::is_same_v<Float, float> ? 1e3 : 1e12);
    if (!division_is_exact || !(magnitude < most))
        return -1;
    const double scaled = static_cast<double>(magnitude) * 1000;
    // NOLINTNEXTLINE(*-incorrect-roundings): a wrong guess fails the tests below
    const auto whole = static_cast<std::int64_t>(scaled + 0.5);
    // Most other values miss by so much that they are spared the division.
    const double miss = scaled - static_cast<double>(whole);
    if (constexpr double slack = 4 * std::numeric_limits<Float>::epsilon();
        miss * miss > scaled * scaled * slack * slack)
        return -1;
    const Float back = static_cast<Float>(whole) / 1000;
    return back <= magnitude && back >= magnitude ? whole : -1;
}

/// Lays out digits as JavaScript does. `write_digits(at)` writes `count` of them, and may write up
/// to `Most`; the decimal point comes after `point` of them.
template <std::size_t Most, class WriteDigits>
STUBBLE_INLINE constexpr char* lay_out(char* at, int count, int point,
                                       const WriteDigits& write_digits) {
    if (point > 0 && point < count && point <= 21) [[likely]] {
        write_digits(at);
        if (std::is_constant_evaluated())
            for (int index = count; index != point; --index)
                at[index] = at[index - 1];
        else
            STUBBLE_MEMMOVE(at + point + 1, at + point, Most - 1);
        at[point] = '.';
        return at + count + 1;
    }
    if (point > 0 && point <= 21) {
        write_digits(at);
        for (int index = count; index != point; ++index)
            at[index] = '0';
        return at + point;
    }
    if (point <= 0 && point > -6) {
        store_word(at, load_word("0.000000"));
        write_digits(at + 2 - point);
        return at + 2 - point + count;
    }
    write_digits(at + 1);
    at[0] = at[1];
    at[1] = '.';
    at += count != 1 ? count + 1 : 1;
    at[0] = 'e';
    at[1] = point > 0 ? '+' : '-';
    return printing::write_integer(at + 2,
                                   static_cast<unsigned>(point > 0 ? point - 1 : 1 - point));
}

template <class Float>
STUBBLE_INLINE constexpr char* write_decimal(char* at, decimal value) {
    // Padded with zeros to 17 digits, or to 9 for a float.
    constexpr unsigned width = std::numeric_limits<Float>::max_digits10;
    unsigned size = value.digits >= powers_of_ten[width - 1] ? width : width - 1;
    std::uint64_t padded = value.digits * (size == width ? 1 : 10);
    if (width == 9 || padded < powers_of_ten[width - 1]) {
        size = count_digits(value.digits);
        padded = value.digits * powers_of_ten[width - size];
    }
    const std::uint64_t leading = width > 9 ? padded / eight_digits : padded;
    const std::uint64_t first = leading / eight_digits;
    const std::uint64_t middle = spread_digits(leading - first * eight_digits);
    const std::uint64_t last = width > 9 ? spread_digits(padded - leading * eight_digits) : 0;
    const std::uint64_t final_word = last != 0 ? last : middle;
    const unsigned count =
        (last != 0 ? 17 : 9) - (final_word != 0 ? leading_zeros(final_word) / 8 : 8);
    const int point = value.exponent + static_cast<int>(size);
    if (point > 0 && point <= 8 && std::cmp_less(point, count)) [[likely]] {
        // The point is put in within a register: moving digits that were just stored stalls.
        const unsigned shift = 8 * static_cast<unsigned>(point - 1);
        const std::uint64_t digits = middle | zero_digits;
        const std::uint64_t after = digits >> shift << shift;
        store_word(at + 2, digits);
        store_word(at + 10, last | zero_digits);
        store_word(at + 1, (digits - after) | std::uint64_t{'.'} << shift | after << 8U);
        *at = static_cast<char>('0' + first);
        return at + count + 1;
    }
    return printing::lay_out<17>(at, static_cast<int>(count), point, [&](char* to) STUBBLE_INLINE {
        *to = static_cast<char>('0' + first);
        store_word(to + 1, middle | zero_digits);
        store_word(to + 9, last | zero_digits);
    });
}

/// A `long double` has a different form on each processor, so the standard library finds its
/// digits.
template <std::floating_point Float>
char* write_long_magnitude(char* at, Float magnitude) {
    char text[max_floating_size] = {};
    const char* const end =
        std::to_chars(text, text + sizeof text, magnitude, std::chars_format::scientific).ptr;
    if (text[0] > '9' || text[0] < '0')
        return write_word(at, text[0] == 'i' ? "Infinity" : "NaN");
    const char* mark = end - 4;
    while (*mark != 'e')
        --mark;
    int exponent = 0;
    std::from_chars(mark + 2, end, exponent);
    const char* first = text;
    if (text[1] == '.')
        text[1] = *first++;
    const std::string_view digits(first, static_cast<std::size_t>(mark - first));
    return printing::lay_out<37>(at, static_cast<int>(digits.size()),
                                 (mark[1] == '-' ? -exponent : exponent) + 1,
                                 [&](char* to) { write_word(to, digits); });
}

/// Writes the shortest digits that read back as `value`, in at most `max_floating_size` bytes.
template <std::floating_point Float>
STUBBLE_NOINLINE constexpr char* write_floating(char* at, Float value) {
    const bool negative = value < 0;
    *at = '-';
    at += negative ? 1 : 0;
    if constexpr (sizeof(Float) > sizeof(double)) {
        return printing::write_long_magnitude(
            at, negative ? -value : value + 0); // adding zero drops the sign of -0
    } else {
        using narrow = std::conditional_t<std::is_same_v<Float, float>, float, double>;
        const auto parts = binary_parts<narrow>::of(static_cast<narrow>(value));
        if (!parts.is_finite || parts.significand == 0) [[unlikely]]
            return printing::write_word(at, parts.significand == 0 ? "0"
                                            : parts.significand == binary_parts<narrow>::hidden_bit
                                                ? "Infinity"
                                                : "NaN");
        // Prices and their like are common, and need no search.
        const std::int64_t thousandths = printing::exact_thousandths(negative ? -value : value);
        if (thousandths <= 0)
            return printing::write_decimal<narrow>(at, printing::shortest_decimal(parts));
        const auto units = static_cast<std::uint64_t>(thousandths);
        const auto fraction = static_cast<std::uint32_t>(units % 1000);
        at = printing::write_integer(at, units / 1000);
        *at = '.';
        write_3_digits(at + 1, fraction);
        return at + (fraction != 0 ? 2 : 0) + (fraction % 100 != 0 ? 1 : 0) +
               (fraction % 10 != 0 ? 1 : 0);
    }
}

} // namespace stubble::detail::inline printing
