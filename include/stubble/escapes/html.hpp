#pragma once

#include <stubble/base/search.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/replacing_escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline escapes {

struct html_rules {
    using special = any_of<'&', '<', '>', '"', '\''>;

    static constexpr replacement replace(char32_t c) {
        switch (c) {
        case '&': return "&amp;";
        case '<': return "&lt;";
        case '>': return "&gt;";
        case '"': return "&quot;";
        case '\'': return "&#39;";
        default: return {};
        }
    }
};

struct html_escaper : replacing_escaper<html_rules> {
    static constexpr bool spares_safe_ascii = true;
    static constexpr bool spares_markup = true;

    template <class Put>
    static constexpr void undo(std::string_view text, Put& put) {
        for (std::size_t at = find_in(text, '&'); at != not_found; at = find_in(text, '&')) {
            put(text.substr(0, at));
            text.remove_prefix(at);
            const char* meant = "<>\"'&";
            while (*meant != '&' &&
                   !text.starts_with(html_rules::replace(static_cast<char32_t>(*meant)).view()))
                ++meant;
            put(std::string_view(meant, 1));
            const replacement entity = html_rules::replace(static_cast<char32_t>(*meant));
            text.remove_prefix(text.starts_with(entity.view()) ? entity.size : 1);
        }
        put(text);
    }
};

/// For where contextual HTML knows that no element can stand: an attribute, a comment, a title.
struct html_text_escaper : html_escaper {
    static constexpr bool spares_markup = false;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, html_escaper>;
};

} // namespace stubble::detail::inline escapes

namespace stubble::escape {
/// `&`, `<`, `>`, `"` and `'` become entities.
inline constexpr detail::escape_option<detail::html_escaper> html{};
} // namespace stubble::escape
