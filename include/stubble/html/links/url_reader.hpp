#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/output/words.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

// Follows a URL as a browser does (url.spec.whatwg.org, "URL parsing"). It reads the template's
// text at compile time, and what values have made of a URL at run time.
namespace stubble::detail::html {

enum class url_part : unsigned char {
    start,
    scheme,      // all so far could still be a scheme
    colon,       // after `https:`
    colon_slash, // after `https:/`
    slash,       // a second one would begin a host
    host_start,
    host_open, // it ends in `.`, `-`, `:` or `@`
    host,
    dots, // a segment that is empty, or only dots, so far
    segment,
    query, // or the fragment
    address,
    media_type, // after `data:`
    payload,
    script,
    opaque,  // or, after a partial, a host or a path
    unknown, // after a value that may have begun a scheme
};

struct url_state {
    url_part part{};
    /// Whether the host has a dot, or the path a segment with a name. Before either, whether a
    /// partial may have written a slash or begun a host.
    bool is_named = false;
    /// The scheme or media type so far.
    name_hash name = 0;

    constexpr bool operator==(const url_state&) const = default;
};

/// Whether the scheme and the host can no longer change.
constexpr bool is_settled(const url_state& url) {
    return url.part > url_part::host && url.part != url_part::unknown &&
           url.part != url_part::media_type;
}

/// Whether one more slash would begin a host, or be skipped before one.
constexpr bool may_begin_host(const url_state& url) {
    return url.part == url_part::slash || url.part == url_part::colon_slash ||
           url.part == url_part::host_start;
}

inline constexpr std::string_view known_schemes =
    "https mailto tel sms cid data javascript vbscript";

constexpr bool is_scheme_character(char c) {
    return is_alphanumeric(c) || c == '+' || c == '-' || c == '.';
}

constexpr bool is_allowed_scheme(name_hash scheme) {
    return scheme == "http"_name || scheme == "https"_name || scheme == "mailto"_name ||
           scheme == "tel"_name;
}

constexpr url_part part_after_scheme(name_hash scheme) {
    if (scheme == "javascript"_name || scheme == "vbscript"_name)
        return url_part::script;
    switch (scheme) {
    case "data"_name: return url_part::media_type;
    case "mailto"_name:
    case "tel"_name:
    case "sms"_name:
    case "cid"_name: return url_part::address;
    default: return url_part::colon;
    }
}

/// Only images other than SVG, and other XML, are known to hold no script.
constexpr void read_media_type(url_state& url, char c) {
    if (url.is_named && (c == ';' || c == ','))
        url = {url_part::payload};
    else if (c == '+' || c == ';' || c == ',' || (url.name == "image/"_name && to_lower(c) == 's'))
        url = {url_part::script};
    else if (url.is_named || url.name == "image/"_name)
        url = {url_part::media_type, true};
    else
        url.name = hash_with(url.name, c);
}

constexpr void read_host(url_state& url, char c) {
    if (c == '/')
        url = {url.part == url_part::host_start ? url_part::host_start : url_part::dots};
    else
        url = {c == '.' || c == '-' || c == ':' || c == '@' ? url_part::host_open : url_part::host,
               c == '.' || c == ':' || url.is_named};
}

constexpr void read_path(url_state& url, char c) {
    const bool was_named =
        url.is_named || url.part == url_part::segment || url.part == url_part::scheme;
    // `%2e` is a dot too.
    const bool is_dot = (c == '.' || c == '%') && url.part != url_part::segment;
    url = {c == '/' || is_dot ? url_part::dots : url_part::segment, was_named};
}

constexpr void read_scheme(url_state& url, char c) {
    if (c == ':') {
        url = {part_after_scheme(url.name)};
    } else if (c == '/' && url.part != url_part::scheme) {
        url = {url.is_named ? url_part::opaque : url_part::slash};
    } else if (is_scheme_character(c) && (c != '.' || url.part != url_part::start)) {
        url = {url_part::scheme, url.is_named, hash_with(url.name, c)};
    } else if (url.is_named && c != '/') {
        url = {url_part::opaque};
    } else {
        read_path(url, c);
    }
}

/// Moves past one character. Browsers skip white space and controls in some places; this skips them
/// everywhere, which blocks more and never less.
constexpr void read_url(url_state& url, char c) {
    using enum url_part;
    if (static_cast<unsigned char>(c) <= ' ' || url.part == query || url.part == script ||
        url.part == payload)
        return;
    c = c == '\\' ? '/' : c;
    if (url.part == media_type)
        read_media_type(url, c);
    else if (c == '?' || c == '#')
        url = {query};
    else if (url.part == start || url.part == scheme || url.part == unknown)
        read_scheme(url, c);
    else if (url.part == colon || url.part == colon_slash)
        url = {c != '/' ? opaque : url.part == colon ? colon_slash : host_start};
    else if (url.part == slash && c == '/')
        url = {host_start};
    else if (url.part >= host_start && url.part <= host)
        read_host(url, c);
    else if (url.part != address && url.part != opaque)
        read_path(url, c);
}

/// Moves past a `run` of a path, which has no `?`, `#`, backslash or white space. Only its end
/// matters.
STUBBLE_INLINE constexpr void read_path_run(url_state& url, std::string_view run) {
    const auto is_dot = [](char c) { return c == '.' || c == '%'; };
    std::size_t end = run.size();
    while (end != 0 && is_dot(run[end - 1]))
        --end;
    if (end == 0)
        return read_path(url, '.');
    if (run[end - 1] != '/') {
        url = {url_part::segment, true};
        return;
    }
    while (end != 0 && (run[end - 1] == '/' || is_dot(run[end - 1])))
        --end;
    url = {url_part::dots, url.is_named || url.part == url_part::segment || end != 0};
}

/// The bytes that end a run: those that `read_url` treats specially, and those that HTML escapes.
using run_stops = union_of<between<0, ' '>, any_of<'?', '#', '\\', '&', '<', '>', '"', '\''>>;

/// Moves past `text` from `at` on, as far as one run goes on with a host or a path, and returns
/// where it has come to. `whole` has the same text (see scanning/whole_text.hpp), and has found the
/// `stops`. It gives what `read_url` would for each byte, but for `is_named` within a segment,
/// which nothing asks for.
template <class Whole>
STUBBLE_INLINE inline std::size_t read_run(url_state& url, std::string_view text,
                                           const Whole& whole, std::uint64_t stops,
                                           std::size_t at) {
    using enum url_part;
    const auto next = [&](std::uint64_t mask) STUBBLE_INLINE {
        return mask >> at != 0 ? at + trailing_zeros(mask >> at) : text.size();
    };
    if (url.part >= host_start && url.part <= host) {
        const std::size_t end = next(stops | whole.template find<any_of<'/'>>());
        if (end == at)
            return at;
        if (end == text.size() || text[end] != '/') {
            url.is_named = url.is_named || next(whole.template find<any_of<'.', ':'>>()) < end;
            html::read_host(url, text[end - 1]);
            return end;
        }
        url = {dots};
        at = end;
    } else if (url.part != dots && url.part != segment) {
        return at;
    }
    const std::size_t end = next(stops);
    if (end != at)
        html::read_path_run(url, {text.data() + at, end - at});
    return end;
}

/// The size of the `https://` or `http://` that `text` begins with, or 0.
STUBBLE_INLINE constexpr std::size_t size_of_web_scheme(std::string_view text) {
    const std::uint64_t start = text.size() >= 8 ? load_word(text.data()) : 0;
    return start == load_word("https://") ? 8 : start << 8U == load_word("\0http://") ? 7 : 0;
}

} // namespace stubble::detail::html
