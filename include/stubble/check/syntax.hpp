#pragma once

#include <stubble/ast/unit.hpp>
#include <stubble/check/stop_build.hpp>

// Stops the build at a syntax error. It needs only the parser, and so is quick to include.
namespace stubble::detail::check {

template <class Source>
inline constexpr diagnostic syntax_error_of = ast::unit<Source>::tree.state.error;

template <class Source, bool Checks>
struct syntax_stop {
    using type = char;
};

template <class Source>
    requires(!ast::unit<Source>::tree.state.error.ok())
struct syntax_stop<Source, true> {
    using type = stop_build<syntax_error_of<Source>>;
};

/// Completing this type stops the build, if it `Checks` and `Source` does not parse.
template <class Source, bool Checks = true>
using unless_syntax_error = typename syntax_stop<Source, Checks>::type;

} // namespace stubble::detail::check
