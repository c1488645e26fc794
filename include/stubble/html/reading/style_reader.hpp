#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/html/writing/style.hpp>

// Follows the tokens of CSS (CSS Syntax Level 3, section 4).
namespace stubble::detail::html {

enum class style_part : unsigned char { code, string, comment, before_url, url, lost };

struct style_state {
    style_part part{};
    /// Of the string or the URL.
    char quote = 0;
    /// The last character, where the next may combine with it: `\`, `/` or `*`; `.` where a name
    /// may go on, and `@` in the name of a rule.
    char last = 0;
    /// After the colon of a declaration.
    bool in_value = false;
    /// In a function other than `url`, where a string may be a URL too.
    unsigned char depth = 0;
    /// Whether an escape hides what the word is.
    bool is_word_unknown = false;
    name_hash word = 0;

    constexpr bool operator==(const style_state&) const = default;
};

constexpr void read_style_word(style_state& css, char c) {
    css.is_word_unknown = css.is_word_unknown || c == '\\';
    css.last = c == '\\' && css.last != '\\' ? c : css.last == '@' ? '@' : '.';
    css.word = css.is_word_unknown ? 0 : hash_with(css.word, c);
}

constexpr void read_style_code(style_state& css, char c) {
    const char before = css.last;
    if (before == '\\' || c == '\\' || is_style_name_character(c))
        return read_style_word(css, c);
    const bool is_url = css.word == "url"_name;
    if (c == '(' && (css.is_word_unknown || css.word == "expression"_name || css.depth == 32 ||
                     (is_url && before == '@'))) {
        css = {style_part::lost};
        return;
    }
    css.word = 0;
    css.is_word_unknown = false;
    css.last = c == '/' || c == '@' ? c : c == '.' || c == '#' ? '.' : '\0';
    if (c == '*' && before == '/') {
        css.part = style_part::comment;
    } else if (c == '"' || c == '\'') {
        css.part = style_part::string;
        css.quote = c;
    } else if (c == '(' && is_url) {
        css.part = style_part::before_url;
    } else if (c == '(') {
        ++css.depth;
    } else if (c == ')' && css.depth != 0) {
        --css.depth;
    } else if (c == ':' || c == ';' || c == '{' || c == '}') {
        css.in_value = c == ':';
    }
}

/// Returns whether `c` is part of a URL.
constexpr bool read_style(style_state& css, char c) {
    if (css.part == style_part::code) {
        read_style_code(css, c);
        return false;
    }
    if (css.part == style_part::comment) {
        css.part = css.last == '*' && c == '/' ? style_part::code : css.part;
        css.last = c == '*' ? c : '\0';
        return false;
    }
    if (css.part == style_part::lost || (css.part == style_part::before_url && is_space(c)))
        return false;
    if (css.part == style_part::before_url) {
        css.part = style_part::url;
        if (c == '"' || c == '\'') {
            css.quote = c;
            ++css.depth;
            return false;
        }
    }
    const bool is_escaped = css.last == '\\';
    css.last = c == '\\' && !is_escaped ? c : '\0';
    if (c == '\\' && css.part == style_part::url) {
        css = {style_part::lost};
    } else if (!is_escaped &&
               (css.quote != 0 ? c == css.quote || c == '\n' || c == '\r' || c == '\f'
                               : c == ')')) {
        css.part = style_part::code;
        css.quote = 0;
    }
    return css.part == style_part::url;
}

} // namespace stubble::detail::html
