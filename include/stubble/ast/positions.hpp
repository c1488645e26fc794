#pragma once

// The line and column of each tag, for the message of a `render_error`.

#include <stubble/base/diagnostic.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>

namespace stubble::detail::ast {

template <std::size_t Count>
struct tag_positions {
    text_position of_node[Count + 1] = {};

    /// One pass finds them all; to count from the start for each tag would take quadratic time.
    constexpr tag_positions(const char* text, const syntax::node* nodes, bool in_file) {
        text_position position;
        for (unsigned index = 0, done = 0; index != Count; ++index) {
            if (nodes[index].kind == syntax::node_kind::text)
                continue;
            position =
                detail::locate(text + done, nodes[index].tag_offset - done, in_file, position);
            done = nodes[index].tag_offset;
            of_node[index] = position;
        }
    }
};

template <class Unit>
inline constexpr tag_positions<Unit::tree.state.node_count>
    positions_in(Unit::text, Unit::tree.nodes, !Unit::source::file.empty());

} // namespace stubble::detail::ast
