#pragma once

// A value in YAML. What it writes means the same under versions 1.1 and 1.2.

#include <stubble/base/name_hash.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/current_line.hpp>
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

/// Inside the template's double quotes, where `Whole` is the escaper for outside them.
template <class Whole>
struct in_double_quotes : replacing_escaper<yaml_rules> {
    template <class Inner>
    static constexpr bool covers = one_of<Inner, Whole, json_escaper>;
};

/// Whether `text` has no character that needs an escape. Tabs and line feeds are let pass.
constexpr bool is_printable_text(std::string_view text) {
    for (const char c : text)
        if ((static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n') || c == '\x7F')
            return false;
    return is_plain_utf8_by_code_points(text);
}

/// Whether some version of YAML reads the word as anything but text.
constexpr bool is_yaml_keyword(std::string_view text) {
    switch (text.size() <= 5 ? hash_of_name(text) : 0) {
    case "y"_name:
    case "n"_name:
    case "yes"_name:
    case "no"_name:
    case "on"_name:
    case "off"_name:
    case "true"_name:
    case "false"_name:
    case "null"_name:
    case "~"_name:
    case "="_name:
    case "<<"_name: return true;
    default: return false;
    }
}

/// Whether `text` is sure to be read as that text without quotes.
constexpr bool is_plain_yaml(std::string_view text) {
    return !text.empty() && (is_letter(text[0]) || text[0] == '/') && text.back() != ' ' &&
           find_byte<all_but<alphanumerics_and<' ', '_', '-', '.', '/'>>>(text) == text.size() &&
           !is_yaml_keyword(text);
}

/// Puts a number or a boolean as it is, if it is one as JSON writes them, and returns whether it
/// was. YAML 1.1 wants a point before an exponent, and a number that `stays_float` gets one anyway.
template <class Put>
constexpr bool put_if_literal(std::string_view text, Put& put, std::string_view infinity,
                              std::string_view not_a_number, bool stays_float = false) {
    const std::string_view named = finite_or_named(text, false);
    if (named == "NaN" || named.ends_with("Infinity")) {
        put(named.substr(0, named[0] == '-' ? 1 : 0));
        put(named == "NaN" ? not_a_number : infinity);
        return true;
    }
    if (!is_json_literal(text))
        return false;
    const std::string_view digits = text.substr(0, find_in(text, 'e'));
    const bool lacks_point = (stays_float || digits.size() != text.size()) &&
                             is_digit(text.back()) && !contains(digits, '.');
    put(digits);
    put(std::string_view(".0", lacks_point ? 2 : 0));
    put(text.substr(digits.size()));
    return true;
}

struct unprintable_rules : yaml_rules {
    using special = between<0x7F, 0xFF>;
};

/// JSON is YAML too, but for some numbers under 1.1, and some characters that need no escape in it.
template <class Put>
constexpr void put_json_as_yaml(std::string_view json, Put& put) {
    for (std::size_t size = 0; !json.empty(); json.remove_prefix(size)) {
        size = find_byte<any_of<'"', ',', ':', '[', ']', '{', '}', ' ', '\n'>>(json);
        if (size == 0) {
            for (size = 1; json[0] == '"' && size < json.size() && json[size] != '"';)
                size += json[size] == '\\' ? 2 : 1;
            size = json[0] == '"' && size < json.size() ? size + 1 : 1;
        }
        if (!escapes::put_if_literal(json.substr(0, size), put, "null", "null"))
            scanning::put_replaced<unprintable_rules>(json.substr(0, size), put);
    }
}

/// Whether what the helper `yaml` has made is a list or a record in the block style.
constexpr bool is_block_collection(std::string_view document) {
    if (!document.starts_with('"'))
        return document.starts_with("- ") || contains(document, ':');
    std::size_t end = 1;
    while (end < document.size() && document[end] != '"')
        end += document[end] == '\\' ? 2 : 1;
    return end + 1 < document.size();
}

/// Lines up what the helper `yaml` has made at `column`. Unless it `is_first` on its line, a list
/// or a record begins on the next.
template <class Put>
constexpr void put_yaml_document(std::string_view document, std::size_t column, bool is_first,
                                 Put& put) {
    if (!is_first && escapes::is_block_collection(document))
        escapes::put_new_line(column, put);
    for (std::size_t end = 0; (end = find_in(document, '\n')) != not_found;
         document.remove_prefix(end + 1)) {
        put(document.substr(0, end));
        escapes::put_new_line(column, put);
    }
    put(document);
}

template <class Put>
constexpr void put_yaml_document(std::string_view document, Put& put) {
    const current_line line(put);
    escapes::put_yaml_document(document, line.size, line.is_blank, put);
}

/// For a value that is a whole scalar.
struct yaml_escaper : escaper_base {
    static constexpr bool spares_floats = false;
    static constexpr bool minds_null = true;
    static constexpr bool minds_class = true;
    static constexpr bool meets_braces = true;
    static constexpr std::string_view null_text = "null";

    template <class Put>
    STUBBLE_INLINE static constexpr void put_value(value_class kind, std::string_view text,
                                                   Put& put) {
        if (kind == value_class::null)
            put(null_text);
        else if (kind == value_class::json)
            escapes::put_json_as_yaml(text, put);
        else if (kind == value_class::yaml)
            escapes::put_yaml_document(text, put);
        else if (printing::is_number_class(kind))
            put_number(text, put, false);
        else
            escapes::is_plain_yaml(text) ? put(text) : escapes::put_double_quoted(text, put);
    }

    template <class Put>
    static constexpr void put_number(std::string_view text, Put& put, bool stays_float) {
        if (!escapes::put_if_literal(text, put, ".inf", ".nan", stays_float))
            escapes::put_double_quoted(text, put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// One scalar of YAML, with quotes if it needs them; or a part of one, inside the template's
/// quotes.
inline constexpr detail::escape_option<detail::yaml_escaper> yaml{};

} // namespace stubble::escape
