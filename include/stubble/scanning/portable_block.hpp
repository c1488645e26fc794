#pragma once

#include <stubble/output/words.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>

// A block finds the bytes of a set among `width` of them, and returns a bit for each.
namespace stubble::detail::inline scanning {

/// Eight bytes at a time, in ordinary registers.
struct portable_block {
    static constexpr std::size_t width = 16;

    template <char... Bytes>
    STUBBLE_INLINE static std::uint64_t hits(std::uint64_t word, any_of<Bytes...>) {
        // Adding 0x7F sets the high bit of each byte that differs.
        return ~(word | ((((word & ~high_bits) ^ each_byte * Bytes) + ~high_bits) & ...));
    }

    template <unsigned char First, unsigned char Last>
    STUBBLE_INLINE static std::uint64_t hits(std::uint64_t word, between<First, Last>) {
        return output::bytes_between<First, Last>(word);
    }

    template <class... Sets>
    STUBBLE_INLINE static std::uint64_t hits(std::uint64_t word, union_of<Sets...>) {
        return (hits(word, Sets{}) | ...);
    }

    template <class Set>
    STUBBLE_INLINE static std::uint64_t hits(std::uint64_t word, all_but<Set>) {
        return ~hits(word, Set{});
    }

    template <class Set>
    STUBBLE_INLINE static std::uint64_t find(std::uint64_t low, std::uint64_t high) {
        return output::gather_high_bits(hits(low, Set{})) |
               output::gather_high_bits(hits(high, Set{})) << 8U;
    }

    template <class Set>
    static std::uint64_t find(const char* from) {
        return find<Set>(load_word(from), load_word(from + 8));
    }

    template <class Set>
    static std::uint64_t copy(char* to, const char* from) {
        const std::uint64_t mask = find<Set>(from);
        move(to, from);
        return mask;
    }

    static void move(char* to, const char* from) { STUBBLE_MEMCPY(to, from, width); }
};

} // namespace stubble::detail::inline scanning
