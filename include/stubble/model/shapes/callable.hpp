#pragma once

#include <stubble/model/shape.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/platform/compiler.hpp>

#include <type_traits>

namespace stubble::detail::inline model::shapes {

struct callable : shape<kind::callable> {
    template <class T>
    static constexpr bool fits = requires(const T& function) { function(); };

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open([[maybe_unused]] const T& function) {
        // A callable that returns nothing exists for its side effect. Rendering must have none, so
        // it is not data.
        if constexpr (std::is_void_v<decltype(function())>)
            return null_t{};
        else
            return function();
    }
};

} // namespace stubble::detail::inline model::shapes
