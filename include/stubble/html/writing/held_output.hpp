#pragma once

// Output that is held back until what follows it is known. It is a list of pieces in a text buffer:
// the template's own text, and values that are not escaped yet.

#include <stubble/base/copy.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace stubble::detail::html {

enum class piece_kind : unsigned char {
    text,
    value,
    gap,        // a block that wrote nothing
    url_start,  // the text holds the opener of a URL, and was written before
    helper_end, // a block helper made the text before this out of values
};

struct piece_header {
    piece_kind kind{};
    value_form form{};
    /// Whether a loop that began inside the URL gave the value.
    bool is_repeated = false;
    treatment how = {};
    url_site site = {};
    unsigned char size[8] = {};
};

struct piece : piece_header {
    std::string_view text;
};

struct header_bytes {
    char each[sizeof(piece_header)];
};

STUBBLE_NOINLINE constexpr void add_piece(text_buffer& held, piece_header header,
                                          std::string_view text) {
    for (std::size_t byte = 0; byte != sizeof header.size; ++byte)
        header.size[byte] = static_cast<unsigned char>(std::uint64_t{text.size()} >> (8 * byte));
    const auto bytes = STUBBLE_BIT_CAST(header_bytes, header);
    held({bytes.each, sizeof bytes});
    held(text);
}

/// Reads `held` pieces, and then the template's text that is about to follow them.
struct piece_reader {
    std::string_view held;
    std::string_view following;

    constexpr bool is_at_end() const { return held.empty() && following.empty(); }

    STUBBLE_NOINLINE constexpr piece take() {
        if (held.empty())
            return {{}, std::exchange(following, {})};
        header_bytes bytes{};
        copy_chars(bytes.each, held.data(), sizeof bytes);
        const auto header = STUBBLE_BIT_CAST(piece_header, bytes);
        std::uint64_t size = 0;
        for (std::size_t byte = 0; byte != sizeof header.size; ++byte)
            size |= std::uint64_t{header.size[byte]} << (8 * byte);
        const std::string_view text(held.data() + sizeof bytes, static_cast<std::size_t>(size));
        held.remove_prefix(sizeof bytes + text.size());
        return {header, text};
    }

    /// The next piece that writes anything. Its text is empty at the end.
    STUBBLE_NOINLINE constexpr piece take_written() {
        piece next{};
        while (next.text.empty() && !is_at_end())
            next = take();
        return next.kind == piece_kind::url_start ? piece{} : next;
    }
};

} // namespace stubble::detail::html
