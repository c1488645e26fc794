#pragma once

// Stops the build at the first error of a page.

#include <stubble/check/diagnose.hpp>
#include <stubble/check/find_errors.hpp>
#include <stubble/check/syntax.hpp>

#include <type_traits>

namespace stubble::detail {
namespace check {

template <class Error>
struct build_stop {
    using type = stop_build<check::diagnostic_of<Error>>;
};

template <>
struct build_stop<void> {
    using type = char;
};

/// The very type that the template object has failed on already, so that one error is shown.
template <class Source, class Mode, class Scope, class Path>
struct build_stop<
    found_note<error<errors::bad_syntax>, resolve::site<ast::unit<Source>, 0, Mode, Scope>, Path>> {
    using type = unless_syntax_error<Source>;
};

/// Completing this type stops the build, unless `Error` is `void`.
template <class Error>
using unless_error = typename build_stop<Error>::type;

template <class Errors>
using first_error = mp::mp_front<mp::mp_push_back<Errors, void>>;

/// For a part of a page, whose other notes cannot be judged by themselves.
template <class Program>
using first_error_within = first_error<mp::mp_copy_if<resolve::notes_within<Program>, is_error>>;

} // namespace check

template <class Program>
struct resolve::fits_data : std::is_void<check::first_error_within<Program>> {};

template <class Program>
struct resolve::checked_late {
    static_assert(sizeof(check::unless_error<check::first_error_within<Program>>) != 0);
    using type =
        std::conditional_t<fits_data<Program>::value, Program, resolved_as<render::nothing>>;
};

} // namespace stubble::detail
