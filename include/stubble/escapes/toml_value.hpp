#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// Whether the text is more than TOML's 64 bits hold, if it is a decimal integer at all.
constexpr bool is_beyond_toml_integers(std::string_view text) {
    const bool is_negative = text.starts_with('-');
    text.remove_prefix(is_negative || text.starts_with('+') ? 1 : 0);
    const std::string_view most = is_negative ? "9223372036854775808" : "9223372036854775807";
    return (text.size() > most.size() || (text.size() == most.size() && text > most)) &&
           without_leading(text, is_digit).empty();
}

/// Takes digits with single underscores between them off `text`, and returns whether it had any.
constexpr bool take_toml_digits(std::string_view& text, std::string_view digits) {
    const auto is_digit_at = [&](std::size_t at) {
        return at < text.size() && contains(digits, to_lower(text[at]));
    };
    std::size_t size = 0;
    while (is_digit_at(size))
        size += size + 1 != text.size() && text[size + 1] == '_' && is_digit_at(size + 2) ? 2 : 1;
    text.remove_prefix(size);
    return size != 0;
}

constexpr bool is_toml_number(std::string_view text) {
    constexpr std::string_view digits = "0123456789abcdef";
    const auto skip = [&](std::string_view any) { return take_one_of(text, any); };
    if (text.starts_with("0x") || text.starts_with("0o") || text.starts_with("0b")) {
        const std::size_t bits = text[1] == 'x' ? 4 : text[1] == 'o' ? 3 : 1;
        text.remove_prefix(2);
        return text.size() * bits < 64 &&
               take_toml_digits(text, digits.substr(0, std::size_t{1} << bits)) && text.empty();
    }
    if (is_beyond_toml_integers(text))
        return false;
    skip("+-");
    if (!skip("0") && !take_toml_digits(text, digits.substr(0, 10)))
        return false;
    if (skip(".") && !take_toml_digits(text, digits.substr(0, 10)))
        return false;
    return (!skip("eE") || (skip("+-"), take_toml_digits(text, digits.substr(0, 10)))) &&
           text.empty();
}

/// It goes by the form alone.
constexpr bool is_toml_date_or_time(std::string_view text) {
    const auto skip = [&](std::string_view form) {
        for (std::size_t at = 0; at != form.size(); ++at)
            if (at == text.size() || (form[at] == '0' ? !is_digit(text[at]) : text[at] != form[at]))
                return false;
        text.remove_prefix(form.size());
        return true;
    };
    const bool has_date = skip("0000-00-00");
    if (has_date && !skip("T") && !skip(" "))
        return text.empty();
    if (!skip("00:00:00"))
        return false;
    if (skip(".0"))
        text = without_leading(text, is_digit);
    return text.empty() ||
           (has_date && (skip("Z") || skip("+00:00") || skip("-00:00")) && text.empty());
}

/// For a value that is a whole value.
struct toml_escaper : escaper_base {
    static constexpr bool spares_integers = false;
    static constexpr bool spares_floats = false;
    static constexpr bool minds_null = true;
    static constexpr bool minds_class = true;
    static constexpr bool meets_braces = true;
    static constexpr bool may_refuse = true;

    template <class Put>
    static constexpr void put_value(value_class kind, std::string_view text, Put& put) {
        if (kind == value_class::null)
            raise_error(
                "stubble: TOML has no null; put the line in an #if, or use the helper `default`");
        if (!printing::is_number_class(kind))
            return escapes::put_double_quoted(text, put);
        if (kind != value_class::floating && escapes::is_beyond_toml_integers(text))
            raise_error(
                "stubble: TOML cannot hold an integer beyond 64 bits with a sign; put it in "
                "quotes");
        if (!escapes::put_if_literal(text, put, "inf", "nan", kind == value_class::floating))
            escapes::put_double_quoted(text, put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// One key or value of TOML; or a part of a string, inside the template's quotes.
inline constexpr detail::escape_option<detail::toml_escaper> toml{};

} // namespace stubble::escape
