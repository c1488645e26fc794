#pragma once

// Reports the syntax errors of a template. It needs only the parser, and so is quick to include.

#include <stubble/ast/unit.hpp>
#include <stubble/check/mistake.hpp>

#include <cstddef>
#include <utility>

namespace stubble::detail::check {

/// The error that stops the parser once it has skipped `Number` others.
template <class Source, unsigned Number>
inline constexpr diagnostic syntax_error_of =
    ast::tree_of<ast::parse_job<Source, 0, Number>>.state.error;

template <class Source, unsigned Number>
inline constexpr diagnostic shown_syntax_error =
    check::quoting_tag<Source>(syntax_error_of<Source, Number>);

template <class Source>
struct syntax_reports {
    template <std::size_t Number>
    using at = report_for<Source, true, shown_syntax_error<Source, Number>>;
};

/// Is true, but makes the compiler show each syntax error of `Source`, if it `Checks`.
template <class Source, bool Checks = true>
inline constexpr bool reports_syntax = true;

template <class Source>
    requires(ast::unit<Source>::tree.state.error_count() != 0)
inline constexpr bool reports_syntax<Source, true> = check::report<syntax_reports<Source>>(
    std::make_index_sequence<ast::unit<Source>::tree.state.error_count()>{});

} // namespace stubble::detail::check
