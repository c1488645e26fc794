#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/scanning/byte_set.hpp>

namespace stubble::detail::inline escapes {

/// A code has three octal digits, since a hexadecimal one would swallow a digit after it. Bytes
/// beyond ASCII become codes too, so the compiler's character set does not matter. `?` could begin
/// a trigraph.
struct c_string_rules {
    using special = union_of<any_of<'"', '\'', '\\', '?', '\x7F'>, controls_and_beyond_ascii>;

    static constexpr replacement replace(char32_t c) {
        const auto digit = [c](unsigned shift) {
            return static_cast<char>('0' + (c >> shift) % 8);
        };
        const char code[] = {'\\', digit(6), digit(3), digit(0), '\0'};
        const char escaped[] = {'\\',
                                c == '\n'   ? 'n'
                                : c == '\t' ? 't'
                                : c == '\r' ? 'r'
                                            : static_cast<char>(c),
                                '\0'};
        return escaped[1] >= ' ' && c < 0x7F ? escaped : code;
    }
};

struct c_string_escaper : replacing_escaper<c_string_rules> {
    static constexpr bool meets_braces = true;
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// The inside of a string literal of C or C++.
inline constexpr detail::escape_option<detail::c_string_escaper> c_string{};

} // namespace stubble::escape
