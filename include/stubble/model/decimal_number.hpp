#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/search.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/integers.hpp>

#include <compare>
#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <vector>

namespace stubble {

namespace detail::sealed {

/// It is a template so that only a program that uses it compiles it, and so that it is `constexpr`
/// just where `std::vector` is.
template <class Digits>
class basic_decimal {
public:
    constexpr basic_decimal() = default;

    /// `units` with the last `decimals` digits after the point: 1250 and 2 give 12.50.
    template <any_integer Integer>
    constexpr basic_decimal(Integer units, std::size_t decimals)
        : decimals_(decimals), is_negative_(units < Integer{}) {
        for (; units != 0; units /= 10) {
            const auto digit = static_cast<int>(units % 10);
            digits_.push_back(static_cast<char>(digit < 0 ? -digit : digit));
        }
    }

    /// From text such as `-12.50` or `1.5e3`. Any other text is a `render_error`.
    constexpr explicit basic_decimal(std::string_view text) {
        const std::size_t mark =
            detail::contains(text, 'e') ? detail::find_in(text, 'e') : detail::find_in(text, 'E');
        const std::string_view digits = without_sign(text.substr(0, mark));
        const std::size_t point = detail::find_in(digits, '.');
        for (std::size_t at = digits.size(); at-- != 0;)
            if (at != point)
                digits_.push_back(value_of_digit(digits[at]));
        require(!digits_.empty());
        decimals_ = point != not_found ? digits.size() - point - 1 : 0;
        is_negative_ = text[0] == '-';
        if (mark != not_found)
            move_point(text.substr(mark + 1));
        trim();
    }

    /// Calls `put` with the pieces of its text, which has no exponent.
    template <std::invocable<std::string_view> Put>
    constexpr void print(Put&& put) const {
        text_buffer text;
        text(is_negative_ ? "-" : "");
        for (std::size_t place = digits_.size() > decimals_ ? digits_.size() : decimals_ + 1;
             place-- != 0;) {
            const char digit = static_cast<char>('0' + digit_at(place, decimals_));
            text({&digit, 1});
            text(place == decimals_ && place != 0 ? "." : "");
        }
        put(text.view());
    }

    /// With just that many decimals. A tie goes to the even digit.
    constexpr basic_decimal rounded(std::size_t decimals) const {
        basic_decimal kept = combine(*this, {}, 1, decimals);
        if (decimals >= decimals_)
            return kept;
        const basic_decimal half(5, decimals + 1);
        const basic_decimal rest = is_negative_ ? kept - *this : *this - kept;
        const bool goes_up = rest > half || (rest == half && kept.digit_at(0, decimals) % 2 != 0);
        return goes_up ? kept + basic_decimal(is_negative_ ? -1 : 1, decimals) : kept;
    }

    /// Not part of the API: how much work the number is.
    constexpr std::size_t digit_count() const { return digits_.size() + decimals_; }

    constexpr basic_decimal operator-() const {
        basic_decimal negated = *this;
        negated.is_negative_ = !is_negative_ && !digits_.empty();
        return negated;
    }

    friend constexpr basic_decimal operator+(const basic_decimal& left,
                                             const basic_decimal& right) {
        const int sign = left.is_negative_ == right.is_negative_ ? 1 : -1;
        const std::size_t decimals =
            left.decimals_ > right.decimals_ ? left.decimals_ : right.decimals_;
        return compare_sizes(left, right) >= 0 ? combine(left, right, sign, decimals)
                                               : combine(right, left, sign, decimals);
    }

    friend constexpr basic_decimal operator-(const basic_decimal& left,
                                             const basic_decimal& right) {
        return left + -right;
    }

