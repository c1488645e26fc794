#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/list_views.hpp>
#include <stubble/helpers/lists.hpp>
#include <stubble/helpers/strings.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/model/order.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

/// The elements may live in a copy of the view, so that copy must outlast their use.
template <class List, class Arrange>
constexpr auto rearranged(const List& items, Arrange arrange) {
    return model::supply<reordered<List>>([&items, arrange](const auto& use) {
        auto&& range = model::iterable(items);
        reordered<List> result(range);
        arrange(result);
        use(result);
    });
}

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
            return helpers::rearranged(items, [](reordered<List>& all) { all.reverse(); });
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

/// What `sorted` orders an element by.
template <class T>
constexpr const auto& sort_key(const T& element) {
    if constexpr (is_instance<T, std::pair> || is_instance<T, dynamic_entry>)
        return element.first;
    else
        return element;
}

template <class... Keys>
constexpr bool all_ordered(types<Keys...>) {
    return ((is_dynamic_value<Keys> || model::can_compare<relation::less, Keys, Keys>()) && ...);
}

template <class List>
using sort_keys = alternatives<types<std::remove_cvref_t<decltype(helpers::sort_key(
                                   std::declval<const element_of<List>&>()))>>,
                               keep_dynamic<>>;

struct sorted : builtin<1> {
    static constexpr std::string_view usage = "a map, or a list of values that have an order";

    template <class Rules, of_kind<kind::list, kind::map> List>
        requires(helpers::all_ordered(sort_keys<List>{}) && can_keep_elements<List>)
    static constexpr auto apply(const List& items) {
        return helpers::rearranged(items, [](reordered<List>& all) {
            all.sort([](const auto& left, const auto& right) {
                if constexpr (is_ordered_pair<element_of<List>> && !of_kind<List, kind::map>)
                    return model::sorts_before(left, right);
                else
                    return model::sorts_before(helpers::sort_key(left), helpers::sort_key(right));
            });
        });
    }
};

} // namespace stubble::detail::helpers
