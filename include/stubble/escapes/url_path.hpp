#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/url.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

STUBBLE_INLINE constexpr bool begins_percent_code(std::string_view text, std::size_t at) {
    return text[at] == '%' && text.size() - at > 2 && is_hex_digit(text[at + 1]) &&
           is_hex_digit(text[at + 2]);
}

/// Percent-encodes all but `kept` and the unreserved characters. A kept `%` must begin a code.
template <class Put>
constexpr void put_percent_encoded(std::string_view text, std::string_view kept, const Put& put) {
    std::size_t clean = 0;
    for (std::size_t at = 0;
         (at = scanning::find_byte<url_rules<>::special>(text, at)) != text.size(); ++at) {
        if (detail::contains(kept, text[at]) &&
            (text[at] != '%' || escapes::begins_percent_code(text, at)))
            continue;
        put(text.substr(clean, at - clean));
        put(url_rules<>::replace(static_cast<unsigned char>(text[at])).view());
        clean = at + 1;
    }
    put(text.substr(clean));
}

/// `.` or `..`, in which browsers take `%2e` for a dot.
constexpr bool is_dot_segment(std::string_view text) {
    for (int dots = 0; dots != 2; ++dots) {
        const std::size_t size = text.starts_with('.')                                ? 1
                                 : text.starts_with("%2e") || text.starts_with("%2E") ? 3
                                                                                      : 0;
        text.remove_prefix(size);
        if (size == 0 || text.empty())
            return size != 0;
    }
    return false;
}

/// No encoding of a dot stays a name, so U+FFFD stands for each.
constexpr std::string_view stand_in_for_dots(std::string_view dots) {
    return {"%EF%BF%BD%EF%BF%BD", dots.size() % 2 != 0 ? std::size_t{9} : 18};
}

/// Encodes each segment, and keeps the slashes. It can neither climb nor begin a host.
struct url_path_escaper : escaper_base {
    static constexpr bool spares_floats = false;
    static constexpr value_form form = value_form::url_encoded;

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        while (text.starts_with("//"))
            text.remove_prefix(1);
        for (;;) {
            const std::string_view segment = text.substr(0, find_in(text, '/'));
            if (segment == "." || segment == "..")
                put(escapes::stand_in_for_dots(segment));
            else
                url_escaper::escape(segment, put); // the slash before it has made room
            if (segment.size() == text.size())
                return;
            put(std::string_view("/"));
            text.remove_prefix(segment.size() + 1);
        }
    }
};

} // namespace stubble::detail::inline escapes
