#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/platform/integers.hpp>

#include <cstddef>
#include <string_view>

// Numbers as templates spell them: `-?digits(.digits)?`.
namespace stubble::detail {

enum class numeral_form : unsigned char { none, integer, decimal };

inline constexpr std::size_t max_numeral_size = 64;

constexpr unsigned long long numeral_magnitude(std::string_view text) {
    unsigned long long value = 0;
    for (const char c : text)
        value = is_digit(c) ? value * 10 + static_cast<unsigned>(c - '0') : value;
    return value;
}

/// `none` also for an integer that fits no 64-bit type.
constexpr numeral_form classify_numeral(std::string_view text) {
    if (text.empty() || text.size() > max_numeral_size)
        return numeral_form::none;
    const bool negative = text[0] == '-';
    std::size_t at = negative ? 1 : 0;
    const std::size_t start = at;
    unsigned long long value = 0;
    bool overflow = false;
    for (; at != text.size() && is_digit(text[at]); ++at)
        overflow = overflow || product_overflows(value, 10U, value) ||
                   sum_overflows(value, text[at] - '0', value);
    if (at == start)
        return numeral_form::none;
    if (at == text.size())
        return overflow || (negative && value > 1ULL << 63U) ? numeral_form::none
                                                             : numeral_form::integer;
    if (text[at] != '.' || at + 1 == text.size())
        return numeral_form::none;
    ++at;
    while (at != text.size() && is_digit(text[at]))
        ++at;
    return at == text.size() ? numeral_form::decimal : numeral_form::none;
}

} // namespace stubble::detail
