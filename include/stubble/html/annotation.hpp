#pragma once

#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/treatment.hpp>

namespace stubble::detail::html {

/// Why a value is warned of.
enum class doubt : unsigned char {
    none,
    /// It is in an event handler of a framework's, which no `markup` option names.
    unnamed_handler,
    /// It is in a URL's host in one reading, but others keep it from being written as a URL's part.
    unwatched_host,
};

/// What the tracker found out about one node.
struct annotation {
    choice chosen = {};
    /// Whether a value before this node may be held back until it is known what follows.
    bool is_watched = false;
    /// Whether the node begins in a URL, where even to write nothing can matter.
    bool is_in_url = false;
    /// Of the URL that a text ends in.
    url_site url_after = no_url_site;
    bool is_outside_text = false;
    bool is_in_tag = false;
    /// Whether a text begins a tag that may get attributes from the data.
    bool begins_held_tag = false;
    doubt doubted{};
    /// See `analysis::walker_memory`.
    unsigned entry = 0;
};

inline constexpr annotation empty_annotation{};

} // namespace stubble::detail::html
