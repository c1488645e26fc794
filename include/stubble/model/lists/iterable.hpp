#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

// How a list is walked, and what it yields.
namespace stubble::detail::inline model {

template <class List>
concept is_const_range = is_plain_vector<List> || std::ranges::input_range<const List&>;

/// `list` in a form that has `begin`. Some types have it only when they are not const.
template <class List>
STUBBLE_INLINE constexpr decltype(auto) iterable(const List& list) {
    // NOLINTBEGIN(*-const-cast): such as a generator, which reading uses up
    if constexpr (is_const_range<List>)
        return list;
    else if constexpr (std::ranges::view<List> && std::is_copy_constructible_v<List>)
        return List(list);
    else if constexpr (std::ranges::input_range<List&>)
        return const_cast<List&>(list);
    else if constexpr (has_begin_and_end<const List>)
        return plain_range<const List>(list);
    else
        return plain_range<List>(const_cast<List&>(list));
    // NOLINTEND(*-const-cast)
}

template <class List>
using iterable_type = decltype(model::iterable(std::declval<const List&>()))&;

template <class List>
concept has_own_size = is_plain_vector<List> || requires(iterable_type<List> range) {
    requires !std::ranges::disable_sized_range<List>;
    { range.size() } -> std::convertible_to<std::size_t>;
};

template <class List>
concept is_multi_pass = is_plain_vector<List> || std::ranges::forward_range<iterable_type<List>>;

/// Unlike `std::ranges::sized_range`, it does not trust a free function that is called `size`.
template <class List>
concept is_sized =
    is_plain_vector<List> ||
    (has_own_size<List> && std::ranges::sized_range<iterable_type<List>>) ||
    (is_multi_pass<List> && std::sized_sentinel_for<std::ranges::sentinel_t<iterable_type<List>>,
                                                    std::ranges::iterator_t<iterable_type<List>>>);

template <class List>
concept is_array_like =
    of_kind<List, kind::list> &&
    (is_plain_vector<List> || (std::ranges::contiguous_range<const List&> && is_sized<List>));

template <class List>
struct find_reference {
    /// Sees through the proxy of `vector<bool>`.
    using type =
        std::conditional_t<std::is_same_v<std::ranges::range_value_t<iterable_type<List>>, bool>,
                           bool, std::ranges::range_reference_t<iterable_type<List>>>;
};

template <class List>
    requires is_plain_vector<List>
struct find_reference<List> {
    using type = const typename List::value_type&;
};

template <class List>
using element_reference = typename find_reference<List>::type;

template <class List>
using element_of = value_of<element_reference<List>>;

template <class Tuple, std::size_t... Index>
auto tuple_types(std::index_sequence<Index...>)
    -> types<value_of<std::tuple_element_t<Index, Tuple>>...>;

template <class List>
consteval auto element_types() {
    if constexpr (of_kind<List, kind::tuple>)
        return decltype(model::tuple_types<List>(
            std::make_index_sequence<std::tuple_size_v<List>>{})){};
    else
        return types<element_of<List>>{};
}

/// One type for a range; one for each position of a tuple.
template <class List>
using elements_of = decltype(model::element_types<List>());

/// Finds `get` as a structured binding does, but takes nobody else's for a standard tuple.
template <std::size_t Index, class Tuple>
STUBBLE_INLINE constexpr decltype(auto) tuple_element_at(const Tuple& tuple) {
    if constexpr (requires { tuple.template get<Index>(); })
        return tuple.template get<Index>();
    else if constexpr (requires { std::get<Index>(tuple); })
        return std::get<Index>(tuple);
    else
        return get<Index>(tuple);
}

template <class List>
constexpr std::size_t length_of([[maybe_unused]] const List& list) {
    if constexpr (of_kind<List, kind::tuple>) {
        return std::tuple_size_v<List>;
    } else if constexpr (is_plain_vector<List>) {
        return list.size();
    } else {
        auto&& range = model::iterable(list);
        if constexpr (is_sized<List> && has_own_size<List>) {
            return static_cast<std::size_t>(range.size());
        } else if constexpr (is_sized<List>) {
            return static_cast<std::size_t>(std::ranges::end(range) - std::ranges::begin(range));
        } else {
            std::size_t length = 0;
            auto at = std::ranges::begin(range);
            for (const auto end = std::ranges::end(range); at != end; ++at)
                ++length;
            return length;
        }
    }
}

template <is_array_like List>
STUBBLE_INLINE constexpr auto* data_of(const List& list) {
    if constexpr (is_plain_vector<List>)
        return list.data();
    else
        return std::ranges::data(list);
}

template <class T>
concept tells_if_empty = requires(const T& value) { static_cast<bool>(value.empty()); };

template <class List>
STUBBLE_INLINE constexpr bool is_empty_list(const List& list) {
    if constexpr (of_kind<List, kind::tuple>) {
        return std::tuple_size_v<List> == 0;
    } else if constexpr (tells_if_empty<List>) {
        return static_cast<bool>(list.empty());
    } else if constexpr (is_sized<List>) {
        return model::length_of(list) == 0;
    } else {
        auto&& range = model::iterable(list);
        const auto first = std::ranges::begin(range);
        return first == std::ranges::end(range);
    }
}

/// A range that reading uses up. Some views, such as a `join` of temporaries, allow one pass at a
/// time but begin anew when asked, as the range under them does.
template <class List>
consteval bool is_used_up() {
    if constexpr (is_plain_vector<List>)
        return false;
    else if constexpr (!std::ranges::input_range<List&> || std::ranges::forward_range<List&>)
        return false;
    else if constexpr (std::ranges::view<List> && requires(List&& view) { std::move(view).base(); })
        return model::is_used_up<std::remove_cvref_t<decltype(std::declval<List>().base())>>();
    else
        return !requires(std::ranges::iterator_t<List&> at) {
            requires std::forward_iterator<std::remove_cvref_t<decltype(at.base())>>;
        };
}

/// The same for what is no standard range, and so does not say. A cursor changes while it is read,
/// and has neither a size nor an index.
template <class List>
concept looks_like_cursor =
    !std::ranges::input_range<List&> && has_begin_and_end<List> &&
    !requires(List& list) { list.size(); } && !requires(List& list) { list[0]; } &&
    (!has_begin_and_end<const List> ||
     !std::is_copy_constructible_v<decltype(model::begin_of(std::declval<List&>()))> ||
     requires(decltype(model::begin_of(std::declval<List&>())) at) {
         requires std::is_same_v<typename decltype(at)::iterator_category, std::input_iterator_tag>;
     });

} // namespace stubble::detail::inline model
