#pragma once

// Most values in a URL are plainly harmless, whatever follows them. These shortcuts write what
// `link_writer` would, and return false where they do not apply.

#include <stubble/base/ascii.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stubble::detail::html {

/// A *plain path* needs no escaping, and has no segment that begins with a dot. This checks a text
/// of up to 64 bytes, and copies it to `to` while it has the bytes at hand.
struct path_check {
    using other = all_but<alphanumerics_and<'-', '_', '~', '/', '.'>>;
    static constexpr std::size_t longest = 64;

    // Each has a bit for each byte.
    std::uint64_t others = 0;
    std::uint64_t dots = 0;
    std::uint64_t slashes = 0;

    STUBBLE_INLINE path_check(std::string_view text, char* to) {
        constexpr std::size_t width = baseline_block::width;
        if (text.size() < width) {
            const short_text all(text.data(), text.size());
            others = all.find<other>(text.size());
            dots = all.find<any_of<'.'>>(text.size());
            slashes = all.find<any_of<'/'>>(text.size());
            all.store(to);
            return;
        }
        add_block(text.data(), 0, to);
        for (std::size_t at = width; at + width < text.size(); at += width)
            add_block(text.data(), at, to);
        add_block(text.data(), text.size() - width, to);
    }

    /// Whether the text from `start` on is a plain path.
    STUBBLE_INLINE bool is_plain(std::size_t start = 0) const {
        return (others | (dots & (slashes << 1U | 1U))) >> start == 0;
    }

private:
    STUBBLE_INLINE void add_block(const char* text, std::size_t at, char* to) {
        others |= baseline_block::find<other>(text + at) << at;
        dots |= baseline_block::find<any_of<'.'>>(text + at) << at;
        slashes |= baseline_block::find<any_of<'/'>>(text + at) << at;
        STUBBLE_MEMCPY(to + at, text + at, baseline_block::width);
    }
};

static_assert(path_check::longest <= writer::value_size);

/// Whether the template's `text` is a plain path that begins with a slash and a name.
constexpr bool is_named_path(std::string_view text) {
    bool is_plain = text.size() > 1 && text[0] == '/' && is_alphanumeric(text[1]);
    for (std::size_t at = 2; is_plain && at != text.size(); ++at)
        is_plain = !path_check::other::has(text[at]) && (text[at] != '.' || text[at - 1] != '/');
    return is_plain;
}

/// The size of the `https://` or `http://` before a host, or 0.
inline std::size_t size_of_web_scheme(std::string_view url) {
    const std::uint64_t start = url.size() >= 8 ? load_word(url.data()) : 0;
    const std::size_t size = start == load_word("https://")          ? 8
                             : start << 8U == load_word("\0http://") ? 7
                                                                     : 0;
    return url.size() > size && is_alphanumeric(url[size]) ? size : 0;
}

/// Whether `url` begins with a web scheme and a host, or with a slash and a name.
STUBBLE_INLINE inline bool has_plain_start(std::string_view url) {
    return url[0] == '/' ? url.size() != 1 && is_alphanumeric(url[1])
                         : size_of_web_scheme(url) != 0;
}

/// Whether `text` goes into a segment of the template's path, and cannot make that `.` or `..`.
STUBBLE_INLINE inline bool is_plain_segment(const url_cursor& cursor, std::string_view text) {
    const url_part part = cursor.url.part;
    return !cursor.is_in_value &&
           (part == url_part::segment || part == url_part::dots || part == url_part::slash) &&
           text[0] != '.' && text[0] != '%';
}

STUBBLE_INLINE inline bool put_plain_start(url_cursor& cursor, std::string_view text, writer& out) {
    if (!has_plain_start(text) || text.size() > path_check::longest ||
        !is_alphanumeric(text.back()))
        return false;

    const std::size_t scheme = size_of_web_scheme(text);
    const path_check check(text, out.at);
    if (!check.is_plain(scheme))
        return false;
    cursor.url = {scheme != 0 && check.slashes >> scheme == 0 ? url_part::host : url_part::segment,
                  true};
    cursor.is_in_value = true;
    out.at += text.size();
    return true;
}

/// For a value in a quoted attribute that holds one URL.
STUBBLE_INLINE inline bool put_plain_link(url_cursor& cursor, const treatment& how,
                                          std::string_view text, writer& out) {
    const url_part part = cursor.url.part;
    if (text.empty() || cursor.reference.is_open())
        return false;
    if (part == url_part::start)
        return put_plain_start(cursor, text, out);
    if (part == url_part::address &&
        find_byte<all_but<alphanumerics_and<'-', '_', '.', '@', '+'>>>(text) == text.size()) {
        out(text);
        return true;
    }
    if (is_plain_segment(cursor, text)) {
        url_escaper::escape(text, out);
    } else if (text[0] == '/' &&
               (part == url_part::segment ||
                (part == url_part::host && (!cursor.has_own_host || how.next.is_known))) &&
               text.size() <= path_check::longest && is_alphanumeric(text.back()) &&
               path_check(text, out.at).is_plain()) {
        out.at += text.size();
        cursor.is_in_value = true;
    } else {
        return false;
    }
    cursor.url = {url_part::segment, true};
    return true;
}

} // namespace stubble::detail::html
