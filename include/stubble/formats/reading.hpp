#pragma once

// A format other than HTML is followed by a *reading*: the state of a small parser, written from
// the format's standard. The walker runs it over a template's text before the render, and a
// *writer* (see writing/) runs it over the output of the pages that need it. A reading has:
//
// - `read(c)`, which moves past a character of the template's, and `pass_value()`;
// - `where()`, the `placement` of a value that would stand next;
// - `escapers`, the list that a placement picks from;
// - `admits(text)`, whether a value may be written as it is in a place that is unknown;
// - if it needs to, `enter(inclusion)`, which prepares to be where an included text begins. What
//   that text cannot see should be forgotten, or a recursive partial is compiled for each level.

#include <stubble/base/render_error.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/utf8_check.hpp>

#include <cstdint>
#include <string_view>

namespace stubble::detail::formats {

/// An escaper names its format by specialising this, with a `reading` and a `writer`.
template <class Escaper>
struct format_of {};

enum class certainty : unsigned char {
    /// The escaper of the place is right, whatever stands around the value.
    direct,
    /// The value must be judged together with the output around it.
    watched,
    /// The reading knows no escape for the place.
    unknown,
    /// The ways through a block have left different quotes open.
    disputed,
};

struct placement {
    certainty how{};
    /// An index into the reading's `escapers`.
    unsigned char escaper = 0;
    /// Stands for the kind of quotes that are open; 0 if none are.
    unsigned char quoting = 0;
};

/// What a tag passes on to the text that it includes.
struct inclusion {
    /// Whether the text keeps the indentation that is in force, and gets the tag's `blanks` too.
    bool is_indented = false;
    std::string_view blanks;
};

/// The base of a reading. A field that does not apply is zero, so that equal places compare equal.
struct format_reading {
    /// Is set on a character that a value before it should have known of.
    bool needs_watcher = false;
    // These two are the tracker's.
    bool is_guess = false;
    bool may_end_as_value = false;

    constexpr bool operator==(const format_reading&) const = default;
};

/// Whether the parsers of a format drop a byte order mark at the start of a document. `T` is its
/// reading or its writer.
template <class T>
inline constexpr bool drops_byte_order_mark = true;

/// The open brackets of JSON or TOML.
struct open_brackets {
    /// A bit for each, the innermost lowest, which is set for `{`.
    std::uint64_t braces = 0;
    unsigned depth = 0;

    constexpr bool operator==(const open_brackets&) const = default;

    constexpr bool is_in_braces() const { return braces % 2 != 0; }

    constexpr void open(char c) {
        braces = braces << 1U | (c == '{' ? 1U : 0U);
        ++depth;
    }

    constexpr void close() {
        braces >>= 1U;
        depth -= depth != 0 ? 1 : 0;
    }

    constexpr void keep_innermost() { *this = {braces % 2, depth != 0 ? 1U : 0U}; }
};

constexpr bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

constexpr bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

/// Whether `text` is a word that no format gives a meaning to.
constexpr bool is_harmless(std::string_view text) {
    using others = all_but<union_of<alphanumerics_and<'_', '.', '-', '/'>, beyond_ascii>>;
    return scanning::find_byte<others>(text) == text.size() && is_plain_utf8_by_code_points(text);
}

/// Where a word would be the name of a variable, only this is harmless.
constexpr bool is_whole_numeral(std::string_view text) {
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    return !text.empty() && scanning::find_byte<all_but<between<'0', '9'>>>(text) == text.size();
}

inline constexpr const char* unknown_place_error =
    "stubble: no escape is known for the place of this value, so it may only be a number or a "
    "simple word; move it to a place of its own";

} // namespace stubble::detail::formats
