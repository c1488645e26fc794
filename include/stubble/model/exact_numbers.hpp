#pragma once

// Lets a `decimal_number` meet the other kinds of number without passing through `double`.

#include <stubble/model/decimal_number.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/values/literals.hpp>

#include <charconv>
#include <cstddef>
#include <limits>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline model {

template <class T>
concept is_decimal = of_kind<T, kind::decimal>;

/// Unlike `is_number`, it includes the numbers that are not built into C++.
template <class T>
concept is_any_number = is_number<T> || is_decimal<T>;

template <class T>
constexpr bool is_finite([[maybe_unused]] const T& value) {
    if constexpr (std::is_floating_point_v<T>)
        return value >= std::numeric_limits<T>::lowest() &&
               value <= (std::numeric_limits<T>::max)();
    else
        return true;
}

/// A floating-point number stands for the digits that it prints as.
template <is_any_number T>
constexpr auto as_decimal([[maybe_unused]] const T& value) {
    if constexpr (is_decimal<T>) {
        return value;
    } else if constexpr (is_whole_number<T>) {
        return decimal_number(model::number_of(value), 0);
    } else if constexpr (is_number_constant<T>) {
        return decimal_number(T::spelling);
    } else if constexpr (bare_number<T>) {
        return decimal_number(T::word);
    } else {
        char text[64];
        return decimal_number(
            std::string_view(text, std::to_chars(text, text + sizeof text, value).ptr));
    }
}

} // namespace stubble::detail::inline model
