#pragma once

#include <stubble/html/tracker.hpp>
#include <stubble/syntax/parse.hpp>

#include <string_view>
#include <vector>

namespace test {

/// Runs the parser and the HTML tracker at run time.
struct tracked_page {
    explicit tracked_page(std::string_view text,
                          stubble::dialect language = stubble::dialect::stubble)
        : tree({text, language}), notes(tree.state.node_count + 1), entries(notes.size()) {
        while (tree.state.error.ok() && !state.done())
            stubble::detail::html::tracker({text.data(), tree.nodes.data(), tree.state.node_count},
                                           state, notes.data(), entries.data())
                .run_round();
    }

    stubble::detail::syntax::parsed tree;
    stubble::detail::html::tracker_state state;
    std::vector<stubble::detail::html::note> notes;
    std::vector<stubble::detail::html::readings> entries;
};

} // namespace test
