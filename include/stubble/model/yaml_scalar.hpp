#pragma once

// What a plain scalar is in the core schema of YAML 1.2 (yaml.org/spec/1.2.2, 10.3.2).

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>

#include <charconv>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>

namespace stubble::detail::inline model {

/// Calls `use` if all of `text` is a number that `Integer` holds, and returns whether it did.
template <class Integer, class Use>
bool use_if_integer(std::string_view text, const Use& use, int base = 10) {
    Integer number{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number, base);
    return stop == end && error == std::errc{} && (use(number), true);
}

inline std::string_view take_digits(std::string_view& text) {
    const std::string_view all = text;
    text = detail::without_leading(all, is_digit);
    return all.substr(0, all.size() - text.size());
}

/// The same for a `double` without its sign. libc++ 19 has no `from_chars` for it, and `strtod`
/// expects the locale's decimal mark. So `1.5` is given to `strtod` as `15e-1`.
template <class Use>
bool use_if_floating(std::string_view text, const Use& use) {
    std::string digits(model::take_digits(text));
    const std::string_view decimals =
        detail::take_one_of(text, ".") ? model::take_digits(text) : "";
    digits += decimals;
    const auto scale = [&](long long exponent) {
        const bool is_zero = digits.find_first_not_of('0') == not_found;
        digits += 'e' + std::to_string(exponent - static_cast<long long>(decimals.size()));
        const double number = std::strtod(digits.c_str(), nullptr);
        return is_zero == (number == 0) && number != std::numeric_limits<double>::infinity() &&
               (use(number), true);
    };
    if (digits.empty() || !detail::take_one_of(text, "eE"))
        return !digits.empty() && text.empty() && scale(0);
    const long long sign = text.starts_with('-') ? -1 : 1;
    detail::take_one_of(text, "+-");
    unsigned exponent = 0;
    return model::use_if_integer<unsigned>(text, [&](unsigned read) { exponent = read; }) &&
           scale(sign * exponent);
}

/// A number that no C++ type holds is left to be text, and so loses no digits.
template <class Use>
bool use_if_yaml_number(std::string_view text, const Use& use) {
    using limits = std::numeric_limits<double>;
    if (text.starts_with("0x") || text.starts_with("0o"))
        return model::use_if_integer<unsigned long long>(text.substr(2), use,
                                                         text[1] == 'x' ? 16 : 8);
    if (text == ".nan" || text == ".NaN" || text == ".NAN")
        return use(limits::quiet_NaN()), true;
    const bool is_negative = text.starts_with('-');
    const std::string_view size = text.substr(is_negative || text.starts_with('+') ? 1 : 0);
    if (size == ".inf" || size == ".Inf" || size == ".INF")
        return use(is_negative ? -limits::infinity() : limits::infinity()), true;
    if (size.empty() || (!detail::is_digit(size[0]) && size[0] != '.'))
        return false;
    if (!detail::without_leading(size, is_digit).empty())
        return model::use_if_floating(size, [&](double read) { use(is_negative ? -read : read); });
    return model::use_if_integer<long long>(is_negative ? text : size, use) ||
           (!is_negative && model::use_if_integer<unsigned long long>(size, use));
}

/// Calls `use` with `nullptr`, a boolean, a number, or `text` itself.
template <class Use>
void visit_yaml_scalar(std::string_view text, const Use& use) {
    if (text.empty() || text == "~" || text == "null" || text == "Null" || text == "NULL")
        use(nullptr);
    else if (text == "true" || text == "True" || text == "TRUE")
        use(true);
    else if (text == "false" || text == "False" || text == "FALSE")
        use(false);
    else if (!model::use_if_yaml_number(text, use))
        use(text);
}

} // namespace stubble::detail::inline model
