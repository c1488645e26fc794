#pragma once

// Reads a character reference such as `&#58;` (html.spec.whatwg.org, 13.2.5.72).

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/escapes/url_path.hpp>

namespace stubble::detail::html {

struct character_reference {
    /// From the `&` on; 0 outside a reference.
    name_hash name = 0;
    /// 0 for a named reference.
    unsigned char radix = 0;
    unsigned code = 0;

    constexpr bool operator==(const character_reference&) const = default;
    constexpr bool is_open() const { return name != 0; }
    constexpr bool is_lone_ampersand() const { return name == "&"_name; }

    /// Whether `c` goes on with it.
    constexpr bool extend(char c) {
        if (is_lone_ampersand() && c == '#')
            radix = 10;
        else if (name == "&#"_name && to_lower(c) == 'x')
            radix = 16;
        else if (radix == 0 ? !is_alphanumeric(c) : radix == 10 ? !is_digit(c) : !is_hex_digit(c))
            return false;
        else if (radix != 0 && code < 128)
            code = code * radix +
                   static_cast<unsigned>(is_digit(c) ? c - '0' : to_lower(c) - 'a' + 10);
        name = hash_with(name, c);
        return true;
    }

    /// The character that it stands for, or 0 if that is not known.
    constexpr char meaning() const {
        if (radix != 0)
            return code < 128 ? static_cast<char>(code) : '\0';
        switch (name) {
        case "&amp"_name: return '&';
        case "&lt"_name: return '<';
        case "&gt"_name: return '>';
        case "&quot"_name: return '"';
        case "&apos"_name: return '\'';
        case "&nbsp"_name: return '\xA0';
        default: return '\0';
        }
    }
};

} // namespace stubble::detail::html
