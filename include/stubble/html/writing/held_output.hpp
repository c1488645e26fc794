#pragma once

// Output that is held back until what follows it is known. It is a list of pieces in a text buffer:
// the template's own text, and values that are not escaped yet.

#include <stubble/html/treatment.hpp>
#include <stubble/output/recording.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::html {

enum class piece_kind : unsigned char {
    text,
    value,
    gap,        // a block that wrote nothing
    url_start,  // the text holds the opener of a URL, and was written before
    helper_end, // a block helper made the text before this out of values
    tag_start,  // the text begins a tag that may get attributes from the data, and was written
                // before
    attribute,  // one of those, ready to be written
};

struct piece_header {
    piece_kind kind{};
    value_form form{};
    /// Whether a loop that began inside the URL gave the value.
    bool is_repeated = false;
    treatment how = {};
    url_site site = {};
};

struct piece : piece_header {
    std::string_view text;
};

using held_pieces = recording<piece_header>;

/// Reads `held` pieces, and then the template's text that is about to follow them.
struct piece_reader {
    held_pieces held;
    std::string_view following;

    constexpr bool is_at_end() const { return held.is_at_end() && following.empty(); }

    constexpr std::size_t size() const { return held.rest.size() + following.size(); }

    constexpr piece take() {
        if (held.is_at_end())
            return {{}, std::exchange(following, {})};
        const auto [header, text] = held.take();
        return {header, text};
    }

    /// The next piece that writes anything. Its text is empty at the end.
    STUBBLE_NOINLINE constexpr piece take_written() {
        piece next{};
        while (next.text.empty() && !is_at_end())
            next = take();
        return next.kind == piece_kind::url_start || next.kind == piece_kind::tag_start ? piece{}
                                                                                        : next;
    }
};

} // namespace stubble::detail::html
