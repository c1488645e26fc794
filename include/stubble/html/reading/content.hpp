#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/html/links/holders.hpp>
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

constexpr void read_in_list(content_state& content, char c, bool has_descriptors) {
    if (content.list.read(c, has_descriptors, content.url.part == url_part::start) ==
        holder_step::url)
        read_url(content.url, c);
    else
        content.url = {};
}

/// Only `url=` tells a refresh from other content, unless the tag may say that it is one.
constexpr void read_in_refresh(content_state& content, char c, bool may_refresh) {
    const bool has_keyword = content.refresh >= refresh_part::equals;
    const holder_step step = read_refresh(content.refresh, c);
    if (content.refresh == refresh_part::no_refresh ||
        (content.refresh == refresh_part::begun && !has_keyword && !may_refresh))
        content = {};
    else if (step == holder_step::restart)
        content.url = {};
    else if (step == holder_step::url && content.refresh == refresh_part::begun)
        read_url(content.url, c);
}

constexpr void read_decoded(context& here, char c, context_set& all) {
    content_state& content = here.content;
    if (content.in == language::url &&
        (here.value_of == attribute::srcset || here.value_of == attribute::url_list)) {
        read_in_list(content, c, here.value_of == attribute::srcset);
    } else if (content.in == language::url) {
        read_url(content.url, c);
    } else if (content.in == language::refresh) {
        read_in_refresh(content, c, here.tag.may_refresh);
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
