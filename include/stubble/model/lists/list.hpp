#pragma once

#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/lists/kept_element.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline model {

/// Where a loop stands. `length` and `last` are set as far as `knowledge_of` says.
struct loop_position {
    std::size_t index = 0;
    std::size_t length = 0;
    bool last = false;
};

template <class List, loop_knowledge Needed>
inline constexpr loop_knowledge knowledge_of = [] {
    if constexpr (of_kind<List, kind::tuple>)
        return loop_knowledge::length;
    else if constexpr (is_sized<List>)
        return loop_knowledge::length;
    else if constexpr (is_multi_pass<List>)
        return Needed < loop_knowledge::last ? loop_knowledge::last : Needed;
    else
        return can_keep_elements<List> ? Needed : loop_knowledge::index;
}();

template <class Tuple, class Use, std::size_t... Index>
STUBBLE_INLINE constexpr void for_each_in_tuple([[maybe_unused]] const Tuple& tuple,
                                                [[maybe_unused]] Use& use,
                                                std::index_sequence<Index...>) {
    (use(model::tuple_element_at<Index>(tuple),
         loop_position{Index, sizeof...(Index), Index + 1 == sizeof...(Index)}),
     ...);
}

/// A range that can be read only once has to be read ahead to tell its end or its length.
template <loop_knowledge Needed, class List, class Use>
constexpr void for_each_reading_ahead(const List& list, Use& use) {
    auto&& range = model::iterable(list);
    if constexpr (Needed == loop_knowledge::length) {
        const auto kept = model::keep_elements<List>(range);
        for (std::size_t index = 0; index != kept.size(); ++index)
            use(*kept[index], loop_position{index, kept.size(), index + 1 == kept.size()});
    } else {
        auto at = std::ranges::begin(range);
        for (std::size_t index = 0; at != std::ranges::end(range); ++index) {
            const kept_element<List> current(at);
            ++at;
            use(*current, loop_position{index, 0, at == std::ranges::end(range)});
        }
    }
}

/// Calls `use(element, position)` for each element.
template <loop_knowledge Needed = loop_knowledge::index, class List, class Use>
STUBBLE_INLINE constexpr void for_each_element(const List& list, Use&& use) {
    if constexpr (of_kind<List, kind::tuple>) {
        model::for_each_in_tuple(list, use, std::make_index_sequence<std::tuple_size_v<List>>{});
    } else if constexpr (!is_sized<List> && !is_multi_pass<List> &&
                         knowledge_of<List, Needed> != loop_knowledge::index) {
        model::for_each_reading_ahead<Needed>(list, use);
    } else {
        constexpr loop_knowledge known = knowledge_of<List, Needed>;
        auto&& range = model::iterable(list);
        loop_position position;
        if constexpr (known == loop_knowledge::length)
            position.length = model::length_of(list);
        auto at = std::ranges::begin(range);
        for (const auto end = std::ranges::end(range); at != end; ++position.index) {
            if constexpr (known == loop_knowledge::last) {
                const auto current = at;
                position.last = ++at == end;
                use(static_cast<element_reference<List>>(*current), position);
            } else {
                position.last = position.index + 1 == position.length;
                use(static_cast<element_reference<List>>(*at), position);
                ++at;
            }
        }
    }
}

/// Stops at the first element for which `test` is true.
template <class List, class Test>
constexpr bool any_element(const List& list, const Test& test) {
    bool found = false;
    if constexpr (of_kind<List, kind::tuple>) {
        model::for_each_element(list, [&](const auto& element, const loop_position&) {
            found = found || test(element);
        });
    } else {
        auto&& range = model::iterable(list);
        auto at = std::ranges::begin(range);
        for (const auto end = std::ranges::end(range);
             at != end && !(found = test(static_cast<element_reference<List>>(*at)));)
            ++at;
    }
    return found;
}

/// Moves `at` on by `count`, or to the end, and returns how far it went.
template <class Iterator, class End>
constexpr std::size_t advance_up_to(Iterator& at, const End& end, std::size_t count) {
    std::size_t done = 0;
    if constexpr (std::random_access_iterator<Iterator> && std::sized_sentinel_for<End, Iterator>) {
        const auto left = static_cast<std::size_t>(end - at);
        done = count < left ? count : left;
        at += static_cast<std::iter_difference_t<Iterator>>(done);
    } else {
        for (; done != count && at != end; ++done)
            ++at;
    }
    return done;
}

/// Calls `use` with the element at `index`, or with null.
template <class List, class Use>
constexpr void with_element(const List& list, std::size_t index, Use&& use) {
    auto&& range = model::iterable(list);
    auto at = std::ranges::begin(range);
    if constexpr (is_sized<List> && std::ranges::random_access_range<iterable_type<List>>) {
        if (index >= model::length_of(list))
            return use(null_t{});
        at += static_cast<std::iter_difference_t<decltype(at)>>(index);
    } else {
        const auto end = std::ranges::end(range);
        model::advance_up_to(at, end, index);
        if (at == end)
            return use(null_t{});
    }
    use(static_cast<element_reference<List>>(*at));
}

} // namespace stubble::detail::inline model
