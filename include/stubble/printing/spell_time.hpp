#pragma once

#include <stubble/model/truth.hpp>
#include <stubble/printing/calendar.hpp>
#include <stubble/printing/floating.hpp>
#include <stubble/printing/integer.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

// Dates and times as in ISO 8601, and durations with their unit.
namespace stubble::detail::inline printing {

/// At least `Width` digits, after any sign.
template <unsigned Width, char Fill = '0'>
STUBBLE_INLINE constexpr char* write_date_number(char* at, long long value) {
    if (Fill == '0' && Width == 2 && value >= 0 && value < 100) [[likely]]
        return write_2_digits(at, static_cast<unsigned>(value));
    if (Width == 4 && value >= 0 && value < 10'000) [[likely]]
        return write_2_digits(write_2_digits(at, static_cast<unsigned>(value) / 100),
                              static_cast<unsigned>(value) % 100);
    *at = '-';
    at += value < 0 ? 1 : 0;
    const auto magnitude = static_cast<std::uint64_t>(value < 0 ? -value : value);
    for (unsigned size = count_digits(magnitude); size < Width; ++size)
        *at++ = Fill;
    return write_unsigned(at, magnitude);
}

template <class T>
concept is_time = (is_duration<T> && std::is_arithmetic_v<typename T::rep>) || is_time_point<T> ||
                  is_calendar_date<T>;

inline constexpr std::size_t max_time_size = 128;

constexpr char* write_after(char* at, char separator, int two_digits) {
    *at = separator;
    return write_2_digits(at + 1, static_cast<unsigned>(two_digits));
}

/// The first `Decimals` digits of the part of a second.
template <unsigned Decimals>
constexpr char* write_fraction(char* at, const moment& when) {
    return printing::write_date_number<Decimals>(
        at, when.fraction / static_cast<long long>(powers_of_ten[18 - Decimals]));
}

constexpr char* write_unit(char* at, long long numerator, long long denominator) {
    constexpr struct {
        long long numerator;
        long long denominator;
        const char* name;
    } units[] = {{1, 1'000'000'000'000, "ps"},
                 {1, 1'000'000'000, "ns"},
                 {1, 1'000'000, "\xC2\xB5s"},
                 {1, 1000, "ms"},
                 {1, 1, "s"},
                 {60, 1, "min"},
                 {3600, 1, "h"},
                 {86'400, 1, "d"}};
    for (const auto& unit : units)
        if (unit.numerator == numerator && unit.denominator == denominator)
            return write_word(at, unit.name);
    at = write_signed(write_word(at, "["), numerator);
    return write_word(denominator != 1 ? write_signed(write_word(at, "/"), denominator) : at, "]s");
}

template <is_time T>
constexpr char* write_time(char* at, const T& value) {
    if constexpr (is_duration<T>) {
        if constexpr (std::is_floating_point_v<typename T::rep>)
            at = printing::write_floating(at, value.count());
        else
            at = printing::write_integer(at, value.count());
        return printing::write_unit(at, T::period::num, T::period::den);
    } else {
        const moment when = printing::moment_of(value);
        at =
            write_after(write_after(printing::write_date_number<4>(at, when.year), '-', when.month),
                        '-', when.day);
        if constexpr (is_time_point<T> && !counts_whole_days<T>) {
            at = write_after(at, 'T', when.second_of_day / 3600);
            at = write_after(write_after(at, ':', when.second_of_day / 60 % 60), ':',
                             when.second_of_day % 60);
            if constexpr (constexpr unsigned decimals = printing::decimals_of<T>(); decimals != 0)
                at = printing::write_fraction<decimals>(printing::write_word(at, "."), when);
            at = printing::write_word(at, is_local_time<T> ? "" : "Z");
        }
        return at;
    }
}

} // namespace stubble::detail::inline printing
