#pragma once

#include <stubble/html/tracked_text.hpp>
#include <stubble/syntax/parse.hpp>

#include <string_view>

namespace test {

/// Runs the parser and the HTML tracker at run time.
struct tracked_page {
    explicit tracked_page(std::string_view text,
                          stubble::dialect language = stubble::dialect::stubble)
        : tree({text, language}),
          notes(text, tree.nodes.data(),
                {&start, 0, tree.state.error.ok() ? tree.state.node_count : 0, false}),
          state(notes.state()) {}

    static constexpr stubble::detail::html::context_set start{};
    stubble::detail::syntax::parsed tree;
    stubble::detail::html::tracked_text notes;
    stubble::detail::html::tracker_state state;
};

} // namespace test
