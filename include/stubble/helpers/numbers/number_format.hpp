#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/numbers/arithmetic.hpp>
#include <stubble/helpers/text/padding.hpp>
#include <stubble/model/exact_numbers.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/fixed.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/spell.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stubble::detail::helpers {

/// Where the separator is a point, the mark is a comma unless it is given.
constexpr std::string_view decimal_mark(std::string_view given, std::string_view separator) {
    return !given.empty() ? given : separator == "." ? "," : ".";
}

/// Puts `text` with `separator` between the thousands of its first run of digits, and `mark` for a
/// point after that run.
template <class Put>
constexpr void put_grouped(std::string_view text, Put& put, std::string_view separator = ",",
                           std::string_view mark = {}) {
    const std::string_view digits =
        detail::without_leading(text, [](char c) { return !is_digit(c); });
    const std::string_view rest = detail::without_leading(digits, is_digit);
    const std::size_t end = text.size() - rest.size();
    const std::size_t count = digits.size() - rest.size();
    const std::size_t start = count != 0 ? end - (count - 1) / 3 * 3 : end;
    mark = helpers::decimal_mark(mark, separator);
    if (separator.size() == 1 && mark.size() == 1 && text.size() <= 32)
        return output::put_direct<64>(put, [&](char* at) STUBBLE_INLINE {
            for (std::size_t index = 0, cut = start; index != text.size(); ++index) {
                const bool is_cut = index == cut && cut < end;
                *at = separator[0];
                at += is_cut ? 1 : 0;
                cut += is_cut ? 3 : 0;
                *at++ = index == end && text[index] == '.' ? mark[0] : text[index];
            }
            return at;
        });
    put(text.substr(0, start));
    for (std::size_t cut = start; cut != end; cut += 3) {
        put(separator);
        put(text.substr(cut, 3));
    }
    put(rest.starts_with('.') ? mark : "");
    put(rest.substr(rest.starts_with('.') ? 1 : 0));
}

/// The same for an integer, whose groups come straight from the table of digits.
STUBBLE_INLINE constexpr char* write_grouped(char* at, std::uint64_t value, char separator) {
    std::uint32_t groups[7] = {};
    std::size_t count = 0;
    for (; value >= 1000; value /= 1000)
        groups[count++] = static_cast<std::uint32_t>(value % 1000);
    for (at = write_up_to_3_digits(at, static_cast<std::uint32_t>(value)); count != 0;
         at = write_3_digits(at + 1, groups[--count]))
        *at = separator;
    return at;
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

struct thousands : builtin<1, 3> {
    static constexpr std::string_view usage =
        "a number or its text, an optional separator, and an optional decimal mark";
    using forms = types<as_any, as_text>;
    static constexpr bool last_takes_commas = true;

    static constexpr std::string_view first_or_comma(std::string_view given = ",") { return given; }

    template <class Rules, class T, is_text... Separator>
        requires(is_any_number<T> || is_text<T>)
    static constexpr auto apply(const T& value, const Separator&... separator) {
        // With no text from the data in it, the result is as harmless as a number.
        constexpr bool stays_number = (plain<T, kind::integer, kind::floating, kind::decimal> ||
                                       has_flavour<T, text_flavour::number>) &&
                                      (is_text_constant<Separator> && ...);
        constexpr text_flavour flavour = stays_number ? text_flavour::number : text_flavour::plain;
        constexpr bool is_safe = is_safe_ascii<T> && (is_safe_ascii<Separator> && ...);
        return model::stream<flavour, is_safe>([&](auto& put) {
            if constexpr (plain<T, kind::integer> && sizeof(T) <= 8 && sizeof...(Separator) < 2 &&
                          (is_viewable<Separator> && ...))
                if (const std::string_view between = first_or_comma(model::view_of(separator)...);
                    between.size() == 1)
                    return output::put_direct<max_integer_size>(put, [&](char* at) STUBBLE_INLINE {
                        *at = '-';
                        return helpers::write_grouped(
                            at + (model::is_negative(model::number_of(value)) ? 1 : 0),
                            integer_range<number_type<T>, int>::magnitude(model::number_of(value)),
                            between[0]);
                    });
            helpers::put_grouped(printing::spelled<Rules>(value), put,
                                 printing::spelled<Rules>(separator)...);
        });
    }
};

} // namespace stubble::detail::helpers
