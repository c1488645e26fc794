#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>

#include <string_view>

namespace stubble::detail::inline escapes {

/// Also escapes what would end a script element or an attribute around the string.
struct json_rules {
    using special = union_of<any_of<'"', '\\', '&', '<', '>', '\''>, controls_and_beyond_ascii>;
    static constexpr bool checks_utf8 = true;

    static constexpr replacement replace(char32_t c) {
        switch (c) {
        case '"': return "\\\"";
        case '\\': return "\\\\";
        case '\n': return "\\n";
        case '\r': return "\\r";
        case '\t': return "\\t";
        case '\b': return "\\b";
        case '\f': return "\\f";
        case code_point::invalid: return "\\ufffd";
        default: return c < 0x80 || c == 0x2028 || c == 0x2029 ? by_number(c) : replacement();
        }
    }

    static constexpr replacement by_number(char32_t c) { return {"\\u", c, 4, lower_case_digits}; }
};

/// What a script needs in the place of a number that is not finite; otherwise `number` itself.
constexpr std::string_view finite_or_named(std::string_view number, bool is_json) {
    // The second spellings are those of the helper `format`.
    if (number.ends_with("NaN") || number.ends_with("nan"))
        return is_json ? "null" : "NaN";
    if (number.ends_with("Infinity") || number.ends_with("inf"))
        return is_json ? "null" : number[0] == '-' ? "-Infinity" : "Infinity";
    return number;
}

constexpr bool is_json_literal(std::string_view text) {
    if (text == "true" || text == "false" || text == "null")
        return true;
    const auto skip = [&](std::string_view any) {
        return !text.empty() && contains(any, text[0]) && (text.remove_prefix(1), true);
    };
    skip("-");
    if (text.empty() || !is_digit(text[0]))
        return false;
    if (!skip("0"))
        text = without_leading(text, is_digit);
    for (const std::string_view start : {".", "eE"})
        if (skip(start)) {
            skip(start == "." ? "" : "+-");
            if (text.empty() || !is_digit(text[0]))
                return false;
            text = without_leading(text, is_digit);
        }
    return text.empty();
}

struct json_escaper : replacing_escaper<json_rules> {
    static constexpr bool spares_safe_ascii = true;
    static constexpr bool spares_json = true;
    static constexpr bool spares_documents = true;
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {
/// The inside of a JSON string, safe in a script element too.
inline constexpr detail::escape_option<detail::json_escaper> json{};
} // namespace stubble::escape
