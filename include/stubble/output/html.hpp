#pragma once

#include <stubble/base/config.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/html_blocks.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

// Fast HTML escaping. Nothing here reads outside its input.
namespace stubble::detail {

struct html_entity {
    char text[7];
    unsigned char size;
};

/// Indexed by the low four bits of a character that needs escaping.
inline constexpr html_entity html_entities[16] = {
    {}, {}, {"&quot;", 6}, {}, {}, {}, {"&amp;", 5}, {"&#39;", 5},
    {}, {}, {},            {}, {"&lt;", 4}, {}, {"&gt;", 4}, {}};

STUBBLE_INLINE inline char* write_entity(char* at, char special) {
    const html_entity& entity = html_entities[static_cast<unsigned char>(special) % 16];
    const std::size_t size = entity.size;
    __builtin_memcpy(at, &entity, sizeof entity);
    return at + size;
}

/// Copies whole blocks, and after each entity copies the rest of the block again.
template <class Block>
inline char* escape_html_blocks(char* at, buffer& out, const char* text, std::size_t size) {
    constexpr std::size_t width = Block::width;
    static_assert(width * 8 <= buffer::slack);

    // A block that would run past the input is read from this copy of its end.
    char tail[2 * width] = {};
    const std::size_t tail_start = size >= width ? size - width : 0;
    if (size >= width)
        Block::copy(tail, text + tail_start);
    else
        copy_short(tail, text, size);
    const auto block_at = [&](std::size_t offset) {
        return offset <= tail_start && size >= width ? text + offset : tail + (offset - tail_start);
    };

    const char* const limit = out.limit;
    for (std::size_t start = 0; start < size; start += width) {
        if (at > limit) [[unlikely]]
            at = out.flush(at, size - start);
        std::size_t done = start;
        for (std::uint64_t mask = Block::copy(at, block_at(start)); mask != 0; mask &= mask - 1) {
            const std::size_t special =
                start + static_cast<unsigned>(__builtin_ctzll(mask)) / Block::bits_per_byte;
            at = write_entity(at + (special - done), text[special]);
            done = special + 1;
            Block::copy(at, block_at(done));
        }
        at += (size - start < width ? size : start + width) - done;
    }
    return at > limit ? out.flush(at) : at;
}

[[gnu::flatten]] STUBBLE_NOINLINE inline char*
escape_html_baseline(char* at, buffer& out, const char* text, std::size_t size) {
    return escape_html_blocks<baseline_block>(at, out, text, size);
}

#ifdef STUBBLE_HAS_AVX2_PATH
[[gnu::target("avx2"), gnu::flatten]] STUBBLE_NOINLINE inline char*
escape_html_avx2(char* at, buffer& out, const char* text, std::size_t size) {
    return escape_html_blocks<avx2_block>(at, out, text, size);
}
#endif

/// Copies up to 16 bytes with loads that overlap, and tells whether none needs escaping.
template <class Block>
STUBBLE_INLINE inline bool copy_if_clean(char* at, const char* text, std::size_t size) {
    if (size >= 8) {
        const auto first = load<std::uint64_t>(text);
        const auto last = load<std::uint64_t>(text + size - 8);
        __builtin_memcpy(at, &first, 8);
        __builtin_memcpy(at + size - 8, &last, 8);
        return !Block::any(first, last);
    }
    if (size >= 4) {
        const auto first = load<std::uint32_t>(text);
        const auto last = load<std::uint32_t>(text + size - 4);
        __builtin_memcpy(at, &first, 4);
        __builtin_memcpy(at + size - 4, &last, 4);
        return !Block::any(first, last);
    }
    if (size == 0)
        return true;
    const std::uint64_t first = static_cast<unsigned char>(at[0] = text[0]);
    const std::uint64_t middle = static_cast<unsigned char>(at[size / 2] = text[size / 2]);
    const std::uint64_t last = static_cast<unsigned char>(at[size - 1] = text[size - 1]);
    return !Block::any(first | middle << 8U, last);
}

/// Writes one value, in the sense of `writer::value_size`.
STUBBLE_NOINLINE inline char* escape_html(char* at, buffer& out, const char* text,
                                          std::size_t size) {
    if (size <= 16 && copy_if_clean<baseline_block>(at, text, size))
        return at + size;
#ifdef STUBBLE_HAS_AVX2_PATH
    if (size >= avx2_block::width && __builtin_cpu_supports("avx2"))
        return escape_html_avx2(at, out, text, size);
#endif
    return escape_html_baseline(at, out, text, size);
}

} // namespace stubble::detail
