#pragma once

#include <stubble/base/types.hpp>

#include <type_traits>

namespace stubble::detail {

/// An option lists the `helpers` and `partials` that it adds. Each has a `name`, and a `get` that
/// takes it out of the option.
struct option_base {
    using helpers = types<>;
    using partials = types<>;
    /// The sources of those partials, and the folders that they may draw on.
    using brought = types<>;
};

template <class T>
concept option = std::is_base_of_v<option_base, T>;

} // namespace stubble::detail
