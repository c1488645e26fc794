#pragma once

#include <stubble/model/shape.hpp>
#include <stubble/model/values/null.hpp>

#include <type_traits>

namespace stubble::detail::inline model::shapes {

struct callable : shape<kind::callable> {
    template <class T>
    static constexpr bool fits = requires(const T& function) { function(); };

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open(const T& function) {
        if constexpr (std::is_void_v<decltype(function())>)
            return function(), null_t{};
        else
            return function();
    }
};

} // namespace stubble::detail::inline model::shapes
