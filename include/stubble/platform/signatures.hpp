#pragma once

#include <stubble/platform/compiler.hpp>

// A function's signature, as the compiler spells it, holds the names of its template arguments. The
// standard lets it hold anything.
#include <string_view>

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
constexpr auto signature_with() {
#ifdef STUBBLE_PORTABLE
    return std::string_view(STUBBLE_SIGNATURE);
#else
    return std::string_view(STUBBLE_SIGNATURE,
                            sizeof STUBBLE_SIGNATURE - 1); // to measure it would take long
#endif
}

} // namespace stubble::detail::inline platform

#undef STUBBLE_SIGNATURE
