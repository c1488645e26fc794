#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/url.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// Percent-encodes all but `kept` and the unreserved characters. A kept `%` must begin a code.
template <class Put>
constexpr void put_percent_encoded(std::string_view text, std::string_view kept, const Put& put) {
    std::size_t clean = 0;
    for (std::size_t at = 0;
         (at = scanning::find_byte<url_rules<>::special>(text, at)) != text.size(); ++at) {
        if (detail::contains(kept, text[at]) &&
            (text[at] != '%' ||
             (text.size() - at > 2 && is_hex_digit(text[at + 1]) && is_hex_digit(text[at + 2]))))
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
template <class Put>
constexpr void put_stand_in_for_dots(std::string_view dots, Put& put) {
    put(std::string_view("%EF%BF%BD%EF%BF%BD", dots.size() % 2 != 0 ? 9 : 18));
}

/// Calls `use` with each segment, and puts the slashes between them.
template <class Put, class Use>
constexpr void for_each_segment(std::string_view path, Put& put, const Use& use) {
    for (std::size_t end = find_in(path, '/'); end != not_found; end = find_in(path, '/')) {
        use(path.substr(0, end));
        put(std::string_view("/"));
        path.remove_prefix(end + 1);
    }
    use(path);
}

/// Encodes each segment, and keeps the slashes. It can neither climb nor begin a host.
struct url_path_escaper : escaper_base {
    static constexpr bool spares_floats = false;
    static constexpr value_form form = value_form::url_encoded;

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        while (text.starts_with("//"))
            text.remove_prefix(1);
        escapes::for_each_segment(text, put, [&](std::string_view segment) {
            if (segment == "." || segment == "..")
                escapes::put_stand_in_for_dots(segment, put);
            else
                url_escaper::escape(segment, put); // the slash before it has made room
        });
    }
};

} // namespace stubble::detail::inline escapes
