#pragma once

#include <stubble/base/ascii.hpp>

#include <cstdint>
#include <string_view>

// Where an HTML tokenizer stands, as far as escaping cares. A field that does not apply is zero, so
// that equal places compare equal.
namespace stubble::detail::html {

/// The first twelve characters of a name, in five bits each and without letter case.
using packed_name = std::uint64_t;

inline constexpr unsigned bits_per_letter = 5;

constexpr packed_name append(packed_name name, char c) {
    if (name >> (11 * bits_per_letter) != 0)
        return name;
    const int code = c >= 'a' && c <= 'z'   ? c - 'a' + 1
                     : c >= 'A' && c <= 'Z' ? c - 'A' + 1
                     : c == '-'             ? 27
                     : c == '/'             ? 28
                                            : 29;
    return name << bits_per_letter | static_cast<packed_name>(code);
}

consteval packed_name operator""_name(const char* text, std::size_t size) {
    packed_name name = 0;
    for (std::size_t at = 0; at != size; ++at)
        name = append(name, text[at]);
    return name;
}

constexpr bool has_prefix(packed_name name, packed_name prefix) {
    while (name > prefix)
        name >>= bits_per_letter;
    return name == prefix;
}

enum class state : unsigned char {
    text,
    tag_open,
    tag_name,
    before_name,
    name,
    after_name,
    before_value,
    value,
    declaration, // after `<!`
    comment,
    bogus_comment,   // a doctype, and the like
    element_content, // of an element that only its end tag ends
    lost,
};

enum class element : unsigned char {
    ordinary,
    foreign, // svg and math
    animation,
    script,
    style,
    title,
    textarea,
    iframe,
    xmp,
    noembed,
    noframes,
};

enum class attribute : unsigned char { plain, url, url_list, handler, style, srcdoc, unknown };

enum class url_part : unsigned char {
    start,
    scheme,    // all so far could still be a scheme
    reference, // the same, after `&`
    data,      // after `data:`
    rest,
    script,
};

enum class script_part : unsigned char {
    code,
    slash, // which may yet open a comment
    string,
    line_comment,
    block_comment,
    regex,
    regex_class,
    lost,
};

enum class expects : unsigned char { operand, operator_, either };

struct script_context {
    script_part part{};
    expects next{};
    char quote = 0;
    /// The last character, where the next one may combine with it.
    char pending = 0;
    /// The open brackets under a marker bit. A bit is set for `${`, and for `(` after `if`.
    std::uint32_t brackets = 0;
    packed_name word = 0;

    constexpr bool operator==(const script_context&) const = default;
};

struct context {
    state at{};
    element in{};
    attribute value_of{};
    /// 0 in an unquoted value.
    char quote = 0;
    bool is_end_tag = false;
    bool after_slash = false;
    /// How many svg and math elements are open.
    unsigned char foreign_depth = 0;
    /// How much has been seen of what would end a comment, or of the element's end tag.
    unsigned char closing = 0;
    /// How much of `<!--`, and then of `<script`, has been seen in a script.
    unsigned char hiding = 0;

    url_part url{};
    bool url_may_be_empty = false;
    bool url_has_value = false;

    /// Of the tag, of the attribute or of the scheme.
    packed_name name = 0;
    script_context script = {};

    constexpr bool operator==(const context&) const = default;

    constexpr bool is_url() const {
        return at == state::value && quote != 0 &&
               (value_of == attribute::url || value_of == attribute::url_list);
    }

    constexpr bool is_script() const {
        return at == state::value ? quote != 0 && value_of == attribute::handler
                                  : at == state::element_content && in == element::script;
    }

    /// This context's element, in the state `next`, with all else forgotten.
    constexpr context moved_to(state next) const {
        context result;
        result.at = next;
        result.foreign_depth = foreign_depth;
        if (next != state::text && next != state::lost) {
            result.in = in;
            result.is_end_tag = is_end_tag;
        }
        return result;
    }
};

} // namespace stubble::detail::html
