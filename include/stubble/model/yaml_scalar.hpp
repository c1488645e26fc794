#pragma once

// What a plain scalar is in the core schema of YAML 1.2 (yaml.org/spec/1.2.2, 10.3.2).

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>

#include <charconv>
#include <limits>
#include <string_view>

namespace stubble::detail::inline model {

/// Calls `use` if all of `text` is a number that `Number` holds, and returns whether it did.
template <class Number, class Use, class... Format>
bool use_if_number(std::string_view text, const Use& use, Format... format) {
    Number number{};
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number, format...);
    return stop == end && error == std::errc{} && (use(number), true);
}

/// A number that no C++ type holds is left to be text, and so loses no digits.
template <class Use>
bool use_if_yaml_number(std::string_view text, const Use& use) {
    using limits = std::numeric_limits<double>;
    if (text.starts_with("0x") || text.starts_with("0o"))
        return model::use_if_number<unsigned long long>(text.substr(2), use,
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
        return model::use_if_number<double>(is_negative ? text : size, use);
    return model::use_if_number<long long>(is_negative ? text : size, use) ||
           (!is_negative && model::use_if_number<unsigned long long>(size, use));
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
