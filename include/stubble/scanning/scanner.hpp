#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/words.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/utf8_check.hpp>
#include <stubble/scanning/vectors.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

// The one loop of every escape. Its `Rules` have a set of `special` bytes, and `replace(c)` for
// each. With `checks_utf8`, `replace` gets whole code points, and `code_point::invalid`; but only
// in text that is not plain UTF-8 (see utf8_check.hpp).
namespace stubble::detail::inline scanning {

/// What stands for a character. If it is empty, the character stays.
struct replacement {
    char text[7] = {};
    unsigned char size = 0;

    constexpr replacement() = default;

    constexpr replacement(const char* word) {
        for (; word[size] != '\0'; ++size)
            text[size] = word[size];
    }

    /// `prefix`, and then `value` in hexadecimal `digits`, and `suffix`.
    constexpr replacement(const char* prefix, char32_t value, unsigned width, const char* digits,
                          char suffix = '\0')
        : replacement(prefix) {
        while (width != 0)
            text[size++] = digits[(value >> (4 * --width)) % 16];
        if (suffix != '\0')
            text[size++] = suffix;
    }

    constexpr std::string_view view() const { return {text, size}; }
};

inline constexpr const char* lower_case_digits = "0123456789abcdef";
inline constexpr const char* upper_case_digits = "0123456789ABCDEF";

template <class Rules>
concept checks_utf8 = Rules::checks_utf8;

/// The text of each byte, be it special or not.
template <class Rules>
inline constexpr auto replacements_of = [] {
    struct {
        replacement of[256];
    } table;
    for (unsigned c = 0; c != (checks_utf8<Rules> ? 128U : 256U); ++c) {
        if (Rules::special::has(static_cast<char>(c))) {
            table.of[c] = Rules::replace(c);
        } else {
            table.of[c].text[0] = static_cast<char>(c);
            table.of[c].size = 1;
        }
    }
    return table;
}();

template <class Rules>
STUBBLE_INLINE inline char* write_byte(char* at, char c) {
    const replacement& found = replacements_of<Rules>.of[static_cast<unsigned char>(c)];
    const std::size_t size = found.size;
    STUBBLE_MEMCPY(at, &found, sizeof found);
    return at + size;
}

/// Puts the clean runs and the replacements in turn. It is the slow way, which serves any text.
template <class Rules, class Put>
constexpr void put_replaced(std::string_view text, Put& put) {
    std::size_t clean = 0;
    for (std::size_t at = 0;
         (at = scanning::find_byte<typename Rules::special>(text, at)) != text.size();) {
        const code_point found = checks_utf8<Rules>
                                     ? decode_utf8(text, at)
                                     : code_point{static_cast<unsigned char>(text[at]), 1};
        if (const replacement other = Rules::replace(found.value); other.size != 0) {
            if (at != clean)
                put(text.substr(clean, at - clean));
            put(other.view());
            clean = at + found.size;
        }
        at += found.size;
    }
    put(text.substr(clean));
}

/// `Rules` for text that is known to be plain UTF-8.
template <class Rules>
struct ascii_rules {
    using special = all_but<union_of<all_but<typename Rules::special>, beyond_ascii>>;

