#pragma once

// Formats whose indentation has meaning need to know where in its line a value begins.

#include <stubble/base/search.hpp>
#include <stubble/output/direct.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

struct current_line {
    /// The bytes of the line so far. For a longer line than can be read back, it is that limit.
    std::size_t size = 0;
    /// Whether it has only spaces and the dashes of a list.
    bool is_blank = true;

    /// Text that is made for another helper begins a line of its own.
    template <class Put>
    constexpr explicit current_line([[maybe_unused]] const Put& put) {
        if constexpr (std::is_same_v<Put, writer>) {
            char memory[buffer::remembered];
            std::string_view line = put.out.recent(put.at, memory);
            while (size != line.size() && line[line.size() - size - 1] != '\n' &&
                   line[line.size() - size - 1] != '\r')
                ++size;
            line.remove_prefix(line.size() - size);
            is_blank = size != sizeof memory && detail::without_leading(line, [](char c) {
                                                    return c == ' ' || c == '-';
                                                }).empty();
        }
    }
};

template <class Put>
constexpr void put_new_line(std::size_t indentation, Put& put) {
    output::put_char('\n', put);
    for (constexpr std::string_view spaces = "                "; indentation != 0;
         indentation -= spaces.substr(0, indentation).size())
        put(spaces.substr(0, indentation));
}

} // namespace stubble::detail::inline escapes
