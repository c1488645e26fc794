#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/adapter.hpp>
#include <stubble/model/records/snapshot.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/values/handles.hpp>

#include <type_traits>

// Wrappers that always stand for exactly one other value, and are never null.
namespace stubble::detail::inline model::shapes {

struct adapted : shape<kind::reference> {
    template <class T>
    static constexpr bool fits = is_adapted<T>;

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open(const T& value) {
        return adapter<T>::view(value);
    }
};

struct reference_wrapper : shape<kind::reference> {
    template <class T>
    static constexpr bool fits = is_instance<T, borrowed> || is_instance<T, snapshot> ||
                                 !std::is_same_v<std::unwrap_reference_t<T>, T>;

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open(const T& wrapper) {
        return wrapper.get();
    }
};

struct volatile_object : shape<kind::reference> {
    template <class T>
    static constexpr bool fits = std::is_trivially_copyable_v<std::remove_cv_t<T>>;

    template <class T>
    static auto open(const T& object) {
        return model::snapshot_of_volatile<std::remove_cv_t<T>>(object);
    }
};

} // namespace stubble::detail::inline model::shapes
