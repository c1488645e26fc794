#pragma once

#include <stubble/base/types.hpp>

#include <boost/describe/enum.hpp>
#include <boost/describe/enumerators.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::inline model {

template <class T>
concept is_described_enum =
    std::is_enum_v<T> && boost::describe::has_describe_enumerators<T>::value;

template <class Descriptor>
struct enumerator {
    static constexpr std::string_view name = Descriptor::name;
    static constexpr auto value = Descriptor::value;
};

template <is_described_enum T>
using enumerators_of =
    mp::mp_transform<enumerator, mp::mp_rename<boost::describe::describe_enumerators<T>, types>>;

/// Promoted, so that an enum on `char` or `bool` is a number too.
template <class T>
constexpr auto enumerator_number(T value) {
    return +static_cast<std::underlying_type_t<T>>(value);
}

template <class T, class... Enumerators>
constexpr std::string_view find_enumerator([[maybe_unused]] T value, types<Enumerators...>) {
    std::string_view name;
    // The fold over `||` stops at the first match.
    static_cast<void>(
        ((model::enumerator_number(value) == model::enumerator_number(Enumerators::value) &&
          (name = Enumerators::name, true)) ||
         ...));
    return name;
}

/// Empty for a value without a name.
template <class T>
constexpr std::string_view enumerator_name([[maybe_unused]] T value) {
    if constexpr (is_described_enum<T>)
        return model::find_enumerator(value, enumerators_of<T>{});
    else
        return {};
}

} // namespace stubble::detail::inline model
