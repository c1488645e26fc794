#pragma once

#include <stubble/base/config.hpp>

#include <cstddef>
#include <cstdint>

// A block copies `width` bytes and returns a mask of those that HTML must escape: one bit, in
// `bits_per_byte`, for each. Vector extensions stand in for <immintrin.h>, which takes a second to
// compile.
namespace stubble::detail {

constexpr std::uint64_t little_endian(std::uint64_t word) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

template <class Word>
STUBBLE_INLINE inline std::uint64_t load_little_endian(const char* from) {
    std::uint64_t word = 0;
    __builtin_memcpy(&word, from, sizeof(Word));
    return little_endian(word);
}

/// Eight bytes at a time, in ordinary registers.
struct portable_block {
    static constexpr std::size_t width = 16;
    static constexpr unsigned bits_per_byte = 1;

    STUBBLE_INLINE static std::uint64_t mask(std::uint64_t word) {
        constexpr std::uint64_t ones = 0x0101010101010101;
        constexpr std::uint64_t low_bits = ones * 0x7F;
        const auto nonzero = [](std::uint64_t x) { return ((x & low_bits) + low_bits) | x; };
        const std::uint64_t high_bits =
            ~(nonzero((word | ones) ^ (ones * '\'')) & nonzero((word | ones * 2) ^ (ones * '>')) &
              nonzero(word ^ (ones * '"'))) &
            ~low_bits;
        return high_bits * 0x0002040810204081 >> 56U; // gathers them in the top byte
    }

    STUBBLE_INLINE static std::uint64_t store(char* to, std::uint64_t low, std::uint64_t high) {
        const std::uint64_t words[] = {little_endian(low), little_endian(high)};
        __builtin_memcpy(to, words, width);
        return mask(low) | mask(high) << 8U;
    }

    static std::uint64_t copy(char* to, const char* from) {
        return store(to, load_little_endian<std::uint64_t>(from),
                     load_little_endian<std::uint64_t>(from + 8));
    }
};

#if defined(__SSE2__) || (defined(__ARM_NEON) && defined(__AARCH64EL__))

/// SSE2 on x86, NEON on AArch64.
struct vector_block {
    using bytes = char __attribute__((vector_size(16)));
    using words = std::uint64_t __attribute__((vector_size(16)));
    static constexpr std::size_t width = 16;

#ifdef __SSE2__
    static constexpr unsigned bits_per_byte = 1;

    STUBBLE_INLINE static std::uint64_t to_mask(bytes hits) {
        return static_cast<unsigned>(__builtin_ia32_pmovmskb128(hits));
    }
#else
    static constexpr unsigned bits_per_byte = 4;

    STUBBLE_INLINE static std::uint64_t to_mask(bytes hits) {
        using pairs = std::uint16_t __attribute__((vector_size(16)));
        using narrowed = std::uint8_t __attribute__((vector_size(8)));
        const auto nibbles =
            __builtin_convertvector(__builtin_bit_cast(pairs, hits) >> 4, narrowed);
        return __builtin_bit_cast(std::uint64_t, nibbles) & 0x1111111111111111;
    }
#endif

    /// `&` and `'` differ in one bit, and so do `<` and `>`.
    STUBBLE_INLINE static std::uint64_t store(char* to, bytes text) {
        __builtin_memcpy(to, &text, width);
        return to_mask(
            __builtin_bit_cast(bytes, ((text | 1) == '\'') | ((text | 2) == '>') | (text == '"')));
    }

    STUBBLE_INLINE static std::uint64_t store(char* to, std::uint64_t low, std::uint64_t high) {
        return store(to, __builtin_bit_cast(bytes, words{low, high}));
    }

    static std::uint64_t copy(char* to, const char* from) {
        bytes text;
        __builtin_memcpy(&text, from, width);
        return store(to, text);
    }
};

using baseline_block = vector_block;
#else
using baseline_block = portable_block;
#endif

#if defined(__x86_64__) && defined(__SSE2__)
#define STUBBLE_HAS_AVX2_PATH 1

struct avx2_block {
    using bytes = char __attribute__((vector_size(32)));
    static constexpr std::size_t width = 32;
    static constexpr unsigned bits_per_byte = 1;

    /// The five characters differ in their low four bits, so one shuffle finds them all.
    [[gnu::target("avx2")]] static std::uint64_t copy(char* to, const char* from) {
        const bytes by_low_bits = {1, 0, '"', 0, 0, 0, '&', '\'', 0, 0, 0, 0, '<', 0, '>', 0,
                                   1, 0, '"', 0, 0, 0, '&', '\'', 0, 0, 0, 0, '<', 0, '>', 0};
        bytes text;
        __builtin_memcpy(&text, from, width);
        __builtin_memcpy(to, &text, width);
        const auto hits = __builtin_ia32_pshufb256(by_low_bits, text) == text;
        return static_cast<unsigned>(__builtin_ia32_pmovmskb256(__builtin_bit_cast(bytes, hits)));
    }
};

/// Two at a time, which halves the branches on long text.
struct avx2_double_block {
    static constexpr std::size_t width = 2 * avx2_block::width;
    static constexpr unsigned bits_per_byte = 1;

    [[gnu::target("avx2")]] static std::uint64_t copy(char* to, const char* from) {
        constexpr std::size_t half = avx2_block::width;
        const std::uint64_t first = avx2_block::copy(to, from);
        return first | avx2_block::copy(to + half, from + half) << half;
    }
};
#endif

} // namespace stubble::detail
