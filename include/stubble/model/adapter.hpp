#pragma once

#include <type_traits>

namespace stubble {

/// Specialise it to have `T` stand for another value, everywhere in a template:
///
///     static Other view(const T& value);
template <class T>
struct adapter {};

namespace detail::inline model {

template <class T>
concept is_adapted = requires(const T& value) { adapter<T>::view(value); };

template <is_adapted T>
using viewed = std::remove_cvref_t<decltype(adapter<T>::view(std::declval<const T&>()))>;

} // namespace detail::inline model
} // namespace stubble
