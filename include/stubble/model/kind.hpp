#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/adapter.hpp>
#include <stubble/model/characters.hpp>
#include <stubble/model/printer.hpp>
#include <stubble/model/records/aggregate.hpp>
#include <stubble/model/records/record.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/scalars.hpp>
#include <stubble/model/shapes/shape_table.hpp>
#include <stubble/model/values/literals.hpp>

#include <type_traits>
#include <utility>

namespace stubble::detail::inline model {

using no_shape = shape<kind::opaque>;

template <class T, class Shapes>
struct first_shape {
    using type = no_shape;
};

template <class T, class Shape, class... Later>
struct first_shape<T, types<Shape, Later...>>
    : std::conditional_t<Shape::template fits<T>, std::type_identity<Shape>,
                         first_shape<T, types<Later...>>> {};

template <class T>
struct find_shape
    : first_shape<T, std::conditional_t<std::is_volatile_v<T>, shapes::of_volatile_types,
                                        shapes::of_built_in_types>> {};

template <class T>
    requires(std::is_class_v<T> && !std::is_volatile_v<T>)
struct find_shape<T> {
    using found = typename first_shape<T, shapes::of_classes>::type;
    /// A wrapper that has a printer is not opened, because its user wants that printer to run.
    using type =
        std::conditional_t<(found::is >= kind::nullable && has_printer<T>), no_shape, found>;
};

template <class T>
using shape_of = typename find_shape<T>::type;

template <class T>
inline constexpr kind kind_of = shape_of<T>::is;

template <class T, kind... Kinds>
concept of_kind = ((kind_of<T> == Kinds) || ...);

template <class T>
    requires(!is_record<T> && of_kind<T, kind::record>)
struct record_members<T> {
    using type = reflected_members<T>;
};

template <class T>
concept is_wrapper = kind_of<T> >= kind::nullable;

template <class T>
concept is_scalar = of_kind<T, kind::boolean, kind::integer, kind::floating, kind::decimal,
                            kind::enumeration, kind::text>;

/// A struct that was most likely meant to be described.
template <class T>
concept is_bare_struct =
    of_kind<T, kind::opaque> && std::is_aggregate_v<T> && !std::is_empty_v<T> && !has_printer<T>;

template <class T>
concept can_be_name = (of_kind<T, kind::text> || is_char_pointer<T>) && !is_wide_text<T>;

/// A map whose keys serve as names.
template <class T>
concept is_record_map = of_kind<T, kind::map> && (can_be_name<typename T::key_type> ||
                                                  can_be_name<viewed<typename T::key_type>>);

/// The iterators of some maps, such as Qt's, yield only the values.
template <class Map>
concept has_entries = of_kind<Map, kind::map> && requires(Map& map) {
    (*map.begin()).first;
    (*map.begin()).second;
};

/// What Mustache and Beardy loop over. A map without text keys is a list of pairs to them.
template <class T>
concept is_sequence = of_kind<T, kind::list, kind::tuple, kind::map> && !is_record_map<T>;

template <class T>
concept is_collection = of_kind<T, kind::list, kind::tuple, kind::map>;

template <class T>
using is_collection_type = std::bool_constant<is_collection<T>>;

template <class T>
concept is_number = of_kind<T, kind::integer, kind::floating> || bare_number<T>;

template <is_number T>
STUBBLE_INLINE constexpr auto number_of([[maybe_unused]] const T& value) {
    if constexpr (is_number_constant<T>)
        return T::value;
    else if constexpr (bare_number<T>)
        return bare_as_number<T>::value;
    else
        return value;
}

template <class T>
using number_type = decltype(model::number_of(std::declval<const T&>()));

template <class T>
concept is_whole_number = is_number<T> && of_kind<number_type<T>, kind::integer>;

} // namespace stubble::detail::inline model
