#pragma once

#include <stubble/base/numeral.hpp>
#include <stubble/base/search.hpp>

#include <cstddef>
#include <limits>
#include <string_view>

namespace stubble::detail::inline model {

/// A decimal number, held exactly, that can be doubled and halved.
class exact_decimal {
public:
    constexpr explicit exact_decimal(std::string_view text) {
        const std::size_t dot = find_in(text, '.');
        std::size_t at = point - (dot == std::string_view::npos ? text.size() : dot);
        for (const char c : text)
            if (c != '.')
                digits_[at++] = c - '0';
        end_ = at;
    }

    constexpr bool has_whole_part() const { return any_digit(0, point); }
    constexpr bool has_fraction() const { return any_digit(point, end_); }

    constexpr void halve() {
        int rest = 0;
        for (std::size_t at = 0; at < end_ || rest != 0; ++at) {
            const int value = rest * 10 + digits_[at];
            digits_[at] = value / 2;
            rest = value % 2;
            end_ = at < end_ ? end_ : at + 1;
        }
    }

    /// Doubles the fraction and returns the bit that leaves it.
    constexpr bool take_bit() {
        int carry = 0;
        for (std::size_t at = end_; at-- != point;) {
            const int value = digits_[at] * 2 + carry;
            digits_[at] = value % 10;
            carry = value / 10;
        }
        return carry != 0;
    }

private:
    constexpr bool any_digit(std::size_t from, std::size_t to) const {
        while (from != to && digits_[from] == 0)
            ++from;
        return from != to;
    }

    static constexpr std::size_t point = max_numeral_size;
    int digits_[max_numeral_size * 6] = {};
    std::size_t end_ = 0;
};

/// The nearest `Float`, ties to even. `std::from_chars` is not constexpr.
template <class Float>
constexpr Float read_decimal(std::string_view text) {
    if (text[0] == '-')
        return -model::read_decimal<Float>(text.substr(1));
    using limits = std::numeric_limits<Float>;
    exact_decimal rest(text);
    int exponent = 0;
    for (; rest.has_whole_part(); ++exponent)
        rest.halve();

    constexpr int lowest_exponent = limits::min_exponent - limits::digits;
    Float value = 0;
    bool odd = false;
    for (int bits = 0; bits != limits::digits && exponent != lowest_exponent && rest.has_fraction();
         --exponent) {
        odd = rest.take_bit();
        value = value * 2 + static_cast<Float>(odd);
        bits += value > 0 ? 1 : 0;
    }
    if (rest.take_bit() && (odd || rest.has_fraction()))
        value += 1;

    for (; exponent < 0; ++exponent)
        value /= 2;
    for (; exponent > 0; --exponent) {
        if (value > (limits::max)() / 2)
            return limits::infinity();
        value *= 2;
    }
    return value;
}

} // namespace stubble::detail::inline model
