#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/script.hpp>
#include <stubble/html/writing/style.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <string_view>

namespace stubble::detail::html {

/// What `text` could do to a value before it. Only what matters for `how` is noted, so that more
/// tags have one treatment. `is_whole` says that no more text can follow.
constexpr neighbour neighbour_of(const treatment& how, std::string_view text, bool is_whole) {
    neighbour next{is_whole || !text.empty()};
    const char first = text.empty() ? '\0' : text[0];
    const char second = text.size() < 2 ? '\0' : text[1];
    next.may_end_comment =
        how.is_in_comment && (first == '\0' || first == '-' || first == '!' || first == '>');
    if (how.at == place::url) {
        const bool delimits = first == '/' || first == '?' || first == '#' || first == how.quote;
        next.delimiter = delimits && how.holder != url_holder::refresh ? first : '\0';
        next.is_known = is_whole || next.delimiter != '\0';
    } else if (how.is_code) {
        next.is_member_access = first == '.' && second != '\0' && !is_digit(second);
        next.is_word = is_letter(first) && is_letter(second);
        next.is_known =
            is_whole || second != '\0' || (first != '\0' && first != '.' && !is_letter(first));
    } else if (how.at == place::style_value || how.at == place::style_name) {
        next.is_url = hash_of_name(text.substr(0, 4)) == "url("_name;
        text = without_leading(text, is_style_name_character);
        next.is_call = text.starts_with('(');
        next.is_known = is_whole || !text.empty();
    } else if (!how.is_in_comment) {
        return {};
    }
    return next;
}

/// Takes a `-` or `!` off the end of `text` if it could help to end a comment, and returns what
/// stands for it.
constexpr std::string_view cut_end_of_comment(const treatment& how, std::string_view& text) {
    if (!how.is_in_comment || how.is_code || (how.next.is_known && !how.next.may_end_comment) ||
        (!text.ends_with('-') && !text.ends_with('!')))
        return {};
    const bool is_dash = text.ends_with('-');
    text.remove_suffix(1);
    if (is_url_place(how.at))
        return is_dash ? "%2D" : "%21";
    return how.at > place::inert_script ? "_" : is_dash ? "&#45;" : "&#33;";
}

/// Text or a CSS value, once `how.next` is known.
constexpr void put_before_neighbour(const treatment& how, value_form form, std::string_view text,
                                    writer& out) {
    if (form != value_form::number &&
        (how.at == place::style_value || how.at == place::style_name)) {
        const bool is_harmless =
            how.at == place::style_name ? is_style_name(text) : is_harmless_style_value(text);
        out(is_harmless && (!how.next.is_call || (text.empty() && !how.next.is_url))
                ? text
                : blocked_style);
    } else if (how.at == place::inert_script && form == value_form::json) {
        out(text);
    } else {
        html_escaper::escape(text, out);
    }
}

constexpr std::string_view null_token(null_form form, bool is_in_name) {
    return form == null_form::empty_pattern            ? "(?:)"
           : form == null_form::keyword && !is_in_name ? "null"
                                                       : "";
}

/// Whether what the template writes next would become a part of `token`.
constexpr bool merges_with_next(const treatment& how, std::string_view token) {
    return (how.next.is_member_access && is_digit(token.back()) && !contains(token, '.')) ||
           (how.next.is_word && is_script_word_character(token.back()));
}

/// A number, null or JSON in a script, as one expression. A space stands where it would become one
/// token with its neighbour.
constexpr void put_token(const treatment& how, value_form form, std::string_view text, writer& out,
                         bool follows_value) {
    char memory[16]; // longer than any keyword
    const bool is_in_name = !follows_value && ends_in_name(out.out.recent(out.at, memory));
    if (form == value_form::null)
        text = null_token(how.null, is_in_name);
    else if (form == value_form::number)
        text = finite_or_named(text, how.is_json);
    if (text.empty())
        return;
    const bool is_quoted = form == value_form::number && how.at == place::script_expression &&
                           !is_in_name && !is_one_literal(text);
    const std::string_view space = how.decodes && how.quote == 0 ? "&#32;" : " ";
    const std::string_view quote = !is_quoted ? "" : how.decodes ? "&quot;" : "\"";
    const char before = out.out.byte_before(out.at);
    if (((before == '-' || before == '+') && text[0] == before) ||
        (!is_in_name && is_script_word_character(before) && is_script_word_character(text[0])))
        out(space);
    out(quote);
    if (is_quoted)
        scanning::put_replaced<script_string_rules<>>(text, out);
    else if (form == value_form::number || how.decodes)
        html_escaper::escape(text, out);
    else
        out(text);
    out(quote);
    if (!is_in_name && !is_quoted && merges_with_next(how, text))
        out(space);
}

} // namespace stubble::detail::html
