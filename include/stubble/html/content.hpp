#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/html/context.hpp>

// Passes the characters of a value or an element on to the language that they are written in. Each
// function returns false if the character ends a URL's scheme that a value may have chosen.
namespace stubble::detail::html {

constexpr bool is_html_space(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

/// "Parsing a srcset attribute": a URL runs up to white space, and its descriptors up to a comma.
constexpr bool read_srcset(content_state& list, char c) {
    const bool is_at_start = list.url.part == url_part::start && !list.in_descriptor;
    // A value before it can make a candidate of what looks like a descriptor, or part of a URL.
    const url_part scheme = c == ':' && list.url.name != list.list_word
                                ? part_after_scheme(list.list_word)
                                : url_part::colon;
    list.list_word = c == ',' || is_html_space(c) ? 0 : hash_with(list.list_word, c);
    if (scheme == url_part::script || scheme == url_part::media_type) {
        list = {language::lost};
    } else if (list.in_descriptor ? c == ',' : is_html_space(c) && list.after_comma) {
        list = {language::url};
    } else if (list.in_descriptor) {
        // A value may have ended the candidate, and begun the next.
        return c != ':' || !list.url.has_value;
    } else if (is_html_space(c) && !is_at_start) {
        list = {language::url};
        list.in_descriptor = true;
    } else if (c != ',' || !is_at_start) {
        list.after_comma = c == ',';
        return read_url(list.url, c);
    }
    return true;
}

constexpr bool separates_in_refresh(refresh_part part, char c) {
    using enum refresh_part;
    return (is_html_space(c) && (part <= gap || part == url)) ||
           ((c == ';' || c == ',') && (part == delay || part == gap));
}

/// The "shared declarative refresh steps". Only `url=` tells a refresh from other content.
constexpr bool read_refresh(content_state& content, char c, bool may_refresh) {
    using enum refresh_part;
    refresh_part& part = content.refresh;
    const bool has_value = content.url.has_value;
    if (part == begun)
        return read_url(content.url, c);
    if (part == equals) {
        part = is_html_space(c) ? equals : begun;
        return c == '\'' || c == '"' || read_url(content.url, c);
    }
    if (part <= delay && (is_digit(c) || c == '.')) {
        part = delay;
    } else if (separates_in_refresh(part, c)) {
        part = part == delay ? gap : part;
    } else if (part >= gap &&
               to_lower(c) == "url="[static_cast<int>(part) - static_cast<int>(gap)]) {
        part = static_cast<refresh_part>(static_cast<int>(part) + 1);
        content.url = {url_part::start, has_value && part != equals};
    } else if (may_refresh && part >= gap) {
        content.url = {has_value || part != gap ? url_part::scheme : url_part::start, has_value};
        part = begun;
        return c == '\'' || c == '"' || read_url(content.url, c);
    } else {
        content = {};
        return c != ':' || !has_value || !may_refresh;
    }
    return true;
}

constexpr bool read_decoded(context& here, char c, readings& all) {
    content_state& content = here.content;
    switch (content.in) {
    case language::url:
        if (here.value_of == attribute::srcset)
            return read_srcset(content, c);
        if (here.value_of == attribute::url_list && is_html_space(c))
            content.url = {};
        return read_url(content.url, c);
    case language::refresh: return read_refresh(content, c, here.tag.may_refresh);
    case language::script:
        if (script_state other; read_script(content.script, c, other)) {
            context second = here;
            second.content.script = other;
            all.add(second);
        }
        return true;
    case language::style:
        if (read_style(content.style, c))
            return read_url(content.url, c);
        content.url = {};
        return true;
    default: return true;
    }
}

/// The character of a finished reference, or 0 if it is not known.
constexpr char referenced(const content_state& content) {
    if (content.radix != 0)
        return content.code < 128 ? static_cast<char>(content.code) : '\0';
    switch (content.reference) {
    case "&amp"_name: return '&';
    case "&lt"_name: return '<';
    case "&gt"_name: return '>';
    case "&quot"_name: return '"';
    case "&apos"_name: return '\'';
    case "&nbsp"_name: return '\xA0';
    default: return '\0';
    }
}

/// Whether `c` goes on with the reference that is being read.
constexpr bool extend_reference(content_state& content, char c) {
    if (content.reference == "&"_name && c == '#')
        content.radix = 10;
    else if (content.reference == "&#"_name && to_lower(c) == 'x')
        content.radix = 16;
    else if (content.radix == 0    ? !is_alphanumeric(c)
             : content.radix == 10 ? !is_digit(c)
                                   : !is_hex_digit(c))
        return false;
    else if (content.radix != 0 && content.code < 128)
        content.code = content.code * content.radix +
                       static_cast<unsigned>(is_digit(c) ? c - '0' : to_lower(c) - 'a' + 10);
    content.reference = hash_with(content.reference, c);
    return true;
}

/// In an attribute's value, and in the text of SVG, character references are decoded first.
constexpr bool read_with_references(context& here, char c, readings& all) {
    content_state& content = here.content;
    bool is_safe = true;
    if (content.reference != 0) {
        // In text, a few names need no semicolon even where letters follow.
        const bool may_end_early =
            here.at != state::value && content.radix == 0 && referenced(content) != 0;
        if (!may_end_early && extend_reference(content, c))
            return true;
        const char meant = referenced(content);
        const bool has_name = content.reference != "&"_name;
        const bool is_unknown =
            has_name && (c == ';' ? meant == 0 : meant != 0 || content.radix != 0);
        content.reference = content.code = content.radix = 0;
        if (is_unknown) {
            const bool had_value = content.url.has_value;
            if (content.in == language::refresh && content.refresh != refresh_part::begun &&
                !here.tag.may_refresh)
                content = {};
            else if (content.in == language::script || content.in == language::style ||
                     !is_settled(content.url))
                content = {language::lost};
            return !had_value;
        }
        if (has_name && c == ';')
            return read_decoded(here, meant, all);
        is_safe = read_decoded(here, '&', all) && (!has_name || read_decoded(here, 'x', all));
    }
    if (c != '&' || content.in == language::none || content.in == language::lost)
        return read_decoded(here, c, all) && is_safe;
    content.reference = "&"_name;
    return is_safe;
}

} // namespace stubble::detail::html
