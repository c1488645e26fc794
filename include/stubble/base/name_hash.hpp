#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

// A name that is read a character at a time is known by its hash, without letter case. So it takes
// no room, and a `switch` can look it up.
namespace stubble::detail {

using name_hash = std::uint64_t;

/// Stands for any name that means nothing, however it goes on.
inline constexpr name_hash other_name = 1;

constexpr name_hash hash_with(name_hash name, char c) {
    return name == other_name ? name
                              : (name * 0x100000001B3) + 2 +
                                    static_cast<unsigned char>(c >= 'A' && c <= 'Z' ? c + 32 : c);
}

constexpr name_hash hash_of_name(std::string_view text) {
    name_hash name = 0;
    for (const char c : text)
        name = hash_with(name, c);
    return name;
}

consteval name_hash operator""_name(const char* text, std::size_t size) {
    name_hash name = 0;
    for (const char* const end = text + size; text != end; ++text)
        name = hash_with(name, *text);
    return name;
}

/// `name` if it is the start of one of the `words`, which have spaces between them.
constexpr name_hash start_of_any(name_hash name, std::string_view words) {
    name_hash start = 0;
    for (std::size_t at = 0; at != words.size() && start != name; ++at)
        start = words[at] == ' ' ? 0 : hash_with(start, words[at]);
    return start == name ? name : other_name;
}

} // namespace stubble::detail
