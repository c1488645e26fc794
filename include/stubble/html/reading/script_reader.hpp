#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/html/writing/script.hpp>
#include <stubble/model/values/own_variants.hpp>

#include <cstdint>
#include <string_view>

// Follows JavaScript's tokens (ECMA-262, clause 12). Where only a parser could tell what they are,
// `read_script` gives a second reading.
namespace stubble::detail::html {

enum class script_part : unsigned char {
    code,
    slash, // which may yet open a comment
    string,
    line_comment,
    block_comment,
    regex,
    regex_class,
    broken, // a syntax error, so that none of it runs
    lost,
};

enum class expects : unsigned char { operand, operator_, either };

/// What the last characters were, where the next may combine with them.
enum class trail : unsigned char {
    none,
    word,
    value,
    plus,
    minus,
    two_minuses,
    less,
    less_bang,
    less_bang_minus,
    hash,
    backslash,
    backslash_return,
    dollar,
    star,
    // The first bytes of U+2028 and U+2029, which end a line
    separator_1,
    separator_2,
};

struct script_state {
    script_part part{};
    expects next{};
    char quote = 0;
    trail last{};
    /// No word is a keyword after a dot.
    bool after_dot = false;
    /// After `if` and its like, whose closing parenthesis a statement follows.
    bool before_condition = false;
    /// Under a marker bit, a bit for each open bracket from the outermost `${`, or the `(` of the
    /// outermost condition. It is set for those two.
    std::uint32_t brackets = 0;
    name_hash word = 0;

