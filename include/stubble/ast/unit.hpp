#pragma once

#include <stubble/ast/rounds.hpp>
#include <stubble/ast/source.hpp>
#include <stubble/base/rules.hpp>
#include <stubble/syntax/parse.hpp>
#include <stubble/syntax/state.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::ast {

template <std::size_t SourceSize>
struct flat_tree {
    syntax::parser_state state;
    syntax::node nodes[syntax::node_capacity(SourceSize)] = {};
    syntax::term terms[syntax::term_capacity(SourceSize)] = {};

    constexpr bool done() const { return state.done(); }
};

/// The options that change how a template is parsed, as bits.
enum parse_option : unsigned char { trim_blocks_bit = 1, indent_partials_bit = 2 };

template <class Source, unsigned Options>
constexpr syntax::input input_for(unsigned tolerated = 0) {
    return {Source::text(),
            Source::language,
            (Options & trim_blocks_bit) != 0,
            Source::file,
            (Options & indent_partials_bit) != 0,
            tolerated};
}

template <class Source, unsigned Options, unsigned Tolerated = max_errors - 1>
struct parse_job {
    using tree = flat_tree<Source::text().size()>;

    static constexpr tree start() { return {}; }

    static constexpr tree resume(tree so_far) {
        syntax::parse_round(ast::input_for<Source, Options>(Tolerated), so_far.state, so_far.nodes,
                            so_far.terms);
        return so_far;
    }
};

template <class Job>
inline constexpr const auto& tree_of = state_after_round<Job, ast::last_round<Job>()>;

/// One parsed template. Everything here is for constant expressions; none of it is emitted.
template <class Source, unsigned Options = 0>
struct unit {
    using source = Source;
    /// Without the options, which `rules_in` adds.
    using rules = detail::rules<Source::language>;

    static constexpr dialect language = Source::language;
    static constexpr unsigned options = Options;

    static constexpr const char* text = Source::text().data();
    static constexpr const auto& tree = tree_of<parse_job<Source, Options>>;

    static constexpr std::string_view view(syntax::slice part) {
        return {text + part.offset, part.size};
    }
};

} // namespace stubble::detail::ast
