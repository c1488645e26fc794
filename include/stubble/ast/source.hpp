#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/base/fixed_string.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

// A source is a type with `text()`, `language` and `file`.
//
// A type that had the literal as an argument would put all of it into every symbol and every error
// message. So a literal is known by its hash, and a friend function leads back to the text.
namespace stubble::detail::ast {

#ifndef __clang__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#endif
template <std::uint64_t Hash>
struct literal_id {
    friend constexpr auto text_of(literal_id);
};
#ifndef __clang__
#pragma GCC diagnostic pop
#endif

constexpr std::uint64_t hash_text(const char* text, std::size_t size) {
    std::uint64_t hash = 0xCBF29CE484222325 + size;
    for (std::size_t at = 0; at != size;) {
        const std::size_t stop = size - at > 65536 ? at + 65536 : size;
        for (; at != stop; ++at)
            hash = (hash ^ (hash >> 29U) ^ static_cast<unsigned char>(text[at])) *
                   0x9E3779B97F4A7C15;
    }
    return hash;
}

/// Longer literals are refused for their size, so their first bytes are enough to tell them apart.
inline constexpr std::size_t max_hashed_size = 512 * 1024;

template <fixed_string Text>
struct registered_literal {
    using id = literal_id<hash_text(Text.chars, Text.size() < max_hashed_size ? Text.size()
                                                                              : max_hashed_size) +
                          Text.size()>;

    friend constexpr auto text_of(id) { return Text.view(); }
};

template <class Id, dialect Language>
struct literal_source {
    static constexpr std::string_view text() { return text_of(Id{}); }
    static constexpr dialect language = Language;
    static constexpr std::string_view file = {};
};

template <fixed_string Text, dialect Language>
using source_of = literal_source<typename registered_literal<Text>::id, Language>;

} // namespace stubble::detail::ast
