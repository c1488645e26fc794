#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/reading/character_reference.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/script_reader.hpp>
#include <stubble/html/reading/style_reader.hpp>

#include <utility>

// Passes the characters of a value or an element on to the language that they are written in.
namespace stubble::detail::html {

constexpr bool is_html_space(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

/// "Parsing a srcset attribute": a URL runs up to white space, and its descriptors up to a comma.
constexpr void read_srcset(content_state& list, char c) {
    const bool is_at_start = list.url.part == url_part::start && !list.in_descriptor;
    if (list.in_descriptor ? c == ',' : is_html_space(c) && list.after_comma) {
        list = {language::url};
    } else if (is_html_space(c) && !is_at_start) {
        list = {language::url};
        list.in_descriptor = true;
    } else if (!list.in_descriptor && (c != ',' || !is_at_start)) {
        list.after_comma = c == ',';
        read_url(list.url, c);
    }
}

constexpr bool separates_in_refresh(refresh_part part, char c) {
    using enum refresh_part;
    return (is_html_space(c) && (part <= gap || part == url)) ||
           ((c == ';' || c == ',') && (part == delay || part == gap));
}

/// The "shared declarative refresh steps". Only `url=` tells a refresh from other content.
constexpr void read_refresh(content_state& content, char c, bool may_refresh) {
    using enum refresh_part;
    refresh_part& part = content.refresh;
    if (part == begun) {
        read_url(content.url, c);
    } else if (part <= delay && (is_digit(c) || c == '.')) {
        part = delay;
    } else if (separates_in_refresh(part, c)) {
        part = part == delay ? gap : part;
    } else if (part >= gap && part != equals &&
               to_lower(c) == "url="[static_cast<int>(part) - static_cast<int>(gap)]) {
        part = static_cast<refresh_part>(static_cast<int>(part) + 1);
    } else if (part == equals || (may_refresh && part >= gap)) {
        part = is_html_space(c) ? part : begun;
        if (c != '\'' && c != '"')
            read_url(content.url, c);
    } else {
        content = {};
    }
}

constexpr void read_decoded(context& here, char c, context_set& all) {
    content_state& content = here.content;
    if (content.in == language::url && here.value_of == attribute::srcset) {
        read_srcset(content, c);
    } else if (content.in == language::url) {
        if (here.value_of == attribute::url_list && is_html_space(c))
            content.url = {};
        read_url(content.url, c);
    } else if (content.in == language::refresh) {
        read_refresh(content, c, here.tag.may_refresh);
    } else if (content.in == language::script) {
        if (script_state other; read_script(content.script, c, other)) {
            context second = here;
            second.content.script = other;
            all.add(second);
        }
    } else if (content.in == language::style && read_style(content.style, c)) {
        read_url(content.url, c);
    } else if (content.in == language::style) {
        content.url = {};
    }
    if (content.scheme_has_value && content.url.part != url_part::scheme &&
        content.url.part != url_part::unknown)
        content.scheme_has_value = false;
}

/// A reference whose meaning is not known could be any character. Returns false if it could end a
/// scheme that a value has begun.
constexpr bool read_unknown_reference(context& here) {
    content_state& content = here.content;
    const bool is_safe = !content.scheme_has_value;
    if (content.in == language::refresh && content.refresh != refresh_part::begun &&
        !here.tag.may_refresh)
        content = {};
    else if (content.in == language::script || content.in == language::style ||
             !is_settled(content.url))
        content = {language::lost};
    return is_safe;
}

/// In an attribute's value, and in the text of SVG, character references are decoded first.
constexpr bool read_with_references(context& here, char c, context_set& all) {
    content_state& content = here.content;
    if (content.reference.is_open()) {
        // In text, a few names need no semicolon even where letters follow.
        const bool may_end_early = here.at != state::value && content.reference.radix == 0 &&
                                   content.reference.meaning() != 0;
        if (!may_end_early && content.reference.extend(c))
            return true;
        const character_reference read = std::exchange(content.reference, {});
        const bool has_name = !read.is_lone_ampersand();
        if (has_name && (c == ';' ? read.meaning() == 0 : read.meaning() != 0 || read.radix != 0))
            return read_unknown_reference(here);
        if (has_name && c == ';')
            return read_decoded(here, read.meaning(), all), true;
        read_decoded(here, '&', all);
        if (has_name)
            read_decoded(here, 'x', all);
    }
    if (c != '&' || content.in == language::none || content.in == language::lost)
        read_decoded(here, c, all);
    else
        content.reference = {"&"_name};
    return true;
}

} // namespace stubble::detail::html
