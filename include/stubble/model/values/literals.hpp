#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/numeral.hpp>
#include <stubble/model/values/read_decimal.hpp>
#include <stubble/platform/compiler.hpp>

#include <limits>
#include <string_view>
#include <type_traits>

// The numbers and texts that are written in a tag. Each is a type, so helpers can check it.
namespace stubble::detail::inline model {

/// A number written in the template. It keeps its spelling until it knows the type it meets.
template <fixed_string Text>
struct number_constant {
    static constexpr std::string_view spelling = Text.view();
    static constexpr bool is_integer =
        detail::classify_numeral(Text.view()) == numeral_form::integer;

    template <class Float>
    static constexpr Float as = model::read_decimal<Float>(Text.view());

    static constexpr auto value = [] {
        constexpr unsigned long long magnitude = detail::numeral_magnitude(Text.view());
        constexpr bool negative = Text.chars[0] == '-';
        if constexpr (!is_integer)
            return as<double>;
        else if constexpr (magnitude <= (std::numeric_limits<int>::max)())
            return negative ? -static_cast<int>(magnitude) : static_cast<int>(magnitude);
        else if constexpr (negative || magnitude <= (std::numeric_limits<long long>::max)())
            return static_cast<long long>(negative ? 0 - magnitude : magnitude);
        else
            return magnitude;
    }();
};

constexpr std::string_view without_spaces(std::string_view text) {
    while (!text.empty() && text.front() == ' ')
        text.remove_prefix(1);
    while (!text.empty() && text.back() == ' ')
        text.remove_suffix(1);
    return text;
}

/// Text written in the template. Beardy's `Bare` text may also serve as a number or a boolean.
template <fixed_string Text, bool Bare>
struct text_constant {
    static constexpr auto storage = Text;
    static constexpr std::string_view text = storage.view();
    static constexpr std::string_view word = Bare ? without_spaces(text) : std::string_view();
};

template <class T>
inline constexpr bool is_number_constant = false;

template <fixed_string Text>
inline constexpr bool is_number_constant<number_constant<Text>> = true;

template <class T>
inline constexpr bool is_text_constant = false;

template <fixed_string Text, bool Bare>
inline constexpr bool is_text_constant<text_constant<Text, Bare>> = true;

template <class T>
concept bare_number =
    is_text_constant<T> && detail::classify_numeral(T::word) != numeral_form::none;

template <class T>
concept bare_boolean = is_text_constant<T> && (T::word == "true" || T::word == "false");

template <bare_number T>
using bare_as_number = number_constant<detail::make_fixed_string<T::word.size()>(T::word.data())>;

} // namespace stubble::detail::inline model
