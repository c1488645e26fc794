#pragma once

// Most values in a URL are plainly harmless, whatever follows them. These shortcuts write what
// `link_writer` would, and return false where they do not apply.

#include <stubble/base/ascii.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/links/url_cursor.hpp>
#include <stubble/escapes/links/url_reader.hpp>
#include <stubble/escapes/scanning/byte_search.hpp>
#include <stubble/escapes/scanning/byte_set.hpp>
#include <stubble/escapes/treatment.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// Whether `text` needs no escaping as a path, and has no segment that begins with a dot.
inline bool is_plain_path(std::string_view text) {
    using other = all_but<alphanumerics_and<'-', '_', '~', '/'>>;
    for (std::size_t at = 0; (at = escapes::find_byte<other>(text, at)) != text.size(); ++at)
        if (text[at] != '.' || at == 0 || text[at - 1] == '/')
            return false;
    return true;
}

/// The size of the `https://` or `http://` before a host, or 0.
inline std::size_t size_of_web_scheme(std::string_view url) {
    const std::size_t size = url.starts_with("https://") ? 8 : url.starts_with("http://") ? 7 : 0;
    return url.size() > size && is_alphanumeric(url[size]) ? size : 0;
}

inline bool put_plain_start(url_cursor& cursor, const treatment& how, std::string_view text,
                            writer& out) {
    const std::size_t scheme = size_of_web_scheme(text);
    if (scheme == 0 && (text[0] != '/' || text.size() == 1 || !is_alphanumeric(text[1])))
        return false;
    if (how.next.delimiter == how.quote) {
        html_escaper::escape(text, out);
        cursor.site = {};
        return true;
    }
    const std::string_view rest = text.substr(scheme);
    if (!is_alphanumeric(text.back()) || !is_plain_path(rest))
        return false;
    cursor.url = {scheme != 0 && escapes::find_byte<any_of<'/'>>(rest) == rest.size()
                      ? url_part::host
                      : url_part::segment,
                  true};
    cursor.is_in_value = true;
    out(text);
    return true;
}

/// For a value in a quoted attribute that holds one URL.
inline bool put_plain_link(url_cursor& cursor, const treatment& how, std::string_view text,
                           writer& out) {
    const url_part part = cursor.url.part;
    if (text.empty() || cursor.reference.is_open())
        return false;
    if (part == url_part::start)
        return put_plain_start(cursor, how, text, out);
    const bool is_in_path = part == url_part::segment || part == url_part::dots;
    if (!cursor.is_in_value && (is_in_path || part == url_part::slash) && text[0] != '.' &&
        text[0] != '%') {
        url_escaper::escape(text, out);
    } else if (text[0] == '/' &&
               (part == url_part::segment ||
                (part == url_part::host && (!cursor.has_own_host || how.next.is_known))) &&
               is_alphanumeric(text.back()) && is_plain_path(text)) {
        out(text);
        cursor.is_in_value = true;
    } else {
        return false;
    }
    cursor.url = {url_part::segment, true};
    return true;
}

} // namespace stubble::detail::inline escapes
