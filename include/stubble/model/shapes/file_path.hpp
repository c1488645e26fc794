#pragma once

#include <stubble/model/shape.hpp>

#include <type_traits>

namespace stubble::detail::inline model::shapes {

/// Known by its members, which spares every user <filesystem>.
struct file_path : shape<kind::text> {
    template <class T>
    static constexpr bool fits = requires(const T& path) {
        T::preferred_separator;
        path.native();
        path.string();
    };

    template <class T>
    static constexpr decltype(auto) open(const T& path) {
        return path.native();
    }
};

} // namespace stubble::detail::inline model::shapes
