#pragma once

#include <stubble/model/lists/plain_range.hpp>
#include <stubble/model/shape.hpp>

// <span> brings the range concepts with it, at a fraction of the cost of <ranges>.
#include <span>
#include <utility>

namespace stubble::detail::inline model::shapes {

template <class T>
concept is_iterable =
    is_plain_vector<T> ||
    (may_be_range<T> && (std::ranges::input_range<const T&> || std::ranges::input_range<T&> ||
                         has_begin_and_end<const T> || has_begin_and_end<T>));

struct map : shape<kind::map> {
    template <class T>
    static constexpr bool fits = requires {
        typename T::key_type;
        typename T::mapped_type;
        requires is_iterable<T>;
    };
};

struct range : shape<kind::list> {
    template <class T>
    static constexpr bool fits =
        requires { requires std::is_bounded_array_v<T> || (std::is_class_v<T> && is_iterable<T>); };
};

struct tuple : shape<kind::tuple> {
    template <class T>
    // NOLINTNEXTLINE(modernize-type-traits): for other types, `tuple_size_v` is a hard error
    static constexpr bool fits = requires { std::tuple_size<T>::value; };
};

} // namespace stubble::detail::inline model::shapes
