#pragma once

#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// The searches of `std::string_view` compare an address with null, which g++ cannot do in a
// constant expression under -fsanitize=undefined. These compare only characters there.
namespace stubble::detail {

inline constexpr std::size_t not_found = std::string_view::npos;

/// The first `wanted` in [from, end), or `end`.
constexpr unsigned index_of(char wanted, const char* text, unsigned from, unsigned end) {
#ifdef STUBBLE_CONSTANT_MEMCHR
    const char* const found = STUBBLE_CONSTANT_MEMCHR(text + from, wanted, end - from);
    return found != nullptr ? static_cast<unsigned>(found - text) : end;
#else
    while (from != end && text[from] != wanted)
        ++from;
    return from;
#endif
}

constexpr std::size_t find_in(std::string_view text, char wanted, std::size_t from = 0) {
    if (!std::is_constant_evaluated())
        return text.find(wanted, from);
    const char* const chars = text.data();
    const std::size_t size = text.size();
    while (from < size && chars[from] != wanted)
        ++from;
    return from < size ? from : not_found;
}

constexpr std::size_t find_in(std::string_view text, std::string_view wanted) {
    if (!std::is_constant_evaluated() || wanted.empty())
        return text.find(wanted);
    std::size_t at = find_in(text, wanted[0]);
    while (at != not_found && !text.substr(at).starts_with(wanted))
        at = find_in(text, wanted[0], at + 1);
    return at;
}

constexpr bool contains(std::string_view text, char wanted) {
    return find_in(text, wanted) != not_found;
}

constexpr bool contains(std::string_view text, std::string_view wanted) {
    return find_in(text, wanted) != not_found;
}

constexpr std::string_view without_leading(std::string_view text, bool (*is_skipped)(char)) {
    while (!text.empty() && is_skipped(text[0]))
        text.remove_prefix(1);
    return text;
}

} // namespace stubble::detail
