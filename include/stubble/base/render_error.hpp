#pragma once

#include <stubble/platform/builtins.hpp>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>

namespace stubble {

/// Thrown when a render cannot go on: too deep a recursion, a failed write, integer overflow.
class render_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Receives what would have been a `render_error` in a build without exceptions.
using error_handler = void (*)(const char* message);

namespace detail {
constinit inline atomic_pointer<error_handler> installed_error_handler{};

/// How deep partials, and the values that a helper walks, may nest.
inline constexpr unsigned default_max_depth = 500;
} // namespace detail

/// Installs the handler for builds without exceptions, and returns the one before it.
/// If the handler returns, or there is none, the program prints the message and aborts.
inline error_handler set_error_handler(error_handler handler) noexcept {
    return detail::installed_error_handler.exchange(handler);
}

namespace detail {

[[noreturn]] STUBBLE_COLD inline void raise_error(const char* message) {
#ifdef __cpp_exceptions
    throw render_error(message);
#else
    if (const error_handler handler = installed_error_handler.load())
        handler(message);
    static_cast<void>(std::fprintf(stderr, "%s\n", message));
    std::abort();
#endif
}

} // namespace detail
} // namespace stubble
