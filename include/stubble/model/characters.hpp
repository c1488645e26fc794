#pragma once

#include <stubble/base/types.hpp>

#include <type_traits>
#include <utility>

namespace stubble::detail::inline model {

template <class T>
concept narrow_char = one_of<std::remove_cv_t<T>, char, char8_t>;

template <class T>
concept wide_char = one_of<std::remove_cv_t<T>, wchar_t, char16_t, char32_t>;

template <class T>
concept character = narrow_char<T> || wide_char<T>;

template <class T>
concept is_char_pointer = std::is_pointer_v<T> && character<std::remove_pointer_t<T>>;

/// A string or string view of any library, as opposed to a vector of characters.
template <class T>
concept is_string_like = requires(const T& text) {
    requires character<std::remove_reference_t<decltype(*text.data())>>;
    text.substr(0, text.length());
};

template <class T>
concept is_wide_text =
    wide_char<std::remove_pointer_t<std::decay_t<T>>> ||
    (is_string_like<T> &&
     wide_char<std::remove_reference_t<decltype(*std::declval<const T&>().data())>>);

} // namespace stubble::detail::inline model
