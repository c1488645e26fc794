#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/replacing_escaper.hpp>

#include <type_traits>

namespace stubble::detail::inline escapes {

/// Also keeps tabs and line ends, which a reader would turn into spaces in an attribute.
struct xml_rules {
    using special = union_of<html_rules::special, controls_and_beyond_ascii>;
    static constexpr bool checks_utf8 = true;

    static constexpr replacement replace(char32_t c) {
        if (c == '\t' || c == '\n' || c == '\r')
            return c == '\t' ? "&#9;" : c == '\n' ? "&#10;" : "&#13;";
        if (c < ' ' || c == 0xFFFE || c == 0xFFFF || c == code_point::invalid)
            return "\xEF\xBF\xBD";
        return html_rules::replace(c);
    }
};

struct xml_escaper : replacing_escaper<xml_rules> {
    static constexpr bool spares_safe_ascii = true;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, html_escaper>;
    template <class Outer>
    static constexpr bool satisfies = std::is_base_of_v<html_escaper, Outer>;
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {
/// As `html`; characters that XML forbids become U+FFFD.
inline constexpr detail::escape_option<detail::xml_escaper> xml{};
} // namespace stubble::escape
