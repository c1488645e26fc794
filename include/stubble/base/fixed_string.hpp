#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble {

/// A string of `Size` characters that can be a template argument.
template <std::size_t Size>
struct fixed_string {
    char chars[Size + 1] = {};

    constexpr fixed_string() = default;

    template <class Char>
        requires(std::is_same_v<Char, char> || std::is_same_v<Char, char8_t>)
    constexpr fixed_string(const Char (&literal)[Size + 1]) {
#ifdef STUBBLE_ON_GCC
        // Far cheaper for g++ than a loop, whose length it also limits. clang cannot cast a
        // literal.
        *this = STUBBLE_BIT_CAST(fixed_string, literal);
#else
        if constexpr (std::is_same_v<Char, char>)
            detail::copy_chars(chars, literal, Size);
        else
            for (std::size_t at = 0; at != Size; ++at)
                chars[at] = static_cast<char>(literal[at]);
#endif
    }

    static constexpr std::size_t size() { return Size; }
    constexpr const char* data() const { return chars; }
    constexpr std::string_view view() const { return {chars, Size}; }
    constexpr operator std::string_view() const { return {chars, Size}; }

    friend constexpr bool operator==(const fixed_string& left, std::string_view right) {
        return left.view() == right;
    }

    template <std::size_t Other>
    constexpr bool operator==(const fixed_string<Other>& right) const {
        return view() == right.view();
    }
};

template <class Char, std::size_t Size>
fixed_string(const Char (&)[Size]) -> fixed_string<Size - 1>;

/// Joins two strings.
template <std::size_t Left, std::size_t Right>
constexpr auto operator+(const fixed_string<Left>& left, const fixed_string<Right>& right) {
    fixed_string<Left + Right> joined;
    detail::copy_chars(joined.chars, left.chars, Left);
    detail::copy_chars(joined.chars + Left, right.chars, Right);
    return joined;
}

template <std::size_t Left, std::size_t Right>
constexpr auto operator+(const fixed_string<Left>& left, const char (&right)[Right]) {
    return left + fixed_string<Right - 1>(right);
}

template <std::size_t Left, std::size_t Right>
constexpr auto operator+(const char (&left)[Left], const fixed_string<Right>& right) {
    return fixed_string<Left - 1>(left) + right;
}

namespace detail {

template <std::size_t Size>
constexpr fixed_string<Size> make_fixed_string(const char* from) {
    fixed_string<Size> result;
    detail::copy_chars(result.chars, from, Size);
    result.chars[Size] = '\0'; // unless it is assigned, clang may print the string as numbers
    return result;
}

} // namespace detail
} // namespace stubble
