#pragma once

#include <stubble/base/config.hpp>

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
inline error_handler installed_error_handler = nullptr;

/// How deep partials, and the values that a helper walks, may nest.
inline constexpr unsigned default_max_depth = 500;
} // namespace detail

/// Installs the handler for builds without exceptions, and returns the one before it.
/// If the handler returns, or there is none, the program prints the message and aborts.
inline error_handler set_error_handler(error_handler handler) noexcept {
    return __atomic_exchange_n(&detail::installed_error_handler, handler, __ATOMIC_ACQ_REL);
}

namespace detail {

[[noreturn, gnu::cold]] inline void raise_error(const char* message) {
#ifdef __cpp_exceptions
    throw render_error(message);
#else
    if (const error_handler handler = __atomic_load_n(&installed_error_handler, __ATOMIC_ACQUIRE))
        handler(message);
    static_cast<void>(std::fprintf(stderr, "%s\n", message));
    std::abort();
#endif
}

} // namespace detail
} // namespace stubble
