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

/// A *plain path* needs no escaping, and has no segment that begins with a dot.
struct path_check {
    using other = all_but<alphanumerics_and<'-', '_', '~', '/', '.'>>;

    bool is_plain = true;
    bool has_slash = false;

    STUBBLE_INLINE explicit path_check(std::string_view text) {
        constexpr std::size_t width = baseline_block::width;
        if (text.size() < width) {
            const short_text all(text.data(), text.size());
            add(all.find<other>(text.size()), all.find<any_of<'.'>>(text.size()),
                all.find<any_of<'/'>>(text.size()), 1);
            return;
        }
        // The blocks overlap, so that each sees the byte before a dot.
        for (std::size_t at = 0;; at += width - 1) {
            const bool is_last = at + width >= text.size();
            const char* const block = text.data() + (is_last ? text.size() - width : at);
            add(baseline_block::find<other>(block), baseline_block::find<any_of<'.'>>(block),
                baseline_block::find<any_of<'/'>>(block), block == text.data() ? 1 : 0);
            if (is_last)
                return;
        }
    }

private:
    STUBBLE_INLINE void add(std::uint64_t others, std::uint64_t dots, std::uint64_t slashes,
                            std::uint64_t start) {
        is_plain = is_plain && (others | (dots & (slashes << 1U | start))) == 0;
        has_slash = has_slash || slashes != 0;
    }
};

/// Whether the template's `text` is a plain path that begins with a slash and a name.
constexpr bool is_named_path(std::string_view text) {
    bool is_plain = text.size() > 1 && text[0] == '/' && is_alphanumeric(text[1]);
    for (std::size_t at = 2; is_plain && at != text.size(); ++at)
        is_plain = !path_check::other::has(text[at]) && (text[at] != '.' || text[at - 1] != '/');
    return is_plain;
}

/// Writes one value, in the sense of `writer::value_size`.
STUBBLE_INLINE inline void put_unchanged(std::string_view text, writer& out) {
    if (text.size() > 32)
        return out(text);
    copy_short(out.at, text.data(), text.size());
    out.at += text.size();
}

/// The size of the `https://` or `http://` before a host, or 0.
inline std::size_t size_of_web_scheme(std::string_view url) {
    const std::uint64_t start = url.size() >= 8 ? load_word(url.data()) : 0;
    const std::size_t size = start == load_word("https://")          ? 8
                             : start << 8U == load_word("\0http://") ? 7
                                                                     : 0;
    return url.size() > size && is_alphanumeric(url[size]) ? size : 0;
}

STUBBLE_INLINE inline bool put_plain_start(url_cursor& cursor, const treatment& how,
                                           std::string_view text, writer& out) {
    const std::size_t scheme = size_of_web_scheme(text);
    if (scheme == 0 && (text[0] != '/' || text.size() == 1 || !is_alphanumeric(text[1])))
        return false;
    if (how.next.delimiter == how.quote) {
        html_escaper::escape(text, out);
        cursor.site = {};
        return true;
    }
    const path_check rest(text.substr(scheme));
    if (!is_alphanumeric(text.back()) || !rest.is_plain)
        return false;
    cursor.url = {scheme != 0 && !rest.has_slash ? url_part::host : url_part::segment, true};
    cursor.is_in_value = true;
    put_unchanged(text, out);
    return true;
}

/// For a value in a quoted attribute that holds one URL.
STUBBLE_INLINE_CALLEES inline bool put_plain_link(url_cursor& cursor, const treatment& how,
                                                  std::string_view text, writer& out) {
    const url_part part = cursor.url.part;
    if (text.empty() || cursor.reference.is_open())
        return false;
    if (part == url_part::start)
        return put_plain_start(cursor, how, text, out);
    if (part == url_part::address &&
        find_byte<all_but<alphanumerics_and<'-', '_', '.', '@', '+'>>>(text) == text.size()) {
        put_unchanged(text, out);
        return true;
    }
    const bool is_in_path = part == url_part::segment || part == url_part::dots;
    if (!cursor.is_in_value && (is_in_path || part == url_part::slash) && text[0] != '.' &&
        text[0] != '%') {
        url_escaper::escape(text, out);
    } else if (text[0] == '/' &&
               (part == url_part::segment ||
                (part == url_part::host && (!cursor.has_own_host || how.next.is_known))) &&
               is_alphanumeric(text.back()) && path_check(text).is_plain) {
        put_unchanged(text, out);
        cursor.is_in_value = true;
    } else {
        return false;
    }
    cursor.url = {url_part::segment, true};
    return true;
}

} // namespace stubble::detail::inline escapes
