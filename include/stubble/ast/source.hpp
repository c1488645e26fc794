#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/sealed.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

// A source is a type with `text()`, `language` and `file`.
//
// A type that had the literal as an argument would put all of it into every symbol and every error
// message. So a literal is known by its hash, and a friend function leads back to the text.
namespace stubble::detail::ast {

STUBBLE_BEGIN_LATE_FRIEND
template <std::uint64_t Hash>
struct literal_id {
    friend constexpr auto text_of(literal_id);
};
STUBBLE_END_LATE_FRIEND

/// Eight bytes a step, since a compiler's evaluator takes long over each.
template <std::size_t Size>
constexpr std::uint64_t hash_text(const fixed_string<Size>& text) {
    constexpr std::size_t count = (Size + 1) / 8 + 1;
    struct padded {
        fixed_string<Size> text;
        char zeros[count * 8 - (Size + 1)];
    };
    struct words {
        std::uint64_t each[count];
    };
    const auto all = STUBBLE_BIT_CAST(words, (padded{text, {}}));
    // A literal that has more is refused for its size anyway.
    constexpr std::size_t most = 65536;
    std::uint64_t hash = Size;
    for (std::size_t at = 0; at != (count < most ? count : most); ++at) {
        hash = (hash ^ all.each[at]) * 0x9E3779B97F4A7C15;
        hash = (hash ^ hash >> 32U) * 0xD6E8FEB86659FD93;
        hash ^= hash >> 29U;
    }
    return hash;
}

/// To instantiate it defines the friend that `literal_id` has declared.
template <fixed_string Text>
struct registered_literal {
    static constexpr std::uint64_t hash = ast::hash_text(Text);

    friend constexpr auto text_of(literal_id<hash>) { return Text.view(); }
};

} // namespace stubble::detail::ast

namespace stubble::detail::sealed {

template <std::uint64_t Hash, dialect Language>
struct literal_source {
    static constexpr std::string_view text() { return text_of(ast::literal_id<Hash>{}); }
    static constexpr dialect language = Language;
    static constexpr std::string_view file = {};
};

} // namespace stubble::detail::sealed

namespace stubble::detail::ast {

template <fixed_string Text, dialect Language>
using source_of = literal_source<registered_literal<Text>::hash, Language>;

/// One that `stubble_embed` wrote.
template <class Source>
concept is_file = requires { Source::name; };

} // namespace stubble::detail::ast
