#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// All punctuation that means something in CommonMark or in GitHub's Markdown.
struct markdown_rules {
    using special = union_of<between<0, 0x1F>, between<'!', '$'>, between<'&', '+'>,
                             between<'<', '>'>, between<'[', '`'>, any_of<'-', '.', ':', '|', '~'>>;

    static constexpr replacement replace(char32_t c) {
        const char escaped[] = {'\\', static_cast<char>(c), '\0'};
        return c >= ' ' ? escaped
               : c == 0 ? "\xEF\xBF\xBD"
                        : replacement("&#x", c, 2, upper_case_digits, ';');
    }
};

struct markdown_escaper : escaper_base {
    static constexpr bool meets_braces = true;

    /// A parser drops the spaces at either end of a line, or takes them for code or a line break.
    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        const std::size_t start = text.starts_with(' ') ? 1 : 0;
        const bool ends_in_space = text.size() > start && text.back() == ' ';
        if (start != 0)
            put(std::string_view("&#32;"));
        replacing_escaper<markdown_rules>::escape(
            text.substr(start, text.size() - start - (ends_in_space ? 1 : 0)), put);
        if (ends_in_space)
            put(std::string_view("&#32;"));
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// Text in Markdown.
inline constexpr detail::escape_option<detail::markdown_escaper> markdown{};

} // namespace stubble::escape
