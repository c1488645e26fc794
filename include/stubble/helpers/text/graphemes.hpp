#pragma once

// Measures text as a terminal shows it. A grapheme is what a reader takes for one character
// (Unicode Standard Annex 29). It takes the columns of its code points, as in glibc's `wcswidth`,
// unless it is an emoji, which takes two however many code points it has (Technical Standard 51).

#include <stubble/base/ascii.hpp>
#include <stubble/helpers/text/code_points.hpp>
#include <stubble/helpers/text/width_table.hpp>

#include <cstddef>
#include <iterator>
#include <string_view>

namespace stubble::detail::helpers {

struct character_traits {
    grapheme_class is;
    unsigned char columns;
};

constexpr character_traits traits_of_character(char32_t c) {
    if (c == code_point::invalid || (c >= ' ' && c < 0x7F))
        return {grapheme_class::other, 1};
    std::size_t low = 0;
    for (std::size_t high = std::size(character_ranges); high - low > 1;) {
        const std::size_t middle = (low + high) / 2;
        (character_ranges[middle] >> 8U <= c ? low : high) = middle;
    }
    return {static_cast<grapheme_class>(character_ranges[low] >> 4U & 0xFU),
            static_cast<unsigned char>(character_ranges[low] & 0xFU)};
}

/// Rules GB3 to GB9b, which look only at two neighbours.
constexpr bool stay_together(grapheme_class before, grapheme_class after) {
    using enum grapheme_class;
    if (before <= control || after <= control)
        return before == carriage_return && after == line_feed;
    return after == extend || after == joiner || after == spacing_mark || before == prepend ||
           (before == hangul_l && after >= hangul_l && after != hangul_t) ||
           ((before == hangul_lv || before == hangul_v) &&
            (after == hangul_v || after == hangul_t)) ||
           ((before == hangul_lvt || before == hangul_t) && after == hangul_t);
}

/// Asks for the wide, coloured form of a symbol.
inline constexpr char32_t emoji_selector = 0xFE0F;

constexpr bool is_skin_tone(char32_t c) {
    return c >= 0x1F3FB && c <= 0x1F3FF;
}

constexpr bool is_on_keycap(char c) {
    return is_digit(c) || c == '#' || c == '*';
}

/// The first grapheme of `text`, which is not empty.
constexpr measured_text first_grapheme(std::string_view text) {
    using enum grapheme_class;
    const code_point start = decode_utf8(text, 0);
    character_traits before = traits_of_character(start.value);
    measured_text found{start.size, before.columns};
    bool is_emoji = before.is == pictograph;
    bool is_half_flag = before.is == regional_indicator;
    while (found.size != text.size()) {
        const code_point next = decode_utf8(text, found.size);
        const character_traits after = traits_of_character(next.value);
        const bool joins_emoji = is_emoji && before.is == joiner && after.is == pictograph;
        const bool ends_flag = is_half_flag && after.is == regional_indicator;
        if (!stay_together(before.is, after.is) && !joins_emoji && !ends_flag)
            break;
        const bool makes_emoji = joins_emoji || (is_emoji && is_skin_tone(next.value)) ||
                                 (next.value == emoji_selector &&
                                  (is_emoji || (found.size == 1 && is_on_keycap(text[0]))));
        found.width = makes_emoji ? 2 : found.width + after.columns;
        is_emoji = after.is == pictograph ||
                   (is_emoji && before.is != joiner && (after.is == extend || after.is == joiner));
        is_half_flag = after.is == regional_indicator && !ends_flag;
        found.size += next.size;
        before = after;
    }
    return found;
}

template <>
struct text_measure<1> {
    static constexpr measured_text up_to(std::string_view text, std::size_t most) {
        measured_text so_far;
        while (so_far.size != text.size()) {
            const measured_text next = first_grapheme(text.substr(so_far.size));
            if (next.width > most - so_far.width)
                break;
            so_far = {so_far.size + next.size, so_far.width + next.width};
        }
        return so_far;
    }
};

} // namespace stubble::detail::helpers
