#pragma once

// `unique` and `group_by`. They find equal keys through a hash table, and sort the keys that
// collide there, so no data can make them slower than n log n.

#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/keyed.hpp>
#include <stubble/helpers/lists/list_views.hpp>
#include <stubble/helpers/lists/member_path.hpp>
#include <stubble/helpers/lists/reordered.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/records/fields.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/scalars.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/output/words.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace stubble::detail::helpers {

/// Equal keys have equal hashes, whatever their types.
template <class Key>
constexpr std::size_t hash_key(const Key& key) {
    std::uint64_t hash = 0;
    model::unwrap(key, [&]<class T>([[maybe_unused]] const T& held) {
        if constexpr (of_kind<T, kind::text>) {
            model::with_text(held, [&](std::string_view text) {
                for (; text.size() > 8; text.remove_prefix(8))
                    hash = (hash ^ load_word(text.data()) ^ hash >> 32U) * 0x9E3779B97F4A7C15;
                hash ^= load_partial_word(text.data(), text.size());
            });
        } else if constexpr (of_kind<Key, kind::integer>) {
            hash = static_cast<std::uint64_t>(held);
        }
    });
    return static_cast<std::size_t>((hash ^ hash >> 32U) * 0x9E3779B97F4A7C15 >> 32U);
}

/// For each element, the index of the first one that has an equal key. It leaves the order of `all`
/// undefined.
template <class Keyed>
constexpr std::vector<std::size_t> find_leaders(Keyed& all) {
    const std::size_t count = all.size();
    std::size_t* const order = all.order();
    const auto is_before = [&](std::size_t left, std::size_t right) {
        return all.is_before(left, right);
    };
    const auto are_equal = [&](std::size_t one, std::size_t other) {
        if constexpr (of_kind<value_of<decltype(all.key(0))>, kind::text, kind::integer,
                              kind::enumeration>)
            return model::compare<relation::equal>(all.key(one), all.key(other));
        else
            return !is_before(one, other) && !is_before(other, one);
    };

    // Most elements find the first element with their key in a hash table. The elements whose slot
    // there holds another key are sorted instead.
    std::vector<std::size_t> leaders(count);
    std::size_t* const table = order + count;
    std::size_t left_over = 0;
    for (std::size_t index = 0; index != count; ++index) {
        std::size_t& seated = table[static_cast<std::size_t>(
            std::uint64_t{helpers::hash_key(all.key(index))} * count >> 32U)];
        seated = seated != 0 ? seated : index + 1;
        leaders[index] = seated - 1;
        if (seated != index + 1 && !are_equal(seated - 1, index))
            order[left_over++] = index;
    }
    helpers::sort_indices(order, table, left_over, is_before);
    for (std::size_t at = 0; at != left_over; ++at)
        leaders[order[at]] =
            at != 0 && !is_before(order[at - 1], order[at]) ? leaders[order[at - 1]] : order[at];
    return leaders;
}

/// Begins the order of `all` with the first element that has each key, and returns their number.
template <class Keyed>
constexpr std::size_t put_leaders_first(Keyed& all) {
    const std::vector<std::size_t> leaders = helpers::find_leaders(all);
    std::size_t count = 0;
    for (std::size_t index = 0; index != all.size(); ++index)
        if (leaders[index] == index)
            all.order()[count++] = index;
    return count;
}

/// Orders `all` group by group, and returns the number of groups. The spare indices then tell where
/// each group ends, by the index of its first element.
template <class Keyed>
constexpr std::size_t put_in_groups(Keyed& all) {
    const std::vector<std::size_t> leaders = helpers::find_leaders(all);
    // A counting sort: first each group's size, then its start, and at last its end.
    std::size_t* const ends = all.order() + all.size();
    for (std::size_t index = 0; index != all.size(); ++index) {
        ends[index] = 0;
        ++ends[leaders[index]];
    }
    std::size_t count = 0;
    for (std::size_t index = 0, start = 0; index != all.size(); ++index) {
        count += ends[index] != 0 ? 1 : 0;
        start += std::exchange(ends[index], start);
    }
    for (std::size_t index = 0; index != all.size(); ++index)
        all.order()[ends[leaders[index]]++] = index;
    return count;
}

struct unique : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a list of values that have an order, or a list and the path of such a value in its "
        "elements, as a literal";

    template <class Rules, class List, class Path = no_path>
        requires has_ordered_keys<List, Path>
    static constexpr auto apply(const List& items, const Path& = {}) {
        return helpers::rearranged<keyed<List, Path>, reordered<List>>(
            items, [](keyed<List, Path>& all, const auto& use) {
                all.keep_first(helpers::put_leaders_first(all));
                use(static_cast<const reordered<List>&>(all));
            });
    }
};

/// Walks the groups of elements that stand in their groups' order.
template <class List, class Path>
struct grouping {
    struct iterator {
        using members = sized_iterator_range<typename reordered<List>::iterator>;
        using key_type = decltype(std::declval<const keyed<List, Path>&>().key(0));
        using value_type = field_set<named_value<"key", key_type>, named_value<"items", members>>;
        using difference_type = std::ptrdiff_t;

        const keyed<List, Path>* all = nullptr;
        /// Where each group ends, by the index of its first element.
        const std::size_t* ends = nullptr;
        std::size_t position = 0;

        constexpr value_type operator*() const {
            const std::size_t leader = all->order()[position];
            const std::size_t end = ends[leader];
            return stubble::fields(
                named_value<"key", key_type>{all->key(leader)},
                named_value<"items", members>{{{{all, position}, {all, end}}, end - position}});
        }
        constexpr iterator& operator++() { return position = ends[all->order()[position]], *this; }
        constexpr iterator operator++(int) { return std::exchange(*this, ++iterator(*this)); }
        constexpr bool operator==(const iterator& other) const {
            return position == other.position;
        }
    };
};

template <class List, class Path>
using group_iterator = typename grouping<List, Path>::iterator;

struct group_by : builtin<2> {
    static constexpr std::string_view usage =
        "a list, and the path of a value with an order in its elements, as a literal";

    template <class Rules, class List, class Path>
        requires has_ordered_keys<List, Path>
    static constexpr auto apply(const List& items, const Path&) {
        using groups = sized_iterator_range<group_iterator<List, Path>>;
        return helpers::rearranged<keyed<List, Path>, groups>(
            items, [](keyed<List, Path>& all, const auto& use) {
                const std::size_t count = helpers::put_in_groups(all);
                const std::size_t* const ends = all.order() + all.size();
                use(groups{{{&all, ends, 0}, {&all, ends, all.size()}}, count});
            });
    }
};

} // namespace stubble::detail::helpers
