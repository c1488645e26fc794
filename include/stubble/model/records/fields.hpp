#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/types.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <type_traits>
#include <utility>

namespace stubble {
namespace detail::sealed {

/// `Stored` is a reference for an lvalue.
template <fixed_string Name, class Stored>
struct named_value {
    static constexpr std::string_view name = Name.view();
    Stored value;
};

template <class... Fields>
struct field_set {
    boost::hana::basic_tuple<Fields...> members;
};

} // namespace detail::sealed

namespace detail::inline model {

template <class T>
inline constexpr bool is_named_value = false;

template <fixed_string Name, class Stored>
inline constexpr bool is_named_value<named_value<Name, Stored>> = true;

template <class... Fields>
consteval bool have_distinct_names() {
    const std::string_view names[] = {Fields::name..., {}};
    for (std::size_t left = 0; left < sizeof...(Fields); ++left)
        for (std::size_t right = 0; right != left; ++right)
            if (names[left] == names[right])
                return false;
    return true;
}

} // namespace detail::inline model

/// A member for `fields`. It refers to an lvalue and owns an rvalue.
template <fixed_string Name, class T>
constexpr detail::named_value<Name, T> field(T&& value) {
    return {std::forward<T>(value)};
}

/// A record without a struct: `fields(field<"id">(7), field<"content-type">(type))`.
template <class... Fields>
    requires detail::mp::mp_all<detail::mp::mp_bool<detail::is_named_value<Fields>>...>::value
constexpr detail::field_set<Fields...> fields(Fields... members) {
    static_assert(detail::have_distinct_names<Fields...>(), "two fields have the same name");
    return {boost::hana::basic_tuple<Fields...>(std::move(members)...)};
}
} // namespace stubble
