#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/characters.hpp>
#include <stubble/model/shape.hpp>

#include <string>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline model::shapes {

/// One character, or an array of them.
struct characters : shape<kind::text> {
    template <class T>
    static constexpr bool fits =
        character<T> || (std::is_bounded_array_v<T> && character<std::remove_extent_t<T>>);
};

template <class T>
concept is_standard_string =
    is_instance<T, std::basic_string> || is_instance<T, std::basic_string_view>;

template <kind Kind>
struct standard_string : shape<Kind> {
    /// This also takes a string of other units than characters, so that it is not mistaken for a
    /// list.
    template <class T>
    static constexpr bool fits = requires {
        requires is_standard_string<T> &&
                     (character<typename T::value_type> == (Kind == kind::text));
    };
};

struct other_string : shape<kind::text> {
    template <class T>
    static constexpr bool fits = requires {
        requires std::is_convertible_v<const T&, std::string_view> || is_string_like<T>;
    };
};

} // namespace stubble::detail::inline model::shapes
