#pragma once

#include <stubble/escapes/scanning/byte_set.hpp>
#include <stubble/escapes/scanning/portable_block.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>

// The blocks that use vector registers. Vector extensions stand in for <immintrin.h>, which takes a
// second to compile.
namespace stubble::detail::inline escapes {

#if !defined(STUBBLE_PORTABLE) &&                                                                  \
    (defined(__SSE2__) || (defined(__ARM_NEON) && defined(__AARCH64EL__)))

/// SSE2 on x86, NEON on AArch64.
struct vector_block {
    using bytes = signed char __attribute__((vector_size(16)));
    using wrapping = unsigned char __attribute__((vector_size(16)));
    using words = std::uint64_t __attribute__((vector_size(16)));
    static constexpr std::size_t width = 16;

    template <char... Bytes>
    STUBBLE_INLINE static bytes hits(bytes text, any_of<Bytes...>) {
        return (__builtin_bit_cast(bytes, text == static_cast<signed char>(Bytes)) | ...);
    }

    /// Moves the range down to the lowest signed values, so that one comparison finds it.
    template <unsigned char First, unsigned char Last>
    STUBBLE_INLINE static bytes hits(bytes text, between<First, Last>) {
        const wrapping moved =
            __builtin_bit_cast(wrapping, text) + static_cast<unsigned char>(0x80 - First);
        return __builtin_bit_cast(bytes, __builtin_bit_cast(bytes, moved) <
                                             static_cast<signed char>(Last - First - 0x7F));
    }

    template <class... Sets>
    STUBBLE_INLINE static bytes hits(bytes text, union_of<Sets...>) {
        return (hits(text, Sets{}) | ...);
    }

    template <class Set>
    STUBBLE_INLINE static bytes hits(bytes text, all_but<Set>) {
        return ~hits(text, Set{});
    }

    STUBBLE_INLINE static std::uint64_t to_mask(bytes found) {
#ifdef __SSE2__
        using chars = char __attribute__((vector_size(16)));
        return static_cast<unsigned>(__builtin_ia32_pmovmskb128(__builtin_bit_cast(chars, found)));
#else
        const auto halves = __builtin_bit_cast(words, found);
        return (halves[0] | halves[1]) == 0
                   ? 0
                   : gather_high_bits(halves[0]) | gather_high_bits(halves[1]) << 8U;
#endif
    }

    template <class Set>
    STUBBLE_INLINE static std::uint64_t find(std::uint64_t low, std::uint64_t high) {
        return to_mask(hits(__builtin_bit_cast(bytes, words{low, high}), Set{}));
    }

    template <class Set>
    static std::uint64_t find(const char* from) {
        bytes text;
        STUBBLE_MEMCPY(&text, from, width);
        return to_mask(hits(text, Set{}));
    }

    template <class Set>
    static std::uint64_t copy(char* to, const char* from) {
        bytes text;
        STUBBLE_MEMCPY(&text, from, width);
        STUBBLE_MEMCPY(to, &text, width);
        return to_mask(hits(text, Set{}));
    }

    static void move(char* to, const char* from) { STUBBLE_MEMCPY(to, from, width); }
};

using baseline_block = vector_block;
#else
using baseline_block = portable_block;
#endif

// On Windows, g++ does not align the stack for vectors of 32 bytes.
#if !defined(STUBBLE_PORTABLE) && defined(__x86_64__) && defined(__SSE2__) && !defined(_WIN32)
#define STUBBLE_HAS_AVX2_PATH 1
#define STUBBLE_AVX2 __attribute__((target("avx2")))

/// For each value of the low four bits, one byte of a set that has them.
struct nibble_table {
    char bytes[32] = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};

    constexpr bool has(char c) const { return bytes[c % 16] == c; }
};

template <char... Bytes>
inline constexpr nibble_table nibbles_of = [] {
    nibble_table table;
    for (const char c : {Bytes...})
        table.bytes[c % 16] = table.bytes[c % 16 + 16] = c;
    return table;
}();

struct avx2_block {
    using bytes = char __attribute__((vector_size(32)));
    using wrapping = unsigned char __attribute__((vector_size(32)));
    using signed_bytes = signed char __attribute__((vector_size(32)));
    static constexpr std::size_t width = 32;

    template <unsigned char First, unsigned char Last>
    STUBBLE_AVX2 static bytes hits(bytes text, between<First, Last>) {
        constexpr auto distance = static_cast<unsigned char>(0x80 - First);
        const auto moved =
            __builtin_bit_cast(signed_bytes, __builtin_bit_cast(wrapping, text) + distance);
        return __builtin_bit_cast(bytes, moved < static_cast<signed char>(Last - First - 0x7F));
    }

    /// One shuffle finds all the bytes that differ in their low four bits.
    template <char... Bytes>
    STUBBLE_AVX2 static bytes hits(bytes text, any_of<Bytes...>) {
        const bytes looked_up =
            __builtin_ia32_pshufb256(__builtin_bit_cast(bytes, nibbles_of<Bytes...>), text);
        return (__builtin_bit_cast(bytes, looked_up == text) | ... |
                (std::bool_constant<nibbles_of<Bytes...>.has(Bytes)>::value
                     ? bytes{}
                     : __builtin_bit_cast(bytes, text == Bytes)));
    }

    template <class... Sets>
    STUBBLE_AVX2 static bytes hits(bytes text, union_of<Sets...>) {
        return (hits(text, Sets{}) | ...);
    }

    template <class Set>
    STUBBLE_AVX2 static bytes hits(bytes text, all_but<Set>) {
        return __builtin_bit_cast(bytes, hits(text, Set{}) == 0);
    }

    template <class Set>
    STUBBLE_AVX2 static std::uint64_t find(const char* from) {
        bytes text;
        STUBBLE_MEMCPY(&text, from, width);
        return static_cast<unsigned>(__builtin_ia32_pmovmskb256(hits(text, Set{})));
    }

    template <class Set>
    STUBBLE_AVX2 static std::uint64_t copy(char* to, const char* from) {
        bytes text;
        STUBBLE_MEMCPY(&text, from, width);
        STUBBLE_MEMCPY(to, &text, width);
        return static_cast<unsigned>(__builtin_ia32_pmovmskb256(hits(text, Set{})));
    }

    STUBBLE_AVX2 static void move(char* to, const char* from) {
        bytes text;
        STUBBLE_MEMCPY(&text, from, width);
        STUBBLE_MEMCPY(to, &text, width);
    }
};

inline bool has_avx2() {
    return __builtin_cpu_supports("avx2");
}
#endif

/// Two blocks at a time, which halves the branches on long text.
template <class Block>
struct double_block {
    static constexpr std::size_t width = 2 * Block::width;

    template <class Set>
    static std::uint64_t find(const char* from) {
        return Block::template find<Set>(from) | Block::template find<Set>(from + Block::width)
                                                     << Block::width;
    }

    template <class Set>
    static std::uint64_t copy(char* to, const char* from) {
        const std::uint64_t first = Block::template copy<Set>(to, from);
        return first | Block::template copy<Set>(to + Block::width, from + Block::width)
                           << Block::width;
    }

    static void move(char* to, const char* from) {
        Block::move(to, from);
        Block::move(to + Block::width, from + Block::width);
    }
};

} // namespace stubble::detail::inline escapes
