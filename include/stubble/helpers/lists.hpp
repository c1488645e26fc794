#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/list_views.hpp>
#include <stubble/helpers/text.hpp>
#include <stubble/model/compare.hpp>
#include <stubble/model/list.hpp>
#include <stubble/model/order.hpp>

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>

namespace stubble::detail::builtins {

using comma = text_constant<",", false>;

struct split : builtin<1, 2> {
    static constexpr std::string_view usage = "a printable value and an optional separator";
    static constexpr bool last_takes_commas = true;

    template <class Rules, printable<Rules> T, is_text Separator = comma>
    static constexpr auto apply(const T& value, const Separator& separator = {}) {
        return split_view<decltype(detail::spelled<Rules>(value)),
                          decltype(detail::spelled<Rules>(separator))>{
            detail::spelled<Rules>(value), detail::spelled<Rules>(separator)};
    }
};

template <class Rules, class... Elements>
constexpr bool all_printable(types<Elements...>) {
    return (printable<Elements, Rules> && ...);
}

struct join : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a list of printable values and an optional separator";
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, is_text... Separator>
        requires(!is_sequence<T> || builtins::all_printable<Rules>(elements_of<T>{}))
    static constexpr auto apply(const T& value, [[maybe_unused]] const Separator&... separator) {
        if constexpr (!is_sequence<T>)
            return detail::borrow(value);
        else if constexpr (sizeof...(Separator) == 0)
            return detail::stream([&](auto& put) { detail::spell_joined<Rules>(value, ",", put); });
        else
            return detail::stream([&](auto& put) {
                detail::spell_joined<Rules>(value, detail::spelled<Rules>(separator)..., put);
            });
    }
};

struct list : builtin<1> {
    static constexpr std::string_view usage = "any value";
    using keep = keep_dynamic<keep_for_reuse>;
    static constexpr std::size_t nullable_operands = 1;

    template <class Rules, class T>
    static constexpr auto apply(const T& value) {
        if constexpr (is_dynamic_value<T>)
            return detail::supply<dynamic_list<T>, iterator_range<const T*>>([&](const auto& use) {
                detail::unwrap(value, [&]<class Held>([[maybe_unused]] const Held& held) {
                    if constexpr (is_sequence<Held>)
                        use(held);
                    else
                        use(iterator_range<const T*>{detail::borrow(value).target,
                                                     detail::borrow(value).target + 1});
                });
            });
        else if constexpr (is_sequence<T>)
            return detail::borrow(value);
        else
            return iterator_range<const T*>{detail::borrow(value).target,
                                            detail::borrow(value).target + 1};
    }
};

struct empty : builtin<1> {
    static constexpr std::string_view usage = "text, a list or a map";
    static constexpr std::size_t nullable_operands = 1;

    template <class Rules, class T>
        requires(Rules::scalar_is_list_of_one || is_collection<T> ||
                 of_kind<T, kind::text, kind::null>)
    static constexpr bool apply([[maybe_unused]] const T& value) {
        if constexpr (Rules::scalar_is_list_of_one && !is_sequence<T>)
            return false;
        else if constexpr (is_collection<T>)
            return detail::is_empty_list(value);
        else
            return std::string_view(detail::spelled<Rules>(value)).empty();
    }
};

struct count : builtin<1> {
    static constexpr std::string_view usage = "a list, a map or text";

    template <class Rules, class T>
        requires(is_collection<T> || is_text<T>)
    static constexpr std::size_t apply(const T& value) {
        if constexpr (is_text<T>)
            return detail::count_code_points(detail::spelled<Rules>(value));
        else
            return detail::length_of(value);
    }
};

template <class Range>
concept can_go_back = std::ranges::bidirectional_range<Range> && std::ranges::common_range<Range>;

