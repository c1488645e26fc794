#pragma once

// `snake_case` and its like, which cut a name into words and join them again.

#include <stubble/base/types.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/helpers/text/letter_case.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/spell.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

enum class letter_class : unsigned char { separator, digit, lower, upper };

/// A character beyond ASCII that has no case counts as a small letter.
constexpr letter_class class_of(char32_t c) {
    if (c >= 0x80)
        return is_unicode_space(c)     ? letter_class::separator
               : lower_case_of(c) != c ? letter_class::upper
                                       : letter_class::lower;
    return c >= 'a' && c <= 'z'   ? letter_class::lower
           : c >= 'A' && c <= 'Z' ? letter_class::upper
           : c >= '0' && c <= '9' ? letter_class::digit
                                  : letter_class::separator;
}

/// `Separator` may be 0. The words from number `FirstCapital` on begin with a capital.
template <char Separator, std::size_t FirstCapital>
struct identifier_case : builtin<1> {
    static constexpr std::string_view usage = "a printable value";
    using forms = types<as_printed>;

    template <class Rules, printable<Rules> T>
    static constexpr auto apply(const T& value) {
        return model::stream([&](auto& put) { put_words(printing::spelled<Rules>(value), put); });
    }

    /// A capital begins a word, unless it stands within a run of capitals such as `HTTP`.
    static constexpr bool begins_word(letter_class before, letter_class own,
                                      std::string_view rest) {
        return before == letter_class::separator ||
               (own == letter_class::upper &&
                (before != letter_class::upper ||
                 (!rest.empty() && class_of(decode_utf8(rest, 0).value) == letter_class::lower)));
    }

    /// Moves up to seven small ASCII letters in one step. `text` has at least eight bytes.
    STUBBLE_INLINE static constexpr char* move_small_letters(std::string_view& text, char* at) {
        const std::uint64_t word = load_word(text.data());
        const std::uint64_t others = ~bytes_between<'a', 'z'>(word) & high_bits;
        const std::size_t count = trailing_zeros(others | std::uint64_t{1} << 63U) / 8;
        output::store_word(at, word);
        text.remove_prefix(count);
        return at + count;
    }

    STUBBLE_INLINE static constexpr char* write_letter(char* at, char32_t letter, bool is_capital) {
        return encode_utf8(at, is_capital ? title_case_of(letter) : lower_case_of(letter));
    }

    template <class Put>
    static constexpr void put_words(std::string_view text, Put& put) {
        letter_class before = letter_class::separator;
        std::size_t words = 0;
        while (!text.empty())
            output::put_direct<80>(put, [&](char* at) {
                for (const char* const start = at; !text.empty() && at - start < 64;) {
                    if (before == letter_class::lower && text.size() >= 8)
                        at = move_small_letters(text, at);
                    const code_point found = decode_utf8(text, 0);
                    const char byte = text[0];
                    const letter_class own = class_of(found.value);
                    text.remove_prefix(found.size);
                    const bool is_first = begins_word(std::exchange(before, own), own, text);
                    if (own == letter_class::separator)
                        continue;
                    if (is_first && words++ != 0 && Separator != 0)
                        *at++ = Separator;
                    if (found.value == code_point::invalid)
                        *at++ = byte;
                    else
                        at = write_letter(at, found.value, is_first && words > FirstCapital);
                }
                return at;
            });
    }
};

using snake_case = identifier_case<'_', any_count>;
using kebab_case = identifier_case<'-', any_count>;
using camel_case = identifier_case<'\0', 1>;
using pascal_case = identifier_case<'\0', 0>;

} // namespace stubble::detail::helpers
