#pragma once

#include <cstddef>
#include <string_view>

namespace stubble::detail {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// One step through UTF-8 text. A byte that starts no valid sequence is a step of its own.
struct code_point {
    static constexpr char32_t invalid = 0xFFFFFFFF;

    char32_t value;
    std::size_t size;
};

constexpr bool is_continuation(char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80;
}

constexpr bool is_surrogate(char32_t unit) {
    return unit >= 0xD800 && unit <= 0xDFFF;
}

/// Whether two units of UTF-16 make one code point.
constexpr bool is_surrogate_pair(char32_t first, char32_t second) {
    return first >= 0xD800 && first < 0xDC00 && second >= 0xDC00 && second <= 0xDFFF;
}

constexpr char32_t join_surrogates(char32_t first, char32_t second) {
    return 0x10000 + (first - 0xD800) * 0x400 + (second - 0xDC00);
}

constexpr code_point decode_utf8(std::string_view text, std::size_t at) {
    const auto lead = static_cast<unsigned char>(text[at]);
    if (lead < 0x80)
        return {lead, 1};
    const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || size > text.size() - at)
        return {code_point::invalid, 1};
    char32_t value = lead & (0x7FU >> size);
    for (std::size_t i = 1; i != size; ++i) {
        if (!is_continuation(text[at + i]))
            return {code_point::invalid, 1};
        value = value << 6U | (static_cast<unsigned char>(text[at + i]) & 0x3FU);
    }
    const char32_t least = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
    if (value < least || value > 0x10FFFF || is_surrogate(value))
        return {code_point::invalid, 1};
    return {value, size};
}

/// Writes at most four bytes and returns their end.
constexpr char* encode_utf8(char* at, char32_t value) {
    if (value < 0x80) {
        *at = static_cast<char>(value);
        return at + 1;
    }
    const unsigned size = value < 0x800 ? 2 : value < 0x10000 ? 3 : 4;
    for (unsigned i = size - 1; i != 0; --i, value >>= 6U)
        at[i] = static_cast<char>(0x80U | (value & 0x3FU));
    *at = static_cast<char>((0xF00U >> size) | value);
    return at + size;
}

constexpr std::string_view first_code_points(std::string_view text, std::size_t count) {
    std::size_t at = 0;
    for (; at != text.size() && count != 0; --count)
        at += decode_utf8(text, at).size;
    return {text.data(), at};
}

} // namespace stubble::detail
