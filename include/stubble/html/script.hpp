#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/html/context.hpp>

// Follows JavaScript just far enough to tell where an expression may stand.
namespace stubble::detail::html {

inline constexpr script_context lost_script{script_part::lost};

constexpr bool is_condition_keyword(packed_name word) {
    return word == "if"_name || word == "while"_name || word == "for"_name || word == "with"_name;
}

constexpr bool precedes_operand(packed_name word) {
    switch (word) {
    case "await"_name:
    case "case"_name:
    case "default"_name:
    case "delete"_name:
    case "do"_name:
    case "else"_name:
    case "in"_name:
    case "instanceof"_name:
    case "new"_name:
    case "of"_name:
    case "return"_name:
    case "throw"_name:
    case "typeof"_name:
    case "void"_name:
    case "yield"_name: return true;
    default: return false;
    }
}

/// Ends the word being read. Only a condition's keyword is remembered, for its parenthesis.
constexpr void end_word(script_context& js) {
    if (js.pending != 'w')
        return;
    js.pending = 0;
    js.next = precedes_operand(js.word) ? expects::operand : expects::operator_;
    js.word = is_condition_keyword(js.word) ? "if"_name : 0;
}

constexpr void open_bracket(script_context& js, bool marked) {
    if (js.brackets >> 30U != 0)
        js = lost_script;
    else
        js.brackets = (js.brackets != 0 ? js.brackets : 1) << 1U | (marked ? 1U : 0U);
}

constexpr bool close_bracket(script_context& js) {
    const bool marked = js.brackets % 2 != 0;
    js.brackets = js.brackets > 3 ? js.brackets >> 1U : 0;
    return marked;
}

constexpr void read_code(script_context& js, char c) {
    if (is_alphanumeric(c) || c == '_' || c == '$' || (c & 0x80) != 0) {
        // After a dot, no word is a keyword.
        js.word = append(js.pending == 'w' ? js.word : js.pending == '.' ? "."_name : 0, c);
        js.pending = 'w';
        return;
    }
    end_word(js);
    const char before = js.pending;
    js.pending = 0;
    if (is_space(c))
        return;
    const bool after_keyword = js.word != 0;
    js.word = 0;
    if (c == '/') {
        js.part = script_part::slash;
        return;
    }
    js.next = expects::operand;
    if (c == '"' || c == '\'' || c == '`') {
        js.part = script_part::string;
        js.quote = c;
    } else if (c == '(' || c == '{') {
        open_bracket(js, c == '(' && after_keyword);
    } else if (c == ')') {
        js.next = close_bracket(js) ? expects::operand : expects::operator_;
    } else if (c == '}' && close_bracket(js)) {
        js.part = script_part::string;
        js.quote = '`';
    } else if (c == '}' || (c == before && c != '.')) {
        js.next = expects::either; // a block or an object; `++` before or after
    } else if (c == ']') {
        js.next = expects::operator_;
    } else if (c == '+' || c == '-' || c == '.') {
        js.pending = c;
    }
}

constexpr void read_literal(script_context& js, char c) {
    const char before = js.pending;
    js.pending = 0;
    if (before == '\\')
        return;
    if (c == '\\' || (c == '$' && js.quote == '`')) {
        js.pending = c;
    } else if (js.part == script_part::regex_class) {
        js.part = c == ']' ? script_part::regex : js.part;
    } else if (js.part == script_part::regex && c == '[') {
        js.part = script_part::regex_class;
    } else if (before == '$' && c == '{') {
        js = {script_part::code, expects::operand, 0, 0, js.brackets};
        open_bracket(js, true);
    } else if (c == (js.part == script_part::regex ? '/' : js.quote)) {
        js = {script_part::code, expects::operator_, 0, 0, js.brackets};
    }
}

constexpr void read_script(script_context& js, char c) {
    switch (js.part) {
    case script_part::code: return read_code(js, c);
    case script_part::slash:
        if (c == '/' || c == '*') {
            js.part = c == '/' ? script_part::line_comment : script_part::block_comment;
        } else if (js.next == expects::either) {
            js = lost_script;
        } else {
            js.part = js.next == expects::operand ? script_part::regex : script_part::code;
            js.next = expects::operand;
            read_script(js, c);
        }
        return;
    case script_part::line_comment:
        js.part = c == '\n' || c == '\r' ? script_part::code : js.part;
        return;
    case script_part::block_comment:
        js.part = js.pending == '*' && c == '/' ? script_part::code : js.part;
        js.pending = c == '*' ? c : '\0';
        return;
    case script_part::lost: return;
    default: return read_literal(js, c);
    }
}

constexpr bool expects_expression(script_context js) {
    if (js.part == script_part::slash)
        return js.next == expects::operator_;
    end_word(js);
    return js.part == script_part::code && js.next != expects::operator_;
}

constexpr script_context join_scripts(script_context left, script_context right) {
    if (left == right)
        return left;
    if (left.part != script_part::code || right.part != script_part::code ||
        left.brackets != right.brackets)
        return lost_script;
    end_word(left);
    end_word(right);
    return {script_part::code, left.next == right.next ? left.next : expects::either, 0, 0,
            left.brackets};
}

} // namespace stubble::detail::html
