// Built once for each dialect, which FUZZED_DIALECT names.
#include <stubble/syntax/parse.hpp>
#include <stubble/syntax/printed_text.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>
#include <vector>

namespace {

using namespace stubble::detail::syntax;

constexpr stubble::dialect language = stubble::dialect::FUZZED_DIALECT;

void require(bool holds) {
    if (!holds)
        std::abort();
}

/// Checks what the AST relies on, for the siblings from `first` up to `end`.
void check_nodes(std::string_view text, const parsed& tree, unsigned first, unsigned end) {
    const node* const nodes = tree.nodes.data();
    const auto is_inside = [&](slice part) {
        return part.offset <= text.size() && part.size <= text.size() - part.offset;
    };
    for (unsigned at = first; at != end; at = nodes[at].end) {
        const node& one = nodes[at];
        require(at < one.end && one.end <= end && is_inside(one.text) &&
                is_inside(one.indentation) && is_inside(one.body));
        if (one.kind == node_kind::text) {
            std::vector<char> printed(written_size(nodes, at));
            require(copy_printed(text.data(), nodes, at, printed.data()) <= printed.size());
            continue;
        }
        for (unsigned branch = at; branch != one.end; branch = nodes[branch].body_end) {
            const node& part = nodes[branch];
            require(branch < part.body_end && part.body_end <= one.end);
            require(part.expression == 0 ||
                    (part.first_term <= part.expression && part.expression < part.terms_end));
            for (term_id id = part.first_term; id != part.terms_end; ++id)
                require(is_inside(tree.terms.data()[id].text) &&
                        tree.terms.data()[id].first_operand < part.terms_end);
            check_nodes(text, tree, branch + 1, part.body_end);
        }
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const parsed tree(
        {text, language, size % 2 != 0, {}, size % 3 == 0, static_cast<unsigned>(size % 5)});
    const stubble::diagnostic& error = tree.state.error;
    if (error.ok())
        check_nodes(text, tree, 0, tree.state.node_count);
    else
        require(error.line != 0 && error.column != 0 && error.message().starts_with("line "));
    return 0;
}
