#pragma once

// A value in YAML. What it writes means the same under versions 1.1 and 1.2.

#include <stubble/base/name_hash.hpp>
#include <stubble/escapes/json.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// The inside of double quotes. TOML's basic strings take the same escapes.
struct yaml_rules {
    using special = union_of<any_of<'"', '\\', '\x7F'>, controls_and_beyond_ascii>;
    static constexpr bool checks_utf8 = true;

    static constexpr replacement replace(char32_t c) {
        return c >= 0x7F && c != code_point::invalid && (c == 0x7F || !is_plain_code_point(c))
                   ? json_rules::by_number(c)
                   : json_rules::replace(c);
    }
};

template <class Put>
STUBBLE_INLINE constexpr void put_double_quoted(std::string_view text, Put& put) {
    output::put_char('"', put);
    replacing_escaper<yaml_rules>::escape(text, put);
    output::put_char('"', put);
}

/// Whether `text` is sure to be read as that text without quotes.
constexpr bool is_plain_yaml(std::string_view text) {
    if (text.empty() || (!is_letter(text[0]) && text[0] != '/') || text.back() == ' ' ||
        find_byte<all_but<alphanumerics_and<' ', '_', '-', '.', '/'>>>(text) != text.size())
        return false;
    switch (text.size() <= 5 ? hash_of_name(text) : 0) {
    case "y"_name:
    case "n"_name:
    case "yes"_name:
    case "no"_name:
    case "on"_name:
    case "off"_name:
    case "true"_name:
    case "false"_name:
    case "null"_name: return false;
    default: return true;
    }
}

/// Puts a number or a boolean as it is, if it is one as JSON writes them, and returns whether it
/// was. YAML 1.1 wants a point before an exponent.
template <class Put>
constexpr bool put_if_literal(std::string_view text, Put& put, std::string_view infinity,
                              std::string_view not_a_number) {
    const std::string_view named = finite_or_named(text, false);
    const std::size_t mark = named == "true" || named == "false" || contains(named, '.')
                                 ? not_found
                                 : find_in(named, 'e');
    if (named == "NaN" || named.ends_with("Infinity")) {
        put(named.substr(0, named[0] == '-' ? 1 : 0));
        put(named == "NaN" ? not_a_number : infinity);
        return true;
    }
    if (!is_json_literal(text))
        return false;
    put(text.substr(0, mark));
    if (mark != not_found) {
        put(std::string_view(".0"));
        put(text.substr(mark));
    }
    return true;
}

/// For a value that is a whole scalar.
struct yaml_escaper : escaper_base {
    static constexpr bool spares_floats = false;
    static constexpr bool spares_json = true;
    static constexpr bool spares_documents = true;
    static constexpr bool minds_null = true;
    static constexpr bool minds_form = true;
    static constexpr bool meets_braces = true;
    static constexpr std::string_view null_text = "null";

    static constexpr bool admits(value_form) { return true; }

    template <class Put>
    static constexpr void escape_as(value_form given, std::string_view text, Put& put) {
        if (given == value_form::null)
            put(null_text);
        else if (given != value_form::number && is_plain_yaml(text))
            put(text);
        else if (given != value_form::number || !escapes::put_if_literal(text, put, ".inf", ".nan"))
            escapes::put_double_quoted(text, put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// One scalar of YAML, with quotes if it needs them; or a part of one, inside the template's
/// quotes.
inline constexpr detail::escape_option<detail::yaml_escaper> yaml{};

} // namespace stubble::escape
