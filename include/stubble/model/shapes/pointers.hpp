#pragma once

#include <stubble/model/characters.hpp>
#include <stubble/model/printer.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/platform/compiler.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::inline model::shapes {

struct pointer : shape<kind::nullable> {
    template <class T>
    static constexpr bool fits = requires {
        requires std::is_pointer_v<T> && std::is_object_v<std::remove_pointer_t<T>> &&
                     !has_printer<T>;
    };

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open(T* address) {
        if constexpr (character<T>)
            return std::basic_string_view(address);
        else
            return *address;
    }
};

/// `expected<void, E>`, which only tells whether something went well.
struct outcome : shape<kind::reference> {
    template <class T>
    static constexpr bool fits = requires(const T& result) {
        requires std::is_void_v<typename T::value_type>;
        result.has_value();
    };

    static constexpr bool open(const auto& result) { return result.has_value(); }
};

/// An optional, a smart pointer and their like.
struct pointer_like : shape<kind::nullable> {
    template <class T>
    static constexpr bool fits = requires(const T& holder) {
        requires !std::is_void_v<decltype(holder.operator*())>;
        static_cast<bool>(holder);
    };

    template <class T>
    STUBBLE_INLINE static constexpr decltype(auto) open(const T& holder) {
        return *holder; // NOLINT(*-unchecked-optional-access): `unwrap` checks
    }
};

/// Counts as a callable, since each look at it may give another answer.
struct weak_pointer : shape<kind::callable> {
    template <class T>
    static constexpr bool fits = requires(const T& weak) {
        weak.expired();
        *weak.lock();
    };

    static constexpr auto open(const auto& weak) { return weak.lock(); }
};

} // namespace stubble::detail::inline model::shapes
