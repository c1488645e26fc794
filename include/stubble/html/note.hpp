#pragma once

#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/treatment.hpp>

namespace stubble::detail::html {

/// What the tracker found out about one node.
struct note {
    choice chosen = {};
    /// Whether a value before this node may be held back until it is known what follows.
    bool is_watched = false;
    /// Whether the node begins in a URL, where even to write nothing can matter.
    bool is_in_url = false;
    /// Of the URL that a text ends in.
    url_site url_after = no_url_site;
    bool is_outside_text = false;
    /// See `analysis::walker_memory`.
    unsigned entry = 0;
};

inline constexpr note empty_note{};

} // namespace stubble::detail::html
