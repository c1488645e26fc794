#pragma once

// The ways to escape a value in the text of Markdown.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/escapes/markdown.hpp>
#include <stubble/formats/writing/marked_text.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

/// Stands in an *outline* for a byte of a value that will be escaped. An outline is text as
/// Markdown will see it, with a byte for each byte.
inline constexpr char escaped_byte = '%';

/// What each byte of a value is in an outline. A test for each could not be predicted.
inline constexpr auto outline_bytes = [] {
    struct {
        char of[256];
    } table{};
    for (unsigned c = 0; c != 256; ++c)
        table.of[c] = is_alphanumeric(static_cast<char>(c)) ? static_cast<char>(c) : escaped_byte;
    return table;
}();

/// Whether a value at `at` would go on with the name of a tag or of a character reference.
constexpr bool continues_name(std::string_view text, std::size_t at) {
    constexpr std::size_t longest = 40;
    std::size_t start = at;
    while (start != 0 && at - start != longest &&
           (is_alphanumeric(text[start - 1]) || contains("-/#", text[start - 1])))
        --start;
    return start != 0 &&
           (text[start - 1] == '<' ||
            (text[start - 1] == '&' &&
             without_leading(text.substr(at, longest), is_alphanumeric).starts_with(';')));
}

constexpr void put_outline(const marked_text& line, text_buffer& outline) {
    line.for_each_run(0, line.size(), [&](value_class kind, std::string_view run, std::size_t at) {
        if (kind == value_class::raw)
            return outline(run);
        char* const to = outline.room_for(run.size());
        for (std::size_t index = 0; index != run.size(); ++index)
            to[index] = outline_bytes.of[static_cast<unsigned char>(run[index])];
        to[0] = continues_name(line.chars(), at) ? escaped_byte : to[0];
        outline.end_at(to + run.size());
    });
}

template <class Special>
struct reference_rules {
    using special = Special;

    static constexpr replacement replace(char32_t c) {
        return c == 0 ? "\xEF\xBF\xBD" : replacement("&#x", c, 2, upper_case_digits, ';');
    }
};

/// Character references are right in HTML too, and leave no mark for an open construct to end at.
using cautious_rules = reference_rules<all_but<union_of<alphanumerics_and<','>, beyond_ascii>>>;

/// In a link, cmark decodes character references before it looks at backslashes.
template <class Rules>
struct title_rules : Rules {
    static constexpr replacement replace(char32_t c) {
        return c == '&' ? "&amp;" : c == '\\' ? "\\\\" : Rules::replace(c);
    }
};

template <class Rules>
struct destination_rules {
    using special = union_of<typename Rules::special, any_of<' '>>;

    static constexpr replacement replace(char32_t c) {
        return c == ' ' ? "&#32;" : c == '\\' ? "%5C" : Rules::replace(c);
    }
};

struct table_code_rules {
    using special = any_of<'|'>;

    static constexpr replacement replace(char32_t) { return "\\|"; }
};

/// Beside such a character `*` is no emphasis, and U+FEFF is dropped at the start of a document.
constexpr bool is_wide_space(char32_t c) {
    return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F ||
           c == 0x3000 || c == 0xFEFF;
}

constexpr void put_reference(char32_t c, text_buffer& out) {
    out("&");
    out(replacement("#x", c, c > 0xFF ? 4 : 2, upper_case_digits, ';').view());
}

/// How many bytes at the start of `value` go on with a bare URL as they are.
constexpr std::size_t size_in_bare_url(std::string_view value) {
    const bool may_have_reference = contains(value, ';');
    std::size_t at = 0;
    for (; at != value.size(); ++at) {
        const char c = value[at];
        const bool is_within_word = at != 0 && at + 1 != value.size() &&
                                    is_alphanumeric(value[at - 1]) &&
                                    is_alphanumeric(value[at + 1]);
        if (!is_alphanumeric(c) && (c & 0x80) == 0 && !contains("-./:?=#+,@%", c) &&
            (c != '_' || !is_within_word) && (c != '&' || may_have_reference))
            break;
    }
    return at;
}

} // namespace stubble::detail::formats
