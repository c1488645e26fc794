#pragma once

#include <stubble/base/search.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/model/printer.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

/// The opt-in headers for formatting libraries specialise this with `parses(format)` and
/// `print(format, value, put)`, where `format` is a whole format string such as `{:>8}`.
template <library Library, class T>
struct library_formatter {};

template <class Spec>
inline constexpr auto format_string_of = "{:" + Spec::storage + "}";

/// What a formatting library is given for a value.
template <class Rules, class T>
constexpr decltype(auto) formatted_as(const T& value) {
    if constexpr (is_number_constant<T>)
        return model::number_of(value);
    else if constexpr ((is_text<T> && !std::is_same_v<T, char>) || has_printer<T> ||
                       is_described_enum<T>)
        return printing::spelled<Rules>(value);
    else
        return value;
}

template <class Rules, class T>
using formatted_type = mp::mp_front<mp::mp_replace<
    types<std::remove_cvref_t<decltype(helpers::formatted_as<Rules>(std::declval<const T&>()))>>,
    text_buffer, std::string_view>>;

/// A bad format makes the library's parser throw, and so is no constant expression.
template <library Library, class T, class Spec>
concept formats_with =
    std::bool_constant<library_formatter<Library, T>::parses(format_string_of<Spec>)>::value;

/// A brace would end the format, or ask for a further argument.
constexpr bool is_one_spec(std::string_view spec) {
    return !detail::contains(spec, '{') && !detail::contains(spec, '}');
}

/// The `c` format makes any character of an integer.
constexpr bool keeps_number(std::string_view spec) {
    return !spec.ends_with('c');
}

constexpr bool is_floating_spec(std::string_view spec) {
    return !spec.empty() && detail::contains("aAeEfFgG", spec.back());
}

template <class T, class Spec>
concept can_format =
    is_text_constant<Spec> && helpers::is_one_spec(Spec::text) &&
    (formats_with<library::fmt, T, Spec> || formats_with<library::std_format, T, Spec>);

/// Prints through a formatting library, with an empty format.
template <library Library, class T>
struct formatter_printer {
    static constexpr bool available = true;

    template <class Put>
    static void print(const T& value, Put& put) {
        library_formatter<Library, T>::print("{:}", value, put);
    }
};

struct format : builtin<2> {
    static constexpr std::string_view usage =
        "a value and a literal format that suits it, and needs <stubble/fmt.hpp> or "
        "<stubble/std_format.hpp>";
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, class Spec, class Value = formatted_type<Rules, T>>
        requires can_format<Value, Spec>
    static constexpr auto apply(const T& value, const Spec&) {
        constexpr library chosen =
            formats_with<library::fmt, Value, Spec> ? library::fmt : library::std_format;
        constexpr bool is_numeral =
            plain<T, kind::integer, kind::floating> && helpers::keeps_number(Spec::text);
        return model::stream<is_numeral ? text_flavour::number : text_flavour::plain>(
            [&](auto& put) {
                library_formatter<chosen, Value>::print(format_string_of<Spec>,
                                                        helpers::formatted_as<Rules>(value), put);
            });
    }

    /// JSON does not tell 3 from 3.0, so an integer also takes the formats of the other numbers.
    template <class Rules, plain<kind::integer> T, class Spec>
        requires(!can_format<formatted_type<Rules, T>, Spec> && can_format<long double, Spec> &&
                 helpers::is_floating_spec(Spec::text))
    static constexpr auto apply(const T& value, const Spec& spec) {
        return model::stream<text_flavour::number>([&](auto& put) {
            const auto wide = static_cast<long double>(model::number_of(value));
            apply<Rules>(wide, spec).produce(put);
        });
    }
};

} // namespace stubble::detail::helpers
