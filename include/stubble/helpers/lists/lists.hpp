#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/lists/list_views.hpp>
#include <stubble/helpers/text/code_points.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/lists/list.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::helpers {

using comma = text_constant<",", false>;

struct split : builtin<1, 2> {
    static constexpr std::string_view usage = "a printable value and an optional separator";
    using forms = types<as_printed, as_text>;
    static constexpr bool last_takes_commas = true;

    template <class Rules, printable<Rules> T, is_text Separator = comma>
    static constexpr auto apply(const T& value, const Separator& separator = {}) {
        return split_view<decltype(printing::spelled<Rules>(value)),
                          decltype(printing::spelled<Rules>(separator))>{
            printing::spelled<Rules>(value), printing::spelled<Rules>(separator)};
    }
};

template <class Rules, class... Elements>
constexpr bool all_printable(types<Elements...>) {
    return (printable<Elements, Rules> && ...);
}

struct join : builtin<1, 2> {
    static constexpr bool reads_parts = true;
    static constexpr std::string_view usage =
        "a list of printable values and an optional separator";
    using forms = types<as_any, as_text>;
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, is_text... Separator>
        requires(!is_sequence<T> || helpers::all_printable<Rules>(elements_of<T>{}))
    static constexpr auto apply(const T& value, [[maybe_unused]] const Separator&... separator) {
        if constexpr (!is_sequence<T>)
            return model::borrow(value);
        else if constexpr (sizeof...(Separator) == 0)
            return model::stream(
                [&](auto& put) { printing::spell_joined<Rules>(value, ",", put); });
        else
            return model::stream([&](auto& put) {
                printing::spell_joined<Rules>(value, printing::spelled<Rules>(separator)..., put);
            });
    }
};

struct list : builtin<1> {
    static constexpr std::string_view usage = "any value";
    using keep = keep_dynamic<keep_for_reuse>;
    static constexpr std::size_t nullable_operands = 1;
    static constexpr bool returns_operand = true;

    static constexpr list_use use_of(std::size_t) { return list_use::none; }

    template <class Rules, class T>
    static constexpr auto apply(const T& value) {
        if constexpr (is_dynamic_value<T>)
            return model::supply<dynamic_list<T>, iterator_range<const T*>>([&](const auto& use) {
                model::unwrap(value, [&]<class Held>([[maybe_unused]] const Held& held) {
                    if constexpr (is_sequence<Held>)
                        use(held);
                    else
                        use(iterator_range<const T*>{model::borrow(value).target,
                                                     model::borrow(value).target + 1});
                });
            });
        else if constexpr (is_sequence<T>)
            return model::borrow(value);
        else
            return iterator_range<const T*>{model::borrow(value).target,
                                            model::borrow(value).target + 1};
    }
};

struct empty : builtin<1> {
    static constexpr std::string_view usage = "text, a list or a map";
    static constexpr bool asks_if_missing = true;
    static constexpr std::size_t nullable_operands = 1;

    static constexpr list_use use_of(std::size_t) { return list_use::test; }

    template <class Rules, class T>
        requires(Rules::scalar_is_list_of_one || is_collection<T> ||
                 of_kind<T, kind::text, kind::null>)
    static constexpr bool apply([[maybe_unused]] const T& value) {
        if constexpr (Rules::scalar_is_list_of_one && !is_sequence<T>)
            return false;
        else if constexpr (is_collection<T>)
            return model::is_empty_list(value);
        else
            return std::string_view(printing::spelled<Rules>(value)).empty();
    }
};

struct count : builtin<1> {
    static constexpr std::string_view usage = "a list, a map or text";

    static constexpr list_use use_of(std::size_t) { return list_use::count; }

    template <class Rules, class T>
        requires(is_collection<T> || is_text<T>)
    static constexpr std::size_t apply(const T& value) {
        if constexpr (is_text<T>)
            return helpers::count_code_points(printing::spelled<Rules>(value));
        else
            return model::length_of(value);
    }
};

template <class Range>
concept can_go_back = std::ranges::bidirectional_range<Range> && std::ranges::common_range<Range>;

template <class List, class Use>
constexpr void with_last_element(const List& items, const Use& use) {
    auto&& range = model::iterable(items);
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
        return model::supply<element_of<List>, null_t>([&](const auto& use) {
            if constexpr (IsLast)
                helpers::with_last_element(items, use);
            else
                model::with_element(items, 0, use);
        });
    }

    template <class Rules, of_kind<kind::tuple> Tuple>
    static constexpr decltype(auto) apply([[maybe_unused]] const Tuple& items) {
        if constexpr (std::tuple_size_v<Tuple> == 0)
            return null_t{};
        else
            return model::tuple_element_at<(IsLast ? std::tuple_size_v<Tuple> - 1 : 0)>(items);
    }
};

using first = end_element<false>;
using last = end_element<true>;

struct enumerated : builtin<1> {
    static constexpr std::string_view usage = "a map";

    template <class Rules, of_kind<kind::map> Map>
    static constexpr auto apply(const Map& map) {
        return helpers::view_of_all(map, map.begin(), map.end());
    }
};

} // namespace stubble::detail::helpers
