#pragma once

#include <stubble/output/buffer.hpp>
#include <stubble/output/text_buffer.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline output {

/// Calls `write(at)`, which may use `Most` bytes and returns the end of its text. Where `put` has
/// memory of its own, that is written to, and nothing is copied. A writer keeps room for a value.
template <std::size_t Most, class Put, class Write>
STUBBLE_INLINE constexpr void put_direct(Put& put, const Write& write) {
    if constexpr (std::is_same_v<Put, writer> && Most <= buffer::slack - 2 * writer::value_size) {
        put.make_room();
        put.at = write(put.at);
    } else if constexpr (std::is_same_v<Put, text_buffer> && Most <= text_buffer::margin) {
        put.end_at(write(put.room_for(Most)));
    } else {
        char text[Most];
        const char* const end = write(text);
        put(std::string_view(text, static_cast<std::size_t>(end - text)));
    }
}

template <class Put>
STUBBLE_INLINE constexpr void put_char(char c, Put& put) {
    output::put_direct<1>(put, [c](char* at) STUBBLE_INLINE {
        *at = c;
        return at + 1;
    });
}

} // namespace stubble::detail::inline output