    constexpr bool operator==(const script_state&) const = default;
};

inline constexpr std::string_view known_keywords =
    "if while for with await of yield break continue debugger case default delete do else extends "
    "instanceof new return throw typeof void";

constexpr expects expected_after(name_hash word) {
    return is_operator_keyword(word)     ? expects::operand
           : is_contextual_keyword(word) ? expects::either
                                         : expects::operator_;
}

constexpr void end_word(script_state& js) {
    if (js.last != trail::word)
        return;
    const name_hash word = js.after_dot ? other_name : js.word;
    js.next = js.next == expects::either && js.word == other_name ? js.next : expected_after(word);
    js.before_condition = word == "if"_name || word == "while"_name || word == "for"_name ||
                          word == "with"_name || (js.before_condition && word == "await"_name);
    js.last = trail::none;
    js.after_dot = false;
    js.word = 0;
}

constexpr void open_bracket(script_state& js, bool marked) {
    if (js.brackets >> 30U != 0)
        js = {script_part::lost};
    else if (marked || js.brackets != 0)
        js.brackets = (js.brackets != 0 ? js.brackets : 1) << 1U | (marked ? 1U : 0U);
}

constexpr bool close_bracket(script_state& js) {
    const bool marked = js.brackets % 2 != 0;
    js.brackets = js.brackets > 3 ? js.brackets >> 1U : 0;
    return marked;
}

constexpr void begin_part(script_state& js, script_part part, expects next, char quote = 0) {
    js = {part, next, quote, trail::none, false, false, js.brackets};
}

/// After a line's end, a semicolon may be implied.
constexpr void end_line(script_state& js) {
    js.next = js.next == expects::operator_ ? expects::either : js.next;
}

constexpr void read_word_character(script_state& js, char c) {
    if (js.last != trail::word)
        js.next = expects::operator_;
    js.last = trail::word;
    js.word = c >= 'a' && c <= 'z' ? hash_with(js.word, c) : other_name;
    // It may be white space, after a keyword or before one.
    if ((c & 0x80) != 0)
        js.next = expects::either;
}

constexpr trail trail_after(trail before, char c) {
    switch (c) {
    case '+': return before == trail::plus ? trail::none : trail::plus;
    case '-':
        return before == trail::minus || before == trail::two_minuses ? trail::two_minuses
               : before == trail::less_bang                           ? trail::less_bang_minus
                                                                      : trail::minus;
    case '<': return trail::less;
    case '!': return before == trail::less ? trail::less_bang : trail::none;
    case '#': return trail::hash;
    default: return trail::none;
    }
}

constexpr void read_punctuator(script_state& js, char c, trail before) {
    const bool opens_condition = c == '(' && js.before_condition;
    begin_part(js, script_part::code, expects::operand);
    js.last = trail_after(before, c);
    js.after_dot = c == '.' || c == '#';
    if (c == '(' || c == '{')
        open_bracket(js, opens_condition);
    else if (c == ')')
        js.next = close_bracket(js) ? expects::operand : expects::operator_;
    else if (c == '"' || c == '\'' || c == '`' || (c == '}' && close_bracket(js)))
        begin_part(js, script_part::string, expects::operand, c == '}' ? '`' : c);
    else if (c == ']')
        js.next = expects::operator_;
    // A block or an object; `1.` or `...`; `++` before or after.
    else if (c == '}' || c == '.' || js.last == trail::two_minuses ||
             (c == '+' && before == trail::plus))
        js.next = expects::either;
}

/// Returns whether there is an `other` reading.
constexpr bool read_code(script_state& js, char c, script_state& other) {
    if (is_script_word_character(c))
        return read_word_character(js, c), false;
    end_word(js);
    const trail before = js.last;
    js.last = trail::none;
    if (c == '\n' || c == '\r')
        end_line(js);
    else if (c == '/')
        js.part = script_part::slash;
    else if (!is_space(c))
        read_punctuator(js, c, before);
    // `<!--`, `-->` and `#!` begin a comment in some places.
    if ((c != '-' || before != trail::less_bang_minus) &&
        (c != '>' || before != trail::two_minuses) && (c != '!' || before != trail::hash))
        return false;
    other = js;
    begin_part(other, script_part::line_comment, expects::either);
    return true;
}

constexpr void read_literal(script_state& js, char c) {
    const trail before = js.last;
    js.last = trail::none;
    if (before == trail::backslash || (before == trail::backslash_return && c == '\n')) {
        js.last = c == '\r' ? trail::backslash_return : trail::none;
    } else if (c == '\\' || (c == '$' && js.quote == '`')) {
        js.last = c == '$' ? trail::dollar : trail::backslash;
    } else if ((c == '\n' || c == '\r') && js.quote != '`') {
        js = {script_part::broken};
    } else if (js.part == script_part::regex_class) {
        js.part = c == ']' ? script_part::regex : js.part;
    } else if (js.part == script_part::regex && c == '[') {
        js.part = script_part::regex_class;
    } else if (before == trail::dollar && c == '{') {
        begin_part(js, script_part::code, expects::operand);
        open_bracket(js, true);
    } else if (js.part == script_part::regex && c == '/') {
        begin_part(js, script_part::code, expects::operator_);
    } else if (js.part == script_part::string && c == js.quote) {
        begin_part(js, script_part::code, expects::operator_);
    }
}

constexpr void read_comment(script_state& js, char c) {
    const trail before = js.last;
    const bool ends_line =
        c == '\n' || c == '\r' || (before == trail::separator_2 && (c == '\xA8' || c == '\xA9'));
    js.last = c == '\xE2'                                         ? trail::separator_1
              : c == '\x80' && before == trail::separator_1       ? trail::separator_2
              : c == '*' && js.part == script_part::block_comment ? trail::star
                                                                  : trail::none;
    if (ends_line)
        end_line(js);
    if (js.part == script_part::line_comment ? ends_line : before == trail::star && c == '/')
        js.part = script_part::code;
}

/// Moves past one character. Returns whether there is an `other` reading.
constexpr bool read_script(script_state& js, char c, script_state& other) {
    if (js.part == script_part::code)
        return read_code(js, c, other);
    if (js.part == script_part::slash && (c == '/' || c == '*')) {
        js.part = c == '/' ? script_part::line_comment : script_part::block_comment;
    } else if (js.part == script_part::slash) {
        const expects next = js.next;
        begin_part(js, script_part::regex, expects::operand);
        other = js;
        read_literal(next == expects::operand ? js : other, c);
        if (next != expects::operand) {
            script_state none;
            js.part = script_part::code;
            read_code(js, c, none);
        }
        return next == expects::either;
    } else if (js.part == script_part::line_comment || js.part == script_part::block_comment) {
        read_comment(js, c);
    } else if (js.part < script_part::broken) {
        read_literal(js, c);
    }
    return false;
}

} // namespace stubble::detail::html