    static constexpr replacement replace(char32_t c) { return Rules::replace(c); }
};

/// For text with a byte beyond ASCII, under rules that check UTF-8.
template <class Rules>
char* escape_utf8(char* at, buffer& out, const char* text, std::size_t size);

/// Escapes at most 64 bytes, of which `mask` marks the special ones if they are 16 or more, and
/// reads no others. It makes its own room, and leaves the cursor within the limit.
template <class Rules>
STUBBLE_NOINLINE char* escape_marked(char* at, buffer& out, const char* text, std::size_t size,
                                     std::uint64_t mask) {
    at = out.make_room(at);
    // A byte at a time has only the one branch that is hard to predict. Where a space is special,
    // much of a text may be.
    if (size < 16 || (Rules::special::has(' ') && count_ones(mask) > 4)) {
        for (std::size_t done = 0; done != size; ++done)
            at = scanning::write_byte<Rules>(at, text[done]);
        return out.make_room(at);
    }
    // From a copy, each run can be moved as a whole block.
    constexpr std::size_t most = 64;
    char copy[2 * most]; // NOLINT(*-member-init): what lies past the text is written over again
    if (size > most / 2) {
        STUBBLE_MEMCPY(copy, text, most / 2);
        STUBBLE_MEMCPY(copy + size - most / 2, text + size - most / 2, most / 2);
    } else {
        copy_short(copy, text, size);
    }
    for (std::size_t done = 0;; mask &= mask - 1) {
        const std::size_t stop = mask != 0 ? trailing_zeros(mask) : size;
        STUBBLE_MEMCPY(at, copy + done, most);
        at += stop - done;
        if (mask == 0)
            return out.make_room(at);
        done = stop + 1;
        at = scanning::write_byte<Rules>(at, text[stop]);
    }
}

/// Escapes whole blocks for as long as another follows, and returns how many bytes that was. Under
/// rules that check UTF-8, it stops before a block with a byte beyond ASCII. After
/// each special it moves the rest of the block again, which reads into the next.
template <class Rules, class Block>
inline std::size_t escape_leading_blocks(char*& at, buffer& out, const char* text,
                                         std::size_t size) {
    constexpr std::size_t width = Block::width;
    static_assert((width + 4) * sizeof(replacement) <= buffer::slack);
    const char* const limit = out.limit;
    for (std::size_t start = 0;;) {
        if (at > limit) [[unlikely]]
            at = out.flush(at, size - start);
        out.allow_slack_after(at);
        if (size - start <= 2 * width)
            return start;
        const char* const block = text + start;
        std::uint64_t mask = Block::template copy<typename Rules::special>(at, block);
        if (checks_utf8<Rules> && mask != 0 && Block::template find<beyond_ascii>(block) != 0)
            return start;
        std::size_t done = 0;
        for (; mask != 0; mask &= mask - 1) {
            const std::size_t special = trailing_zeros(mask);
            at = scanning::write_byte<Rules>(at + (special - done), block[special]);
            done = special + 1;
            Block::move(at, block + done);
        }
        at += width - done;
        start += width;
    }
}

/// For text of less than 16 bytes.
template <class Rules, class Block>
STUBBLE_INLINE inline char* escape_short(char* at, buffer& out, const char* text,
                                         std::size_t size) {
    if (size >= 4) [[likely]] {
        const short_quarters pieces(text, size);
        pieces.store(at);
        if (!pieces.has<typename Rules::special, Block>()) [[likely]]
            return at + size;
    }
    if constexpr (checks_utf8<Rules>)
        if (short_text(text, size).find<beyond_ascii, Block>(size) != 0)
            return scanning::escape_utf8<Rules>(at, out, text, size);
    return scanning::escape_marked<Rules>(at, out, text, size, 0);
}

/// For text of at least one block.
template <class Rules, class Block>
inline char* escape_blocks(char* at, buffer& out, const char* text, std::size_t size) {
    constexpr std::size_t width = Block::width;
    const std::size_t start = scanning::escape_leading_blocks<Rules, Block>(at, out, text, size);
    text += start;
    size -= start;
    if constexpr (checks_utf8<Rules>)
        if (size > 2 * width)
            return scanning::escape_utf8<Rules>(at, out, text, size);
    const std::size_t extra = size - width;
    std::uint64_t mask = Block::template copy<typename Rules::special>(at, text);
    mask |= Block::template copy<typename Rules::special>(at + extra, text + extra) << extra;
    if constexpr (checks_utf8<Rules>)
        if (mask != 0 && scanning::find_in_blocks<beyond_ascii, Block>(text, size) != 0)
            return scanning::escape_utf8<Rules>(at, out, text, size);
    return mask == 0 ? out.make_room(at + size)
                     : scanning::escape_marked<Rules>(at, out, text, size, mask);
}

template <class Rules>
STUBBLE_INLINE_CALLEES STUBBLE_NOINLINE char* escape_baseline(char* at, buffer& out,
                                                              const char* text, std::size_t size) {
    return scanning::escape_blocks<Rules, baseline_block>(at, out, text, size);
}

#ifdef STUBBLE_HAS_AVX2_PATH
template <class Rules>
STUBBLE_INLINE_CALLEES STUBBLE_AVX2 STUBBLE_NOINLINE char*
escape_avx2(char* at, buffer& out, const char* text, std::size_t size) {
    std::size_t done = 0;
    if constexpr (!checks_utf8<Rules>)
        if (size > 4 * avx2_block::width)
            done = scanning::escape_leading_blocks<Rules, double_block<avx2_block>>(at, out, text,
                                                                                    size);
    return scanning::escape_blocks<Rules, avx2_block>(at, out, text + done, size - done);
}

/// For text that `Whole` holds in registers.
template <class Rules, class Whole>
STUBBLE_AVX2 char* escape_whole(char* at, buffer& out, const char* text, std::size_t size) {
    const Whole whole(text, size);
    whole.store(at);
    const std::uint64_t mask = whole.template find<typename Rules::special>();
    if (mask == 0) [[likely]]
        return at + size;
    if constexpr (checks_utf8<Rules>)
        if (whole.template find<beyond_ascii>() != 0)
            return scanning::escape_utf8<Rules>(at, out, text, size);
    return scanning::escape_marked<Rules>(at, out, text, size, mask);
}

template <class Rules>
STUBBLE_INLINE_CALLEES STUBBLE_AVX2 STUBBLE_NOINLINE char*
escape_quarters(char* at, buffer& out, const char* text, std::size_t size) {
    return scanning::escape_whole<Rules, avx2_quarters>(at, out, text, size);
}

template <class Rules>
STUBBLE_INLINE_CALLEES STUBBLE_AVX512 STUBBLE_NOINLINE char*
escape_avx512(char* at, buffer& out, const char* text, std::size_t size) {
    return scanning::escape_whole<Rules, masked_text<masked_load>>(at, out, text, size);
}

template <class Block>
STUBBLE_INLINE_CALLEES STUBBLE_AVX2 STUBBLE_NOINLINE bool
is_plain_utf8_with_avx2(const char* text, std::size_t size) {
    return scanning::is_plain_utf8_from_ends<Block>(text, size);
}
#endif

/// Writes one value, in the sense of `writer::value_size`.
template <class Rules>
STUBBLE_NOINLINE char* escape_scanned(char* at, buffer& out, const char* text, std::size_t size) {
#ifdef STUBBLE_USES_AVX2
    if (has_avx512() && size <= writer::value_size)
        return scanning::escape_avx512<Rules>(at, out, text, size);
    if (size >= baseline_block::width && has_avx2())
        return size <= writer::value_size ? scanning::escape_quarters<Rules>(at, out, text, size)
                                          : scanning::escape_avx2<Rules>(at, out, text, size);
#endif
    if (size < baseline_block::width)
        return scanning::escape_short<Rules, baseline_block>(at, out, text, size);
    return scanning::escape_baseline<Rules>(at, out, text, size);
}

template <class Block = baseline_block>
STUBBLE_INLINE inline bool has_only_plain_utf8(const char* text, std::size_t size) {
#ifdef STUBBLE_USES_AVX2
    if (size >= Block::width && has_avx2())
        return scanning::is_plain_utf8_with_avx2<
            std::conditional_t<Block::width != 0, avx2_block, void>>(text, size);
#endif
    return scanning::is_plain_utf8<Block>(text, size);
}

template <class Rules>
STUBBLE_NOINLINE char* escape_utf8(char* at, buffer& out, const char* text, std::size_t size) {
    writer slow{out.make_room(at), out};
    if (scanning::has_only_plain_utf8(text, size))
        return scanning::escape_scanned<ascii_rules<Rules>>(slow.at, out, text, size);
    scanning::put_replaced<Rules>({text, size}, slow);
    return slow.at;
}

} // namespace stubble::detail::inline scanning
