#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

// Finds a name among the keys of a map, without allocating.
namespace stubble::detail::inline model {

template <class Key>
constexpr bool key_equals(const Key& key, std::string_view name) {
    bool equal = false;
    model::unwrap(key, [&]<class Text>(const Text& text) {
        if constexpr (of_kind<Text, kind::text>)
            model::with_text(text, [&](std::string_view chars) { equal = chars == name; });
    });
    return equal;
}

template <class Map>
constexpr auto scan_for_key(const Map& map, std::string_view name) {
    auto at = map.begin();
    while (at != map.end() && !model::key_equals((*at).first, name))
        ++at;
    return at;
}

template <class Key, fixed_string Name>
const Key& lasting_key() {
    static const Key key(Name.view());
    return key;
}

/// Whether the keys of a standard map are equal just when their characters are.
template <class Map>
concept compares_keys_plainly =
    std::is_same_v<typename Map::key_compare, std::less<typename Map::key_type>> ||
    std::is_same_v<typename Map::key_equal, std::equal_to<typename Map::key_type>>;

/// The `find` of Boost and Abseil accepts any type and fails only in its body, so a `requires` on
/// it tells nothing.
template <class Map>
concept finds_views = !is_adapted<typename Map::key_type> &&
    requires(const Map& map, std::string_view name) { map.find(name); } &&
    (!requires { typename Map::key_compare; } ||
     requires(const typename Map::key_compare& less, const typename Map::key_type& key, std::string_view name) {
         less(key, name);
         less(name, key);
     }) && (!requires { typename Map::hasher; } || requires(const typename Map::hasher& hash, std::string_view name) { hash(name); });

template <fixed_string Name, class Map>
constexpr auto find_key(const Map& map) {
    using key = typename Map::key_type;
    constexpr std::size_t longest_short_string = 15;
    if constexpr (finds_views<Map>) {
        return map.find(Name.view());
    } else if constexpr (is_adapted<key> || !requires { map.find(key(Name.view())); }) {
        return model::scan_for_key(map, Name.view());
    } else if constexpr (Name.size() <= longest_short_string) {
        return map.find(key(Name.view()));
    } else {
        // To make this key would allocate. So a small map is searched entry by entry, and larger
        // maps share one key that is made once.
        constexpr std::size_t largest_to_scan = 64;
        if (compares_keys_plainly<Map> && map.size() <= largest_to_scan)
            return model::scan_for_key(map, Name.view());
        return map.find(model::lasting_key<key, Name>());
    }
}

} // namespace stubble::detail::inline model
