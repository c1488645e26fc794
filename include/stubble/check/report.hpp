#pragma once

#include <stubble/check/diagnose.hpp>
#include <stubble/check/stop_build.hpp>

namespace stubble::detail::check {

template <class Error>
struct build_stop {
    using type = stop_build<check::diagnostic_of<Error>>;
};

template <>
struct build_stop<void> {
    using type = char;
};

/// Completing this type stops the build, unless `Error` is `void`.
template <class Error>
using unless_error = typename build_stop<Error>::type;

} // namespace stubble::detail::check
