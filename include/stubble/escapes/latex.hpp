#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

/// Brackets and a star could be taken for part of a command before them, and dashes make ligatures.
struct latex_rules {
    using special = union_of<between<0, 0x1F>, between<'#', '&'>,
                             any_of<'_', '{', '}', '[', ']', '*', '-', '\x7F'>>;

    static constexpr replacement replace(char32_t c) {
        const char escaped[] = {'\\', static_cast<char>(c), '\0'};
        const char grouped[] = {'{', static_cast<char>(c), '}', '\0'};
        return c < ' ' || c == 0x7F               ? " "
               : c == '-'                         ? "-{}"
               : c == '[' || c == ']' || c == '*' ? grouped
                                                  : escaped;
    }
};

struct latex_escaper : escaper_base {
    static constexpr bool meets_braces = true;

    /// These are rare, and their commands are too long for a `replacement`. What a comma becomes
    /// depends on the next character.
    using named = any_of<'\\', '^', '~', '<', '>', '|', '"', '\'', '`', '\n', ','>;

    static constexpr std::string_view command_for(char c) {
        switch (c) {
        case '\\': return "\\textbackslash{}";
        case '^': return "\\textasciicircum{}";
        case '~': return "\\textasciitilde{}";
        case '<': return "\\textless{}";
        case '>': return "\\textgreater{}";
        case '|': return "\\textbar{}";
        case '"': return "\\textquotedbl{}";
        case '\'': return "\\textquotesingle{}";
        case '`': return "\\textasciigrave{}";
        case ',': return ",{}";
        default: return "\\hfil\\break{}"; // unlike `\\`, it may begin a paragraph
        }
    }

    /// Two commas make a low quotation mark, so a comma is named unless something else follows it.
    static constexpr std::size_t find_named(std::string_view text) {
        std::size_t at = scanning::find_byte<named>(text);
        while (at + 1 < text.size() && text[at] == ',' && text[at + 1] != ',')
            at = scanning::find_byte<named>(text, at + 1);
        return at;
    }

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        for (std::size_t at = find_named(text); at != text.size(); at = find_named(text)) {
            replacing_escaper<latex_rules>::escape(text.substr(0, at), put);
            put(command_for(text[at]));
            text.remove_prefix(at + 1);
        }
        replacing_escaper<latex_rules>::escape(text, put);
    }
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {

/// Text in LaTeX, outside formulas and `verbatim`.
inline constexpr detail::escape_option<detail::latex_escaper> latex{};

} // namespace stubble::escape
