#pragma once

#include <stubble/helpers/builtin.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/map_keys.hpp>
#include <stubble/platform/integers.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Helpers that look for something in a list, a map or text.
namespace stubble::detail::helpers {

template <class Left, class Right>
using is_comparable = std::bool_constant<model::can_compare<relation::equal, Left, Right>()>;

template <class Elements, class T>
concept may_equal = mp::mp_any_of_q<without_null<alternatives<Elements>>,
                                    mp::mp_bind_back<is_comparable, T>>::value;

template <class Map, class Key>
concept is_key_for = of_kind<Map, kind::map> &&
                     (has_entries<Map> || std::is_same_v<Key, typename Map::key_type> ||
                      is_whole_number<Key> || is_record_map<Map>) &&
                     may_equal<types<typename Map::key_type>, Key>;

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
        model::with_text(key, [&](std::string_view text) {
            if constexpr (finds_views<Map>)
                found = map.find(text);
            else
                found = map.find(wanted(text));
        });
        return found;
    } else if constexpr (is_whole_number<Key> && of_kind<wanted, kind::integer> &&
                         requires(wanted number) { map.find(number); }) {
        wanted number{};
        return platform::conversion_overflows(model::number_of(key), number) ? map.end()
                                                                             : map.find(number);
    } else {
        auto at = map.begin();
        while (at != map.end() && !model::compare_held<relation::equal>((*at).first, key))
            ++at;
        return at;
    }
}

struct lookup : builtin<2> {
    static constexpr std::string_view usage = "a list and an index, or a map and a key";
    static constexpr index_use indexes = index_use::element;

    template <class Rules, of_kind<kind::list> List, is_whole_number Index>
    static constexpr auto apply(const List& items, const Index& index) {
        return model::supply<element_of<List>, null_t>([&](const auto& use) {
            std::size_t at = 0;
            if (platform::conversion_overflows(model::number_of(index), at))
                use(null_t{});
            else
                model::with_element(items, at, use);
        });
    }

    template <class Rules, class Map, class Key>
        requires(is_key_for<Map, Key> && has_entries<Map>)
    static constexpr auto apply(const Map& map, const Key& key) {
        return model::supply<std::remove_const_t<typename Map::mapped_type>, null_t>(
            [&](const auto& use) {
                if (const auto found = helpers::find_entry(map, key); found != map.end())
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
        if constexpr (is_text<Whole>)
            return detail::contains(printing::spelled<Rules>(whole),
                                    std::string_view(printing::spelled<Rules>(part)));
        else if constexpr (of_kind<Whole, kind::map>)
            return helpers::find_entry(whole, part) != whole.end();
        else
            return model::any_element(whole, [&](const auto& element) {
                return model::compare_held<relation::equal>(element, part);
            });
    }
};

template <bool AtEnd>
struct has_at_edge : builtin<2> {
    static constexpr std::string_view usage = "a printable value and text";
    using forms = types<as_printed, as_text>;
    static constexpr bool last_takes_commas = true;

    template <class Rules, printable<Rules> T, is_text Part>
    static constexpr bool apply(const T& value, const Part& part) {
        const auto whole = printing::spelled<Rules>(value);
        const auto edge = printing::spelled<Rules>(part);
        return AtEnd ? std::string_view(whole).ends_with(std::string_view(edge))
                     : std::string_view(whole).starts_with(std::string_view(edge));
    }
};

} // namespace stubble::detail::helpers
