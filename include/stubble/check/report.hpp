#pragma once

#include <stubble/check/diagnose.hpp>
#include <stubble/check/stop_build.hpp>
#include <stubble/check/syntax.hpp>

namespace stubble::detail::check {

template <class Error>
struct build_stop {
    using type = stop_build<check::diagnostic_of<Error>>;
};

template <>
struct build_stop<void> {
    using type = char;
};

/// The very type that the template object has failed on already, so that one error is shown.
template <class Source>
struct build_stop<syntax_error<ast::unit<Source, false>>> {
    using type = unless_syntax_error<Source>;
};

/// Completing this type stops the build, unless `Error` is `void`.
template <class Error>
using unless_error = typename build_stop<Error>::type;

} // namespace stubble::detail::check
