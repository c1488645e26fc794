#pragma once

#include <stubble/platform/integers.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/code_points.hpp>
#include <stubble/helpers/list_views.hpp>
#include <stubble/model/list.hpp>
#include <stubble/model/member.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Helpers that find or take a part of a list, a map or text. None copies it.
namespace stubble::detail {

template <class Left, class Right>
using is_comparable = std::bool_constant<detail::can_compare<relation::equal, Left, Right>()>;

template <class Elements, class T>
concept may_equal = mp::mp_any_of_q<without_null<alternatives<Elements>>,
                                    mp::mp_bind_back<is_comparable, T>>::value;

template <class Map, class Key>
concept is_key_for = of_kind<Map, kind::map> && may_equal<types<typename Map::key_type>, Key>;

/// Searches by the map's own `find` where the key has an exact form in its type.
template <class Map, class Key>
constexpr auto find_entry(const Map& map, const Key& key) {
    using wanted = typename Map::key_type;
    if constexpr (std::is_same_v<Key, wanted> && requires { map.find(key); }) {
        return map.find(key);
    } else if constexpr (is_text<Key> && (finds_views<Map> || requires(const wanted& text) {
                             requires std::is_same_v<wanted, std::string>;
                             map.find(text);
                         })) {
        auto found = map.end();
        detail::with_text(key, [&](std::string_view text) {
            if constexpr (finds_views<Map>)
                found = map.find(text);
            else
                found = map.find(wanted(text));
        });
        return found;
    } else if constexpr (is_whole_number<Key> && of_kind<wanted, kind::integer> &&
                         requires(wanted number) { map.find(number); }) {
        wanted number{};
        return detail::conversion_overflows(detail::number_of(key), number) ? map.end()
                                                                          : map.find(number);
    } else {
        auto at = map.begin();
        while (at != map.end() && !detail::compare_held<relation::equal>((*at).first, key))
            ++at;
        return at;
    }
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

struct end_of_batches {};

template <class Iterator, class End>
struct batch_iterator {
    using value_type = sized_iterator_range<Iterator>;
    using difference_type = std::ptrdiff_t;

    Iterator at{};
    End end{};
    std::size_t size = 0;

    constexpr value_type operator*() const {
        Iterator last = at;
        const std::size_t length = detail::advance_up_to(last, end, size);
        return {{at, last}, length};
    }
    constexpr batch_iterator& operator++() {
        detail::advance_up_to(at, end, size);
        return *this;
    }
    constexpr batch_iterator operator++(int) {
        const batch_iterator before = *this;
        ++*this;
        return before;
    }
    constexpr bool operator==(const batch_iterator& other) const { return at == other.at; }
    constexpr bool operator==(end_of_batches) const { return at == end; }
};

template <class Iterator>
struct range_to_end {
    Iterator first;

    constexpr Iterator begin() const { return first; }
    constexpr end_of_batches end() const { return {}; }
};

/// A line end after the last line begins no other.
struct line_iterator {
    using value_type = std::string_view;
    using difference_type = std::ptrdiff_t;

    std::string_view rest;

    constexpr std::string_view operator*() const {
        const std::size_t end = find_in(rest, '\n');
        return rest.substr(0,
                           end != not_found && end != 0 && rest[end - 1] == '\r' ? end - 1 : end);
    }
    constexpr line_iterator& operator++() {
        const std::size_t end = find_in(rest, '\n');
        rest.remove_prefix(end != not_found ? end + 1 : rest.size());
        return *this;
    }
    constexpr line_iterator operator++(int) {
        const line_iterator before = *this;
        ++*this;
        return before;
    }
    constexpr bool operator==(const line_iterator& other) const {
        return rest.size() == other.rest.size();
    }
};

template <class Text>
struct lines_view {
    Text text;

    constexpr line_iterator begin() const { return {text}; }
    constexpr line_iterator end() const { return {}; }
};

namespace builtins {

struct lookup : builtin<2> {
    static constexpr std::string_view usage = "a list and an index, or a map and a key";

    template <class Rules, of_kind<kind::list> List, is_whole_number Index>
    static constexpr auto apply(const List& items, const Index& index) {
        return detail::supply<element_of<List>, null_t>([&](const auto& use) {
            std::size_t at = 0;
            if (detail::conversion_overflows(detail::number_of(index), at))
                use(null_t{});
            else
                detail::with_element(items, at, use);
        });
    }

    template <class Rules, class Map, class Key>
        requires is_key_for<Map, Key>
    static constexpr auto apply(const Map& map, const Key& key) {
        return detail::supply<std::remove_const_t<typename Map::mapped_type>, null_t>(
            [&](const auto& use) {
                if (const auto found = detail::find_entry(map, key); found != map.end())
                    use((*found).second);
                else
                    use(null_t{});
            });
    }
};

struct contains_part : builtin<2> {
    static constexpr std::string_view usage =
        "text and text, a list and an element, or a map and a key";

    template <class Rules, class Whole, class Part>
        requires((is_text<Whole> && is_text<Part>) || is_key_for<Whole, Part> ||
                 (of_kind<Whole, kind::list, kind::tuple> && may_equal<elements_of<Whole>, Part>))
    static constexpr bool apply(const Whole& whole, const Part& part) {
        bool found = false;
        if constexpr (is_text<Whole>)
            found = detail::contains(detail::spelled<Rules>(whole),
                                     std::string_view(detail::spelled<Rules>(part)));
        else if constexpr (of_kind<Whole, kind::map>)
            found = detail::find_entry(whole, part) != whole.end();
        else
            detail::for_each_element(whole, [&](const auto& element, const loop_position&) {
                found = found || detail::compare_held<relation::equal>(element, part);
            });
        return found;
    }
};

template <bool AtEnd>
struct has_at_edge : builtin<2> {
    static constexpr std::string_view usage = "a printable value and text";
    static constexpr bool last_takes_commas = true;

    template <class Rules, printable<Rules> T, is_text Part>
    static constexpr bool apply(const T& value, const Part& part) {
        const auto whole = detail::spelled<Rules>(value);
        const auto edge = detail::spelled<Rules>(part);
        return AtEnd ? std::string_view(whole).ends_with(std::string_view(edge))
                     : std::string_view(whole).starts_with(std::string_view(edge));
    }
};

struct slice : builtin<2, 3> {
    static constexpr std::string_view usage =
        "text or a list that can be read twice, a start and an optional end";

    template <class Rules, class T, is_whole_number Start, is_whole_number End = std::size_t>
        requires(is_text<T> || (of_kind<T, kind::list, kind::map> && is_multi_pass<T>))
    static constexpr auto apply(const T& value, const Start& start, const End& end = any_count) {
        const std::size_t skipped = detail::count_of(start);
        const std::size_t count =
            detail::count_of(end) > skipped ? detail::count_of(end) - skipped : 0;
        if constexpr (is_text<T>)
            return detail::stream([&value, skipped, count](auto& put) {
                const auto whole = detail::spelled<Rules>(value);
                std::string_view text = whole;
                text.remove_prefix(count_up_to(text, skipped).size);
                put(text.substr(0, count_up_to(text, count).size));
            });
        else
            return detail::supply<sized_iterator_range<iterator_of<T>>>(
                [&value, skipped, count](const auto& use) {
                    auto&& items = detail::iterable(value);
                    auto from = std::ranges::begin(items);
                    detail::advance_up_to(from, std::ranges::end(items), skipped);
                    auto to = from;
                    const std::size_t length =
                        detail::advance_up_to(to, std::ranges::end(items), count);
                    use(sized_iterator_range<iterator_of<T>>{{from, to}, length});
                });
    }
};

struct batch : builtin<2> {
    static constexpr std::string_view usage = "a list that can be read twice, and a size";

    template <class Rules, of_kind<kind::list> List, is_whole_number Size>
        requires is_multi_pass<List>
    static constexpr auto apply(const List& list, const Size& size) {
        using batches = range_to_end<
            batch_iterator<iterator_of<List>, std::ranges::sentinel_t<iterable_type<List>>>>;
        if (detail::count_of(size) == 0)
            raise_error("stubble: batch takes a size of at least 1");
        return detail::supply<batches>([&](const auto& use) {
            auto&& items = detail::iterable(list);
            use(batches{
                {std::ranges::begin(items), std::ranges::end(items), detail::count_of(size)}});
        });
    }
};

struct lines : builtin<1> {
    static constexpr std::string_view usage = "a printable value";

    template <class Rules, printable<Rules> T>
    static constexpr auto apply(const T& value) {
        return lines_view<decltype(detail::spelled<Rules>(value))>{detail::spelled<Rules>(value)};
    }
};

} // namespace builtins
} // namespace stubble::detail
