#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/padding.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/printing/fixed.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::helpers {

/// Puts `text` with `separator` between the thousands of its first run of digits.
template <class Put>
constexpr void put_grouped(std::string_view text, Put& put, std::string_view separator = ",") {
    std::size_t start = 0;
    while (start != text.size() && !is_digit(text[start]))
        ++start;
    std::size_t end = start;
    while (end != text.size() && is_digit(text[end]))
        ++end;
    std::size_t done = 0;
    if (separator.size() == 1 && text.size() <= 32)
        return output::put_direct<64>(put, [&](char* at) {
            for (std::size_t index = 0, cut = start + (end - start + 2) % 3 + 1;
                 index != text.size(); ++index) {
                const bool is_cut = index == cut && cut < end;
                *at = separator[0];
                at += is_cut ? 1 : 0;
                cut += is_cut ? 3 : 0;
                *at++ = text[index];
            }
            return at;
        });
    for (std::size_t cut = start + (end - start + 2) % 3 + 1; cut < end; done = cut, cut += 3) {
        put(text.substr(done, cut - done));
        put(separator);
    }
    put(text.substr(done));
}

template <class T>
concept is_bad_decimals =
    is_written_number<T> &&
    (model::is_negative(written_value<T>) || helpers::count_of(written_value<T>) > max_decimals);

struct fixed : builtin<2> {
    static constexpr std::string_view usage = "a number and from 0 to 100 decimals";
    using forms = types<as_number, as_integer>;

    template <class Rules, is_any_number T, is_whole_number Decimals>
        requires(!is_bad_decimals<Decimals>)
    static constexpr auto apply(const T& value, const Decimals& decimals) {
        return model::stream<text_flavour::number, true>([&](auto& put) {
            const std::size_t places = helpers::count_of(decimals);
            if (model::is_negative(model::number_of(decimals)) || places > max_decimals)
                raise_error("stubble: fixed takes from 0 to 100 decimals");
            if constexpr (is_whole_number<T>) {
                printing::spell_number(model::number_of(value), put);
                put(std::string_view(".", places != 0 ? 1 : 0));
                helpers::put_padding(places, put, "0");
            } else if constexpr (is_decimal<T>) {
                value.rounded(places).print(put);
            } else {
                printing::put_fixed(model::number_of(value), places, put);
            }
        });
    }
};

struct thousands : builtin<1, 2> {
    static constexpr std::string_view usage = "a number, or its text, and an optional separator";
    using forms = types<as_any, as_text>;
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, is_text... Separator>
        requires(is_any_number<T> || is_text<T>)
    static constexpr auto apply(const T& value, const Separator&... separator) {
        // With no text from the data in it, the result is as harmless as a number.
        constexpr bool stays_number = (plain<T, kind::integer, kind::floating, kind::decimal> ||
                                       has_flavour<T, text_flavour::number>) &&
                                      (is_text_constant<Separator> && ...);
        constexpr text_flavour flavour = stays_number ? text_flavour::number : text_flavour::plain;
        constexpr bool tame = is_tame<T> && (is_tame<Separator> && ...);
        return model::stream<flavour, tame>([&](auto& put) {
            helpers::put_grouped(printing::spelled<Rules>(value), put,
                                 printing::spelled<Rules>(separator)...);
        });
    }
};

} // namespace stubble::detail::helpers