    friend constexpr basic_decimal operator*(const basic_decimal& left,
                                             const basic_decimal& right) {
        basic_decimal product(0, left.decimals_ + right.decimals_);
        product.is_negative_ = left.is_negative_ != right.is_negative_;
        std::size_t carry = 0;
        for (std::size_t place = 0; place != left.digits_.size() + right.digits_.size();
             ++place, carry /= 10) {
            for (std::size_t at = 0; at != left.digits_.size() && at <= place; ++at)
                carry += static_cast<std::size_t>(left.digits_[at] *
                                                  right.digit_at(place - at, right.decimals_));
            product.digits_.push_back(static_cast<char>(carry % 10));
        }
        product.trim();
        return product;
    }

    friend constexpr std::weak_ordering operator<=>(const basic_decimal& left,
                                                    const basic_decimal& right) {
        if (left.is_negative_ != right.is_negative_)
            return left.is_negative_ ? std::weak_ordering::less : std::weak_ordering::greater;
        return compare_sizes(left, right) * (left.is_negative_ ? -1 : 1) <=> 0;
    }

    friend constexpr bool operator==(const basic_decimal& left, const basic_decimal& right) {
        return std::is_eq(left <=> right);
    }

private:
    static constexpr void require(bool is_valid) {
        if (!is_valid)
            detail::raise_error("stubble: the text of a decimal_number is no number");
    }

    static constexpr std::string_view without_sign(std::string_view text) {
        return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    }

    static constexpr char value_of_digit(char c) {
        require(detail::is_digit(c));
        return static_cast<char>(c - '0');
    }

    constexpr void move_point(std::string_view exponent) {
        require(!without_sign(exponent).empty() && without_sign(exponent).size() <= 5);
        std::size_t places = 0;
        for (const char c : without_sign(exponent))
            places = places * 10 + static_cast<std::size_t>(value_of_digit(c));
        if (exponent[0] == '-') {
            decimals_ += places;
            return;
        }
        *this = combine(*this, {}, 1, places > decimals_ ? places : decimals_);
        decimals_ -= places;
    }

    /// The digit at `place`, counted from the last one, if the number had that many `decimals`.
    constexpr int digit_at(std::size_t place, std::size_t decimals) const {
        const std::size_t at = place + decimals_ - decimals;
        return at < digits_.size() ? digits_[at] : 0;
    }

    static constexpr int compare_sizes(const basic_decimal& left, const basic_decimal& right) {
        const std::size_t decimals =
            left.decimals_ > right.decimals_ ? left.decimals_ : right.decimals_;
        int difference = 0;
        for (std::size_t place = left.digits_.size() + right.digits_.size() + decimals;
             difference == 0 && place-- != 0;)
            difference = left.digit_at(place, decimals) - right.digit_at(place, decimals);
        return difference;
    }

    /// The digits of `larger`, plus `sign` times those of `smaller`. Further decimals are dropped.
    static constexpr basic_decimal combine(const basic_decimal& larger,
                                           const basic_decimal& smaller, int sign,
                                           std::size_t decimals) {
        basic_decimal result(0, decimals);
        result.is_negative_ = larger.is_negative_;
        int carry = 0;
        for (std::size_t place = 0; place <= larger.digits_.size() + decimals; ++place) {
            const int sum = larger.digit_at(place, decimals) +
                            sign * smaller.digit_at(place, decimals) + carry + 10;
            result.digits_.push_back(static_cast<char>(sum % 10));
            carry = sum / 10 - 1;
        }
        result.trim();
        return result;
    }

    constexpr void trim() {
        while (!digits_.empty() && digits_.back() == 0)
            digits_.pop_back();
        is_negative_ = is_negative_ && !digits_.empty();
    }

    /// Their values, the last digit first, without leading zeros.
    Digits digits_;
    std::size_t decimals_ = 0;
    bool is_negative_ = false;
};

} // namespace detail::sealed

/// A number that is exact in decimal digits. The `adapter` of a money or decimal type returns one,
/// to say that the type is a number.
using decimal_number = detail::basic_decimal<std::vector<char>>;
} // namespace stubble