template <class List, class Use>
constexpr void with_last_element(const List& items, const Use& use) {
    auto&& range = detail::iterable(items);
    auto at = std::ranges::begin(range);
    auto end = std::ranges::end(range);
    if (at == end)
        return use(null_t{});
    if constexpr (can_go_back<decltype(range)>) {
        use(static_cast<element_reference<List>>(*--end));
    } else if constexpr (is_multi_pass<List>) {
        for (auto next = at; ++next != end;)
            at = next;
        use(static_cast<element_reference<List>>(*at));
    } else {
        for (;;) {
            const kept_element<List> kept(at);
            if (++at == end)
                return use(*kept);
        }
    }
}

template <bool IsLast>
struct end_element : builtin<1> {
    static constexpr std::string_view usage =
        IsLast ? "a list, whose elements can be copied if it is read only once" : "a list";

    template <class Rules, of_kind<kind::list, kind::map> List>
        requires(!IsLast || is_multi_pass<List> || can_keep_elements<List>)
    static constexpr auto apply(const List& items) {
        return detail::supply<element_of<List>, null_t>([&](const auto& use) {
            if constexpr (IsLast)
                builtins::with_last_element(items, use);
            else
                detail::with_element(items, 0, use);
        });
    }

    template <class Rules, of_kind<kind::tuple> Tuple>
    static constexpr decltype(auto) apply([[maybe_unused]] const Tuple& items) {
        if constexpr (std::tuple_size_v<Tuple> == 0)
            return null_t{};
        else
            return detail::tuple_element_at<(IsLast ? std::tuple_size_v<Tuple> - 1 : 0)>(items);
    }
};

using first = end_element<false>;
using last = end_element<true>;

/// The elements may live in a copy of the view, so that copy must outlast their use.
template <class List, class Arrange>
constexpr auto rearranged(const List& items, Arrange arrange) {
    return detail::supply<reordered<List>>([&items, arrange](const auto& use) {
        auto&& range = detail::iterable(items);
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
        if constexpr (can_go_back<const List&>) {
            using backwards = std::reverse_iterator<std::ranges::iterator_t<const List&>>;
            return detail::view_of_all(items, backwards(std::ranges::end(items)),
                                       backwards(std::ranges::begin(items)));
        } else {
            return builtins::rearranged(items, [](reordered<List>& all) { all.reverse(); });
        }
    }

    template <class Rules, is_text T>
    static constexpr auto apply(const T& value) {
        return detail::stream([&](auto& put) {
            const auto whole = detail::spelled<Rules>(value);
            for (std::string_view text = whole; !text.empty();) {
                const std::uint64_t word =
                    text.size() >= 8 ? load_word(text.data() + text.size() - 8) : high_bits;
                const std::size_t size = (word & high_bits) == 0 ? 8 : last_code_point_size(text);
                detail::put_direct<8>(put, [&](char* at) {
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
    return ((is_dynamic_value<Keys> || detail::can_compare<relation::less, Keys, Keys>()) && ...);
}

template <class List>
using sort_keys = alternatives<types<std::remove_cvref_t<decltype(builtins::sort_key(
                                   std::declval<const element_of<List>&>()))>>,
                               keep_dynamic<>>;

struct sorted : builtin<1> {
    static constexpr std::string_view usage = "a map, or a list of values that have an order";

    template <class Rules, of_kind<kind::list, kind::map> List>
        requires(builtins::all_ordered(sort_keys<List>{}) && can_keep_elements<List>)
    static constexpr auto apply(const List& items) {
        return builtins::rearranged(items, [](reordered<List>& all) {
            all.sort([](const auto& left, const auto& right) {
                if constexpr (is_ordered_pair<element_of<List>> && !of_kind<List, kind::map>)
                    return detail::sorts_before(left, right);
                else
                    return detail::sorts_before(builtins::sort_key(left),
                                                builtins::sort_key(right));
            });
        });
    }
};

struct enumerated : builtin<1> {
    static constexpr std::string_view usage = "a map";

    template <class Rules, of_kind<kind::map> Map>
    static constexpr auto apply(const Map& map) {
        return detail::view_of_all(map, map.begin(), map.end());
    }
};

} // namespace stubble::detail::builtins
