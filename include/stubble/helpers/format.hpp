#pragma once

#include <stubble/base/search.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/model/printer.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::helpers {

/// The opt-in headers for formatting libraries specialise this with `parses<Spec>()` and
/// `print<Spec>(value, put)`, where `Spec::text` is what follows the colon in a format string.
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
    std::bool_constant<library_formatter<Library, T>::template parses<Spec>()>::value;

template <class T, class Spec>
concept can_format =
    is_text_constant<Spec> && !detail::contains(Spec::text, '{') &&
    !detail::contains(Spec::text, '}') &&
    (formats_with<library::fmt, T, Spec> || formats_with<library::std_format, T, Spec>);

/// Prints through a formatting library, with an empty format.
template <library Library, class T>
struct formatter_printer {
    static constexpr bool available = true;

    template <class Put>
    static void print(const T& value, Put& put) {
        library_formatter<Library, T>::template print<text_constant<"", false>>(value, put);
    }
};

struct format : builtin<2> {
    static constexpr bool interprets(std::size_t operand) { return operand == 1; }
    static constexpr std::string_view usage =
        "a value and a literal format that suits it, and needs <stubble/fmt.hpp> or "
        "<stubble/std_format.hpp>";
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, class Spec, class Value = formatted_type<Rules, T>>
        requires can_format<Value, Spec>
    static constexpr auto apply(const T& value, const Spec&) {
        constexpr library chosen =
            formats_with<library::fmt, Value, Spec> ? library::fmt : library::std_format;
        // The `c` format makes any character of an integer.
        constexpr bool is_numeral =
            plain<T, kind::integer, kind::floating> && !Spec::text.ends_with('c');
        return model::stream<is_numeral ? text_flavour::number : text_flavour::plain>(
            [&](auto& put) {
                library_formatter<chosen, Value>::template print<Spec>(
                    helpers::formatted_as<Rules>(value), put);
            });
    }

    /// JSON does not tell 3 from 3.0, so an integer also takes the formats of the other numbers.
    template <class Rules, plain<kind::integer> T, class Spec>
        requires(!can_format<formatted_type<Rules, T>, Spec> && can_format<long double, Spec> &&
                 detail::contains("aAeEfFgG", Spec::text.back()))
    static constexpr auto apply(const T& value, const Spec& spec) {
        return model::stream<text_flavour::number>([&](auto& put) {
            const auto wide = static_cast<long double>(model::number_of(value));
            apply<Rules>(wide, spec).produce(put);
        });
    }
};

} // namespace stubble::detail::helpers
