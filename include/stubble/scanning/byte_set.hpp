#pragma once

// Sets of bytes, as types, so that each kind of vector can be given its own test for them.
namespace stubble::detail::inline scanning {

/// Of ASCII only.
template <char... Bytes>
struct any_of {
    static constexpr bool has(char c) { return ((c == Bytes) || ...); }
};

/// The range may wrap from 255 to 0.
template <unsigned char First, unsigned char Last>
struct between {
    static constexpr bool has(char c) {
        return static_cast<unsigned char>(static_cast<unsigned char>(c) - First) <=
               static_cast<unsigned char>(Last - First);
    }
};

template <class... Sets>
struct union_of {
    static constexpr bool has(char c) { return (Sets::has(c) || ...); }
};

template <class Set>
struct all_but {
    static constexpr bool has(char c) { return !Set::has(c); }
};

template <unsigned char Byte>
using one_byte = between<Byte, Byte>;
using beyond_ascii = between<0x80, 0xFF>;
using controls_and_beyond_ascii = between<0x80, 0x1F>;

template <char... More>
using alphanumerics_and =
    union_of<between<'a', 'z'>, between<'A', 'Z'>, between<'0', '9'>, any_of<More...>>;

} // namespace stubble::detail::inline scanning
