#pragma once

// Most values in a URL come out the same whatever follows them. This writes those as `link_writer`
// would, but at once, and with one pass for both escapes. It serves a quoted attribute that holds
// one URL.

#include <stubble/escapes/html.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/html/links/link.hpp>
#include <stubble/html/links/path_runs.hpp>
#include <stubble/html/links/url_check.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::html {

/// Whether the template's `text` begins with a slash, and does nothing but go on with a path.
constexpr bool is_plain_path(std::string_view text) {
    return text.starts_with('/') &&
           scanning::find_byte<all_but<alphanumerics_and<'-', '_', '~', '/', '.'>>>(text) ==
               text.size();
}

/// What a value is in its URL.
enum class link_role : unsigned char {
    depends, // on what follows, or is too rare to be quick
    nothing,
    whole,
    unchecked, // a whole URL, if its scheme is allowed
    host,
    path,
    segment, // or a part of a query
    address,
};

/// Whether the value is sure to be the last before the query, or the end.
constexpr bool ends_path(const treatment& how) {
    return how.next.is_known && how.next.delimiter != '/';
}

/// What follows may still make a scheme of a text that could begin one.
STUBBLE_NOINLINE inline bool is_whole_url(const treatment& how, std::string_view text) {
    return (how.next.is_known || !after_scheme(text).empty()) && is_allowed_url(text, how.is_image);
}

STUBBLE_INLINE inline link_role role_at_start(std::string_view text) {
    if (text.empty())
        return link_role::nothing;
    return size_of_web_scheme(text) != 0 || text[0] == '/' ? link_role::whole
                                                           : link_role::unchecked;
}

STUBBLE_INLINE inline link_role role_in_path(const url_cursor& cursor, std::string_view text) {
    const bool is_at_root = cursor.url.part == url_part::slash;
    if (text.empty())
        return is_at_root ? link_role::depends : link_role::nothing;
    if (cursor.is_in_value)
        return is_at_root && is_slash(text.back()) && is_slash(text[0]) &&
                       (text.size() < 3 || is_slash(text[1]))
                   ? link_role::depends
                   : link_role::path;
    return text[0] == '.' || text[0] == '%' ? link_role::depends : link_role::segment;
}

STUBBLE_INLINE inline link_role role_of(const url_cursor& cursor, const treatment& how,
                                        std::string_view text) {
    if (!cursor.is_open())
        return link_role::segment;
    if (cursor.site.holder != url_holder::attribute || cursor.reference.is_open())
        return link_role::depends;
    switch (cursor.url.part) {
    case url_part::start: return role_at_start(text);
    case url_part::host_start:
        return cursor.has_own_host && !text.empty() && text.size() <= whole_text_size
                   ? link_role::host
                   : link_role::depends;
    case url_part::host:
        // The template's text after the value may show that the host goes on.
        if (!how.next.is_known && (cursor.has_own_host || (text.empty() && !cursor.is_in_value)))
            return link_role::depends;
        return text.empty()                                                  ? link_role::nothing
               : cursor.is_in_value || cursor.url.is_named || text[0] == '/' ? link_role::path
                                                                             : link_role::depends;
    case url_part::slash:
    case url_part::dots:
    case url_part::segment: return role_in_path(cursor, text);
    case url_part::address: return link_role::address;
    default: return link_role::depends;
    }
}

/// Moves past a path that has just been written for `text`.
STUBBLE_NOINLINE inline void pass_written_path(url_cursor& cursor, std::string_view text,
                                               char last_written) {
    if (scanning::find_byte<any_of<'?', '#'>>(text) != text.size())
        cursor = {.url = {url_part::query}};
    else if (last_written != '/' && last_written != '.')
        cursor.url = {url_part::segment, true};
    else if (const std::size_t name = text.find_last_not_of('.');
             name != not_found && text[name] != '/')
        cursor.url = {url_part::segment, true};
    else if (!text.empty())
        cursor.url = {name != not_found ? url_part::dots : cursor.url.part,
                      cursor.url.is_named || cursor.url.part == url_part::segment ||
                          text.find_first_not_of("./") != not_found};
}

/// Leaves the cursor as it is if the value `ends` what the cursor has to follow.
template <class Whole>
STUBBLE_INLINE inline void put_path_directly(url_cursor& cursor, std::string_view text, bool ends,
                                             writer& out) {
    const bool follows_host = cursor.url.part == url_part::host;
    const bool climbs = follows_host || may_climb(cursor.url);
    if (!follows_host)
        text = without_doubled_slash(cursor.url, text, out);
    else if (text[0] != '/' && text[0] != '?' && text[0] != '#')
        out("/");
    out.at = html::write_path<Whole>(out.at, out.out, text, climbs);
    if (ends)
        return;
    if (follows_host || cursor.url.part == url_part::slash)
        cursor.url = {url_part::dots};
    cursor.is_in_value = true;
    pass_written_path(cursor, text, out.out.byte_before(out.at));
}

} // namespace stubble::detail::html
