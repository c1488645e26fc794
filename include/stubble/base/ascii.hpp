#pragma once

// Character classes that, unlike <cctype>, are constexpr and ignore the locale.
namespace stubble::detail {

constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

constexpr bool is_alphanumeric(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

constexpr bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr char to_lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}

constexpr bool is_hex_digit(char c) {
    return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'f');
}

/// The quote that is open after `c`, if `open` was before it. Zero stands for none.
constexpr char quote_after(char open, char c) {
    if (open == 0)
        return c == '"' || c == '\'' ? c : '\0';
    return c == open ? '\0' : open;
}

} // namespace stubble::detail
