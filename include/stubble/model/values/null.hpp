#pragma once

namespace stubble::detail::inline model {

/// Null, whichever C++ type it came from.
struct null_t {};

} // namespace stubble::detail::inline model
