#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/keyed.hpp>
#include <stubble/helpers/lists/list_views.hpp>
#include <stubble/helpers/lists/lists.hpp>
#include <stubble/helpers/lists/reordered.hpp>
#include <stubble/helpers/text/strings.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/order.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

struct reversed : builtin<1> {
    static constexpr std::string_view usage =
        "text, or a list, whose elements can be copied if it is read only once";

    template <class Rules, of_kind<kind::list, kind::map> List>
        requires(can_go_back<const List&> || can_keep_elements<List>)
    static constexpr auto apply(const List& items) {
        if constexpr (is_array_like<List> && can_go_back<const List&>) {
            using backwards = std::reverse_iterator<std::ranges::iterator_t<const List&>>;
            return helpers::view_of_all(items, backwards(std::ranges::end(items)),
                                        backwards(std::ranges::begin(items)));
        } else if constexpr (can_go_back<const List&>) {
            using backwards = backward_iterator<std::ranges::iterator_t<const List&>>;
            const auto start = std::ranges::begin(items);
            return helpers::view_of_all(items, ++backwards{std::ranges::end(items), start},
                                        backwards{start, start});
        } else {
            return helpers::rearranged<reordered<List>>(
                items, [](reordered<List>& all, const auto& use) {
                    for (std::size_t index = 0; index != all.size(); ++index)
                        all.order()[index] = all.size() - 1 - index;
                    use(all);
                });
        }
    }

    template <class Rules, is_text T>
    static constexpr auto apply(const T& value) {
        return model::stream([&](auto& put) {
            const auto whole = printing::spelled<Rules>(value);
            for (std::string_view text = whole; !text.empty();) {
                const std::uint64_t word =
                    text.size() >= 8 ? load_word(text.data() + text.size() - 8) : high_bits;
                const std::size_t size = (word & high_bits) == 0 ? 8 : last_code_point_size(text);
                output::put_direct<8>(put, [&](char* at) {
                    store_word(at, size == 8
                                       ? reverse_bytes(word)
                                       : load_partial_word(text.data() + text.size() - size, size));
                    return at + size;
                });
                text.remove_suffix(size);
            }
        });
    }
};

/// A pair of a map is sorted by its key, and so is any other whose second part has no order.
template <class List, class T>
constexpr const auto& sort_key(const T& element) {
    if constexpr ((is_instance<T, std::pair> &&
                   (!is_ordered_pair<T> || of_kind<List, kind::map>)) ||
                  is_instance<T, dynamic_entry>)
        return element.first;
    else
        return element;
}

template <class List>
using sort_keys = alternatives<types<std::remove_cvref_t<decltype(helpers::sort_key<List>(
                                   std::declval<const element_of<List>&>()))>>,
                               keep_dynamic<>>;

struct sorted : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a map; a list of values that have an order; or a list and the path of such a value in its "
        "elements, as a literal";

    template <class Rules, of_kind<kind::list, kind::map> List>
        requires(helpers::all_ordered(sort_keys<List>{}) && can_keep_elements<List>)
    static constexpr auto apply(const List& items) {
        return helpers::rearranged<reordered<List>>(
            items, [](reordered<List>& all, const auto& use) {
                all.sort([&](std::size_t left, std::size_t right) {
                    return model::sorts_before(helpers::sort_key<List>(all.element(left)),
                                               helpers::sort_key<List>(all.element(right)));
                });
                use(all);
            });
    }

    template <class Rules, class List, class Path>
        requires has_ordered_keys<List, Path>
    static constexpr auto apply(const List& items, const Path&) {
        return helpers::rearranged<keyed<List, Path>, reordered<List>>(
            items, [](keyed<List, Path>& all, const auto& use) {
                all.sort([&](std::size_t left, std::size_t right) {
                    return all.is_before(left, right);
                });
                use(static_cast<const reordered<List>&>(all));
            });
    }
};

} // namespace stubble::detail::helpers
