#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string_view>

// A value in JavaScript or JSON.
namespace stubble::detail::inline escapes {

constexpr bool is_script_word_character(char c) {
    return is_alphanumeric(c) || c == '_' || c == '$' || c == '\\' || (c & 0x80) != 0;
}

/// Only `\u` forms stand for the quotes, so the result needs no escaping for HTML, and is JSON too.
template <char... More>
struct script_string_rules : json_rules {
    using special = union_of<json_rules::special, any_of<'"', More...>>;

    static constexpr replacement replace(char32_t c) {
        return c == '"' ? by_number(c) : json_rules::replace(c);
    }
};

/// In a template literal, after a `<`, or where a comment or CDATA section could end.
using strict_string_rules = script_string_rules<'`', '$', '{', '/', '!', '-', ']'>;

/// A number or JSON, with a space where it would become one token with its neighbour.
template <class Writer>
constexpr void put_token(const treatment& how, std::string_view text, bool is_escaped,
                         Writer& out) {
    if (text.empty())
        return;
    const std::string_view space = how.decodes && how.quote == 0 ? "&#32;" : " ";
    const char before = out.out.byte_before(out.at);
    if (((before == '-' || before == '+') && text[0] == before) ||
        (how.after_token && is_script_word_character(before) && is_script_word_character(text[0])))
        out(space);
    if (is_escaped)
        html_escaper::escape(text, out);
    else
        out(text);
    if ((how.before_dot && is_digit(text.back()) && !contains(text, '.')) ||
        (how.before_word && is_script_word_character(text.back())))
        out(space);
}

} // namespace stubble::detail::inline escapes
