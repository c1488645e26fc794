#pragma once

// Where the URLs are in an attribute that holds more than one URL: a list, `srcset` or a meta
// refresh. The tracker, the watcher and the check of a whole value all read them with these.

#include <stubble/base/ascii.hpp>

namespace stubble::detail::html {

/// What a character of such an attribute is.
enum class holder_step : unsigned char {
    /// It is, or may turn out to be, a part of the URL.
    url,
    other,
    /// A URL begins after it.
    restart,
};

/// "Parsing a srcset attribute": a URL runs up to white space, and its descriptors up to a comma.
struct list_state {
    bool in_descriptor = false;
    bool after_comma = false;

    constexpr bool operator==(const list_state&) const = default;

    constexpr holder_step read(char c, bool has_descriptors, bool is_before_url) {
        if (in_descriptor ? c == ',' : is_space(c) && (after_comma || !has_descriptors)) {
            *this = {};
            return holder_step::restart;
        }
        if (in_descriptor || (is_before_url && (is_space(c) || c == ',')))
            return holder_step::other;
        in_descriptor = is_space(c);
        after_comma = c == ',';
        return in_descriptor ? holder_step::other : holder_step::url;
    }
};

/// The "shared declarative refresh steps", up to where the URL begins.
enum class refresh_part : unsigned char {
    start,
    delay,
    gap,
    u,
    ur,
    url,
    equals,
    begun,
    no_refresh
};

constexpr holder_step read_refresh(refresh_part& part, char c) {
    using enum refresh_part;
    if (part == begun)
        return holder_step::url;
    const bool separates = is_space(c) || c == ';' || c == ',';
    if (part == no_refresh || (is_space(c) && part != delay && part != u && part != ur) ||
        (part == gap && separates))
        return holder_step::other;
    if (part <= delay) {
        part = is_digit(c) || c == '.' ? delay : part == delay && separates ? gap : no_refresh;
        return holder_step::other;
    }
    if (part != equals && to_lower(c) == "url="[static_cast<int>(part) - static_cast<int>(gap)]) {
        part = static_cast<refresh_part>(static_cast<int>(part) + 1);
        return part == equals ? holder_step::restart : holder_step::url;
    }
    const bool is_quote = (part == gap || part == equals) && (c == '\'' || c == '"');
    part = begun;
    return is_quote ? holder_step::restart : holder_step::url;
}

} // namespace stubble::detail::html
