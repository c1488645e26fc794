#pragma once

#include <stubble/analysis/walked_text.hpp>
#include <stubble/html/tracker.hpp>
#include <stubble/syntax/parse.hpp>

#include <string_view>

namespace test {

/// Runs the parser and the HTML tracker at run time.
struct tracked_page {
    explicit tracked_page(std::string_view text,
                          stubble::dialect language = stubble::dialect::stubble)
        : tree({text, language}),
          walked({text, tree.nodes.data(), 0, tree.state.error.ok() ? tree.state.node_count : 0},
                 {}, stubble::detail::html::markup_rules{}, [] { return true; }) {}

    stubble::detail::syntax::parsed tree;
    stubble::detail::analysis::walked_text<stubble::detail::html::tracker> walked;
};

} // namespace test
