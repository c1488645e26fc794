#pragma once

// What the rest of a URL says about a value in it. Each function takes a copy of the reader.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/links/url_cursor.hpp>
#include <stubble/html/links/url_reader.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/held_output.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::html {

constexpr bool is_slash(char c) {
    return c == '/' || c == '\\';
}

/// The template's next character; 0 if a value or the end of the URL comes first.
STUBBLE_NOINLINE constexpr char next_own_character(piece_reader rest, const url_site& site) {
    const piece next = rest.take_written();
    const char c = next.kind == piece_kind::text && !next.text.empty() ? next.text[0] : '\0';
    return c == site.quote || c == site.opener || is_space(c) ||
                   (c == ')' && site.holder == url_holder::style) || c == '>'
               ? '\0'
               : c;
}

/// Whether the segment has more than dots after this point.
constexpr bool names_segment(piece_reader rest) {
    for (piece next = rest.take_written(); !next.text.empty(); next = rest.take_written())
        if (const std::string_view name =
                without_leading(next.text, [](char c) { return c == '.'; });
            !name.empty())
            return is_alphanumeric(name[0]) || name[0] == '-' || name[0] == '_';
    return false;
}

/// What the template writes of the host after a value.
struct host_ending {
    /// As in `.example.com` and `.test/`. `.html` and `.tar.gz` end the name of a file.
    bool has_domain = false;
    /// A `@` follows, so the value is a user's name and no host yet.
    bool has_user = false;
    bool has_port = false;
    /// Some character of a host follows the value directly.
    bool goes_on = false;
    /// Nothing but the end of the URL follows.
    bool is_end = true;

    STUBBLE_NOINLINE STUBBLE_COLD constexpr host_ending(piece_reader rest, const url_site& site) {
        while (!rest.is_at_end()) {
            const piece next = rest.take();
            if (next.kind == piece_kind::url_start)
                return;
            // An empty value ends a label too, or the data would decide where the host ends.
            if (next.kind == piece_kind::value ||
                (next.kind != piece_kind::text && !next.text.empty())) {
                is_end = is_end && next.text.empty();
                dots_ = label_size_ = 0;
                continue;
            }
            for (const char c : next.text)
                if (!read(c, site))
                    return;
        }
    }

private:
    constexpr bool read(char c, const url_site& site) {
        const bool is_in_name = is_alphanumeric(c) || c == '.' || c == '-';
        has_domain = has_domain || (dots_ == 1 && label_size_ != 0 && (is_slash(c) || c == ':')) ||
                     (dots_ != 0 && label_size_ != 0 && c == '.' && label_ != "tar"_name &&
                      label_ != "min"_name);
        has_user = has_user || c == '@';
        has_port = has_port || c == ':';
        goes_on = goes_on || (is_end && is_in_name);
        is_end = is_end && c == site.quote;
        dots_ = c == '.' ? dots_ + 1 : is_in_name ? dots_ : 0;
        label_ = c == '.' ? 0 : hash_with(label_, c);
        label_size_ = c == '.' ? 0 : label_size_ + 1;
        return is_in_name || c == ':' || c == '_' || c == '%';
    }

    unsigned dots_ = 0;
    unsigned label_size_ = 0;
    name_hash label_ = 0;
};

/// `text` from its first character that cannot go on with a scheme that is open before it.
constexpr std::string_view after_scheme(std::string_view text) {
    return without_leading(text, [](char c) {
        return is_scheme_character(c) || static_cast<unsigned char>(c) <= ' ';
    });
}

/// Whether `value` may end a scheme that the values directly before it have begun.
constexpr bool ends_scheme(const url_cursor& cursor, const piece& value) {
    return cursor.is_in_value && !cursor.is_list() && !value.is_repeated &&
           after_scheme(value.text).starts_with(':');
}

/// How a scheme ends that is still open after a value.
struct scheme_ending {
    bool is_forbidden = false;
    /// The template's text after the last value is an allowed scheme by itself.
    bool has_own_scheme = false;
    bool has_more_values = false;
    /// What follows the last value in the scheme.
    piece_reader after_values;

    STUBBLE_NOINLINE STUBBLE_COLD constexpr scheme_ending(url_cursor cursor, piece_reader rest)
        : after_values(rest) {
        name_hash own = 0;
        for (piece next = rest.take_written(); !next.text.empty(); next = rest.take_written()) {
            if (next.kind == piece_kind::value) {
                if (!ends_scheme(cursor, next) &&
                    !without_leading(next.text, is_scheme_character).empty())
                    return;
                cursor.read_value(next.text);
                has_more_values = true;
                after_values = rest;
                own = 0;
            }
            for (std::size_t at = 0;
                 next.kind == piece_kind::text && at != next.text.size() && is_open(cursor); ++at) {
                cursor.read_text(next.text[at]);
                own = is_scheme_character(next.text[at]) ? hash_with(own, next.text[at]) : own;
            }
            if (!is_open(cursor))
                break;
        }
        is_forbidden = cursor.scheme != 0 && !is_allowed_scheme(cursor.scheme);
        has_own_scheme = is_allowed_scheme(own);
    }

private:
    static constexpr bool is_open(const url_cursor& cursor) {
        return cursor.is_open() && cursor.url.part == url_part::scheme && !cursor.in_descriptor;
    }
};

} // namespace stubble::detail::html
