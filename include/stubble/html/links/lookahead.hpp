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

/// Whether the segment has more than dots after this point, or so many that they are a name.
constexpr bool names_segment(piece_reader rest) {
    constexpr unsigned many = 16;
    piece next = rest.take_written();
    for (unsigned count = 0; !next.text.empty(); next = rest.take_written())
        if (const std::string_view name =
                without_leading(next.text, [](char c) { return c == '.'; });
            !name.empty() || ++count == many)
            return name.empty() || is_alphanumeric(name[0]) || name[0] == '-' || name[0] == '_';
    return false;
}

constexpr bool is_in_host_name(char c) {
    return is_alphanumeric(c) || c == '.' || c == '-';
}

/// What the template writes of the host after a value. It is kept from one value to the next, or a
/// loop within a host would take quadratic time.
class host_ending {
public:
    /// As in `.example.com` and `.test/`. `.html` and `.tar.gz` end the name of a file.
    constexpr bool has_domain() const { return domain_ < left_; }
    /// A `@` follows, so the value is a user's name and no host yet.
    constexpr bool has_user() const { return user_ < left_; }
    constexpr bool has_port() const { return port_ < left_; }

    STUBBLE_NOINLINE STUBBLE_COLD constexpr void look(piece_reader rest) {
        if (end_ < rest.size()) {
            left_ = rest.size();
            return;
        }
        *this = {};
        left_ = rest.size();
        for (bool goes_on = true; goes_on && !rest.is_at_end();) {
            const piece next = rest.take();
            end_ = rest.size();
            goes_on = next.kind != piece_kind::url_start;
            // An empty value ends a label too, or the data would decide where the host ends.
            if (next.kind == piece_kind::value)
                dots_ = label_size_ = 0;
            for (std::size_t at = 0;
                 goes_on && next.kind == piece_kind::text && at != next.text.size(); ++at)
                goes_on = read(next.text[at]);
        }
    }

private:
    constexpr bool read(char c) {
        const bool is_in_name = is_in_host_name(c);
        if ((dots_ == 1 && label_size_ != 0 && (is_slash(c) || c == ':')) ||
            (dots_ != 0 && label_size_ != 0 && c == '.' && label_ != "tar"_name &&
             label_ != "min"_name))
            domain_ = end_;
        user_ = c == '@' ? end_ : user_;
        port_ = c == ':' ? end_ : port_;
        dots_ = c == '.' ? dots_ + 1 : is_in_name ? dots_ : 0;
        label_ = c == '.' ? 0 : hash_with(label_, c);
        label_size_ = c == '.' ? 0 : label_size_ + 1;
        return is_in_name || c == ':' || c == '_' || c == '%';
    }

    // Each is what is left of the reader: after the value, after the host's last piece, and after
    // the last piece that has shown a domain, a user or a port.
    std::size_t left_ = 0;
    std::size_t end_ = not_found;
    std::size_t domain_ = not_found;
    std::size_t user_ = not_found;
    std::size_t port_ = not_found;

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

/// How a scheme ends that is still open after a value. Unless it `may_have_values`, a further value
/// is left to judge that.
struct scheme_ending {
    bool is_forbidden = false;
    /// The template's text after the last value is an allowed scheme by itself.
    bool has_own_scheme = false;
    /// What follows the last value in the scheme.
    piece_reader after_values;

    STUBBLE_NOINLINE
    STUBBLE_COLD constexpr scheme_ending(url_cursor cursor, piece_reader rest, bool may_have_values)
        : after_values(rest) {
        name_hash own = 0;
        for (piece next = rest.take_written(); !next.text.empty(); next = rest.take_written()) {
            if (next.kind == piece_kind::value) {
                if (!may_have_values || (!ends_scheme(cursor, next) &&
                                         !without_leading(next.text, is_scheme_character).empty()))
                    return;
                cursor.read_value(next.text);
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
        return cursor.is_open() && cursor.url.part == url_part::scheme &&
               !cursor.list.in_descriptor;
    }
};

} // namespace stubble::detail::html
