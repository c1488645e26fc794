#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/values/choices.hpp>
#include <stubble/model/values/handles.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble {

/// Specialise it for a value whose type is known only at run time, as in JSON:
///
///     using list = ...;   // has size(), and iterates over values
///     using object = ...; // has size(), iterates over [name, value], and may have find(name)
///     static void visit(const Value& value, const auto& use);
///
/// `visit` calls `use` with `nullptr`, a `bool`, a number, text, a `list` or an `object`.
template <class Value>
struct dynamic {};

namespace detail::inline model {

template <class T>
concept is_dynamic_value = requires {
    typename dynamic<T>::list;
    typename dynamic<T>::object;
};

template <is_dynamic_value Value>
struct dynamic_list {
    using source = typename dynamic<Value>::list;
    const source* elements;

    constexpr auto begin() const { return elements->begin(); }
    constexpr auto end() const { return elements->end(); }
    constexpr std::size_t size() const { return elements->size(); }
    constexpr operator const source&() const { return *elements; }
};

/// A name and its value. It is a pair, but is checked as if it could be any dynamic value: a helper
/// such as `sorted` yields one or the other, and both meet the same tags.
template <class Value>
struct dynamic_entry {
    std::string_view first;
    const Value& second;
};

/// Orders as text does. Most names differ in their first byte, which spares a call of `memcmp`.
struct sought_name {
    std::string_view text;

    static constexpr bool is_less(std::string_view left, std::string_view right) {
        if (!left.empty() && !right.empty() && left[0] != right[0])
            return static_cast<unsigned char>(left[0]) < static_cast<unsigned char>(right[0]);
        return left < right;
    }

    friend constexpr bool operator<(sought_name name, std::string_view key) {
        return is_less(name.text, key);
    }
    friend constexpr bool operator<(std::string_view key, sought_name name) {
        return is_less(key, name.text);
    }
};

template <class Map>
concept is_sorted_by_text =
    std::is_same_v<typename Map::key_compare, std::less<>> &&
    std::is_convertible_v<const typename Map::key_type&, std::string_view> &&
    requires(const Map& map) { map.lower_bound(sought_name{}); };

template <is_dynamic_value Value>
struct dynamic_object {
    using source = typename dynamic<Value>::object;
    using key_type = std::string_view;
    using mapped_type = Value;

    struct iterator {
        using value_type = dynamic_entry<Value>;
        using difference_type = std::ptrdiff_t;

        decltype(std::declval<const source&>().begin()) at{};

        constexpr value_type operator*() const {
            const auto& [name, value] = *at;
            return {{name.data(), name.length()}, value};
        }
        constexpr iterator& operator++() {
            ++at;
            return *this;
        }
        constexpr iterator operator++(int) { return {at++}; }
        constexpr bool operator==(const iterator& other) const { return at == other.at; }
    };

    const source* members;

    constexpr iterator begin() const { return {members->begin()}; }
    constexpr iterator end() const { return {members->end()}; }
    constexpr std::size_t size() const { return members->size(); }
    constexpr iterator find(std::string_view name) const {
        if constexpr (is_sorted_by_text<source>) {
            const iterator found{members->lower_bound(sought_name{name})};
            return found != end() && (*found).first == name ? found : end();
        } else if constexpr (requires { members->find(name); }) {
            return {members->find(name)};
        } else {
            iterator found = begin();
            while (found != end() && (*found).first != name)
                ++found;
            return found;
        }
    }
    constexpr operator const source&() const { return *members; }
};

template <class T>
inline constexpr bool is_dynamic_collection = false;
template <class Value>
inline constexpr bool is_dynamic_collection<dynamic_list<Value>> = true;
template <class Value>
inline constexpr bool is_dynamic_collection<dynamic_object<Value>> = true;

/// `@key` in a loop over either collection. One type for both compiles the body once.
using dynamic_key = either<std::size_t, std::string_view>;

template <is_dynamic_value Value>
using dynamic_types = types<null_t, bool, long long, unsigned long long, double, std::string_view,
                            dynamic_list<Value>, dynamic_object<Value>>;

/// Calls `use` with one of `dynamic_types`.
template <is_dynamic_value Value, class Use>
STUBBLE_INLINE constexpr void visit_dynamic(const Value& value, Use& use) {
    dynamic<Value>::visit(value, [&]<class T>([[maybe_unused]] const T& held) -> void {
        if constexpr (std::is_same_v<T, typename dynamic<Value>::list>)
            use(dynamic_list<Value>{STUBBLE_ADDRESS_OF(held)});
        else if constexpr (std::is_same_v<T, typename dynamic<Value>::object>)
            use(dynamic_object<Value>{STUBBLE_ADDRESS_OF(held)});
        else if constexpr (std::is_null_pointer_v<T>)
            use(null_t{});
        else if constexpr (std::is_same_v<T, bool>)
            use(held);
        else if constexpr (std::is_floating_point_v<T>)
            use(static_cast<double>(held));
        else if constexpr (std::is_integral_v<T>)
            use(std::conditional_t<std::is_signed_v<T>, long long, unsigned long long>{held});
        else
            use(std::string_view(held.data(), held.size()));
    });
}

template <class T>
concept looks_like_nlohmann_json = requires(const T& value) {
    typename T::number_unsigned_t;
    value.is_discarded();
};

template <class T>
concept looks_like_boost_json = requires(const T& value) {
    value.if_object();
    value.is_structured();
};

/// A JSON value without its opt-in header. By its shape it would pass for text or a map.
template <class T>
concept lacks_json_header =
    !is_dynamic_value<T> &&
    (looks_like_nlohmann_json<T> || looks_like_boost_json<T> || requires(const T& object) {
        object.if_contains("");
        requires looks_like_boost_json<typename T::mapped_type> &&
                     !is_dynamic_value<typename T::mapped_type>;
    });

} // namespace detail::inline model
} // namespace stubble
