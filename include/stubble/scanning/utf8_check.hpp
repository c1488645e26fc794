#pragma once

// Tells whether text is *plain UTF-8*: valid, and without the few code points beyond ASCII that
// some escape replaces. Such text can be escaped as if its bytes beyond ASCII were letters.

#include <stubble/base/copy.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline scanning {

/// It may err on the safe side for the neighbours of those code points.
constexpr bool is_plain_code_point(char32_t c) {
    return c != code_point::invalid && (c < 0x80 || c > 0x9F) && (c | 1U) != 0x2029 &&
           (c | 0x101U) != 0xFFFF;
}

constexpr bool is_plain_utf8_by_code_points(std::string_view text) {
    for (std::size_t at = 0; at != text.size();) {
        const code_point found = decode_utf8(text, at);
        if (!is_plain_code_point(found.value))
            return false;
        at += found.size;
    }
    return true;
}

/// `Block::has_utf8_fault(from)` judges a block, for which it also reads the three bytes before it.
/// Text of at most two bytes more than a block is judged in a copy, which has zeros around it.
template <class Block>
inline bool is_short_plain_utf8(const char* text, std::size_t size) {
    constexpr std::size_t width = Block::width;
    char copy[3 * width] = {};
    detail::copy_short(copy + width, text, size < width ? size : width);
    if (size > width)
        detail::copy_short(copy + 2 * width, text + width, (size - width) % 4);
    bool has_fault = false;
    for (std::size_t at = 0; at <= size; at += width)
        has_fault = Block::has_utf8_fault(copy + width + at) || has_fault;
    return !has_fault;
}

/// The last block is pulled back, so that it ends with the text.
template <class Block>
inline bool has_utf8_fault_from(std::size_t at, const char* text, std::size_t size) {
    constexpr std::size_t width = Block::width;
    bool has_fault = false;
    for (; at < size; at += width)
        has_fault =
            Block::has_utf8_fault(text + (at + width < size ? at : size - width)) || has_fault;
    return has_fault;
}

inline bool ends_within_sequence(const char* text, std::size_t size) {
    const auto from_end = [&](std::size_t count) {
        return static_cast<unsigned char>(text[size - count]);
    };
    return from_end(1) >= 0xC0 || from_end(2) >= 0xE0 || from_end(3) >= 0xF0;
}

template <class Block>
inline bool is_plain_utf8(const char* text, std::size_t size) {
    if constexpr (!requires { Block::has_utf8_fault(text); }) {
        return is_plain_utf8_by_code_points({text, size});
    } else {
        if (size < Block::width + 3)
            return scanning::is_short_plain_utf8<Block>(text, size);
        // The first block begins at the fourth byte, so that it has three before it.
        for (std::size_t at = 0; at < 3;) {
            const code_point found = decode_utf8({text, size}, at);
            if (!is_plain_code_point(found.value))
                return false;
            at += found.size;
        }
        return !scanning::has_utf8_fault_from<Block>(3, text, size) &&
               !ends_within_sequence(text, size);
    }
}

/// For text of at least 16 bytes, and a block that can judge its ends. That spares the copy and the
/// decoding, whose branches are hard to predict.
template <class Block>
inline bool is_plain_utf8_from_ends(const char* text, std::size_t size) {
    constexpr std::size_t both_ends = 29;
    bool has_fault = Block::has_utf8_fault_in_ends(text, size < both_ends ? size : both_ends);
    if (size >= Block::width + 3)
        has_fault = scanning::has_utf8_fault_from<Block>(both_ends, text, size) || has_fault;
    else if (size > both_ends)
        has_fault = Block::has_utf8_fault_in_ends(text, size) || has_fault;
    return !has_fault && !ends_within_sequence(text, size);
}

} // namespace stubble::detail::inline scanning
