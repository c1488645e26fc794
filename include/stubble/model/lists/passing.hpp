#pragma once

#include <stubble/model/kind.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/lists/kept_element.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>

#include <cstddef>
#include <type_traits>

namespace stubble::detail::inline model {

/// Calls `use(element, is_last)` for each element for which `test(element, count)` is true, where
/// `count` is the number that have passed so far. An element waits until the next one has passed.
template <class List, class Test, class Use>
constexpr void for_each_passing(const List& list, const Test& test, const Use& use) {
    std::size_t count = 0;
    if constexpr (of_kind<List, kind::tuple>) {
        bool passed[std::tuple_size_v<List> + 1] = {};
        model::for_each_element(list, [&](const auto& element, const loop_position& at) {
            passed[at.index] = test(element, count);
            count += passed[at.index] ? 1 : 0;
        });
        model::for_each_element(list, [&](const auto& element, const loop_position& at) {
            if (passed[at.index])
                use(element, --count == 0);
        });
    } else {
        auto&& range = model::iterable(list);
        auto at = std::ranges::begin(range);
        const auto end = std::ranges::end(range);
        const auto find_next = [&] {
            while (at != end && !test(static_cast<element_reference<List>>(*at), count))
                ++at;
            return ++count, at != end;
        };
        for (bool has_next = find_next(); has_next;) {
            const std::conditional_t<is_multi_pass<List>, iterator_of<List>, kept_element<List>>
                waiting(at);
            ++at;
            has_next = find_next();
            if constexpr (is_multi_pass<List>)
                use(static_cast<element_reference<List>>(*waiting), !has_next);
            else
                use(*waiting, !has_next);
        }
    }
}

} // namespace stubble::detail::inline model
