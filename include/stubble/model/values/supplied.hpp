#pragma once

#include <stubble/base/types.hpp>

namespace stubble::detail::inline model {

/// A value, of one of the types in `Yields`, that exists only during `supply(use)`.
template <class Yields, class Supply>
struct supplied {
    using yields = Yields;
    Supply supply;
};

template <class... Yields, class Supply>
constexpr supplied<merged<types<Yields...>>, Supply> supply(Supply function) {
    return {function};
}

} // namespace stubble::detail::inline model
