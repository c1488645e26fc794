#pragma once

#include <stubble/platform/compiler.hpp>

// A function's signature, as the compiler spells it, holds the names of its template arguments. The
// standard lets it hold anything.
#ifdef STUBBLE_PORTABLE
#include <source_location>

#define STUBBLE_SIGNATURE std::source_location::current().function_name()
#else
#define STUBBLE_SIGNATURE __PRETTY_FUNCTION__
#endif

namespace stubble::detail::inline platform {

template <class T>
constexpr const char* signature_naming() {
    return STUBBLE_SIGNATURE;
}

template <auto Value>
constexpr const char* signature_with() {
    return STUBBLE_SIGNATURE;
}

} // namespace stubble::detail::inline platform

#undef STUBBLE_SIGNATURE
