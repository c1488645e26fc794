#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>

// A value in JavaScript or JSON.
namespace stubble::detail::html {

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

/// A keyword after which an expression begins.
constexpr bool is_operator_keyword(name_hash word) {
    switch (word) {
    case "case"_name:
    case "default"_name:
    case "delete"_name:
    case "do"_name:
    case "else"_name:
    case "extends"_name:
    case "in"_name:
    case "instanceof"_name:
    case "new"_name:
    case "return"_name:
    case "throw"_name:
    case "typeof"_name:
    case "void"_name: return true;
    default: return false;
    }
}

/// A keyword that may be a name too.
constexpr bool is_contextual_keyword(name_hash word) {
    return word == "await"_name || word == "of"_name || word == "yield"_name;
}

/// Whether `code` ends in a name or a number, which a value goes on with, as in `row{{n}}`.
constexpr bool ends_in_name(std::string_view code) {
    std::size_t start = code.size();
    while (start != 0 && is_script_word_character(code[start - 1]))
        --start;
    name_hash word =
        start != 0 && (code[start - 1] == '.' || code[start - 1] == '#') ? other_name : 0;
    for (const char c : code.substr(start))
        word = c >= 'a' && c <= 'z' ? hash_with(word, c) : other_name;
    return start != code.size() && !is_operator_keyword(word) && !is_contextual_keyword(word);
}

/// Whether a formatted number is one token of a script, with its sign. `1,234` and `007` are not.
constexpr bool is_one_literal(std::string_view text) {
    text = without_leading(text, [](char c) { return c == ' ' || c == '-' || c == '+'; });
    if (text.size() > 1 && text[0] == '0' && is_digit(text[1]))
        return false;
    unsigned dots = 0;
    std::size_t at = 0;
    for (; at != text.size() && (is_alphanumeric(text[at]) || text[at] == '.' ||
                                 (at != 0 && to_lower(text[at - 1]) == 'e' && text[at] != ' '));
         ++at)
        dots += text[at] == '.' ? 1U : 0U;
    return dots < 2 && without_leading(text.substr(at), is_space).empty();
}

} // namespace stubble::detail::html
