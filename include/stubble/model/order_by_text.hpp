#pragma once

// The standard's pairs, tuples, containers and optionals compare a `const char*` by its address,
// and UTF-16 by its units. A template means the text, so such values are compared here, part by
// part.

#include <stubble/base/types.hpp>
#include <stubble/model/adapter.hpp>
#include <stubble/model/characters.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/type_spelling.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline model {

template <class T>
concept is_standard_type = std::is_class_v<T> && model::spelling_of<T>().starts_with("std::");

template <class T, class... Open>
consteval bool holds_text_by_address() {
    const auto any = []<class... Parts>(types<Parts...>) {
        return (model::holds_text_by_address<std::remove_cvref_t<Parts>, T, Open...>() || ...);
    };
    if constexpr (is_char_pointer<T> || is_wide_text<T>)
        return is_char_pointer<T> || sizeof...(Open) != 0;
    else if constexpr (one_of<T, Open...> || is_adapted<T>)
        return false;
    else if constexpr (is_instance<T, std::pair> || is_instance<T, std::optional>)
        return any(mp::mp_rename<T, types>{});
    else if constexpr (requires {
                           requires of_kind<T, kind::list, kind::tuple> &&
                                        !requires { typename T::hasher; } && is_standard_type<T>;
                       })
        return any(elements_of<T>{});
    else
        return false;
}

constexpr int order_of_presence(bool has_left, bool has_right) {
    return (has_left ? 1 : 0) - (has_right ? 1 : 0);
}

template <class T>
constexpr int order_by_operators(const T& left, const T& right) {
    if constexpr (std::totally_ordered<T>)
        return left < right ? -1 : left == right ? 0 : 1;
    else if constexpr (std::equality_comparable<T>)
        return left == right ? 0 : 1;
    else
        return left < right ? -1 : right < left ? 1 : 0;
}

/// Negative, zero or positive. As in the standard's order, null comes first.
template <class T>
constexpr int order_by_text(const T& left, const T& right) {
    int order = 0;
    if constexpr (is_char_pointer<T> || is_instance<T, std::optional>) {
        order = !left || !right
                    ? model::order_of_presence(static_cast<bool>(left), static_cast<bool>(right))
                    : model::order_by_text(shape_of<T>::open(left), shape_of<T>::open(right));
    } else if constexpr (of_kind<T, kind::text>) {
        model::with_text(left, [&](std::string_view first) {
            model::with_text(right,
                             [&](std::string_view second) { order = first.compare(second); });
        });
    } else if constexpr (!model::holds_text_by_address<T>()) {
        order = model::order_by_operators(left, right);
    } else if constexpr (of_kind<T, kind::list>) {
        auto one = left.begin();
        auto other = right.begin();
        for (; order == 0 && one != left.end() && other != right.end(); ++one, ++other)
            order = model::order_by_text(*one, *other);
        order =
            order != 0 ? order : model::order_of_presence(one != left.end(), other != right.end());
    } else {
        [&]<std::size_t... Index>(std::index_sequence<Index...>) {
            ((order = order != 0 ? order
                                 : model::order_by_text(model::tuple_element_at<Index>(left),
                                                        model::tuple_element_at<Index>(right))),
             ...);
        }(std::make_index_sequence<std::tuple_size_v<T>>{});
    }
    return order;
}

} // namespace stubble::detail::inline model
