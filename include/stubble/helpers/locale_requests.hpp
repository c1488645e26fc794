#pragma once

// What a call of `local_number`, `local_date` and their like asks of the locale. It needs no
// Boost.Locale, so that `stubble::runtime` can make such a request too.

#include <stubble/base/rules.hpp>
#include <stubble/helpers/numbers/number_format.hpp>
#include <stubble/helpers/numbers/series.hpp>
#include <stubble/printing/calendar.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::helpers {

/// Boost.Locale takes only 64-bit integers and doubles.
struct number_request {
    bool is_whole = false;
    std::int64_t whole = 0;
    double floating = 0;
    std::optional<std::size_t> decimals = std::nullopt;
};

/// A number that fits neither is refused.
template <is_any_number T>
number_request request_number(const T& value) {
    if constexpr (is_decimal<T>) {
        const text_buffer digits = printing::spelled<default_rules>(value);
        const double nearest =
            digits.view().size() < max_numeral_size ? model::read_decimal<double>(digits) : 0;
        if (model::as_decimal(nearest) != value)
            raise_error("stubble: the number has more digits than Boost.Locale can write");
        return {.floating = nearest};
    } else if constexpr (is_whole_number<T>) {
        return {true, static_cast<std::int64_t>(helpers::to_long_long(value))};
    } else {
        return {.floating = helpers::widened<double>(model::number_of(value))};
    }
}

/// It is rounded here, since Boost.Locale shows no decimals for an integer.
template <is_any_number T, is_whole_number Decimals>
number_request request_number(const T& value, const Decimals& decimals) {
    const text_buffer digits(
        [&](text_buffer& put) { fixed::apply<default_rules>(value, decimals).produce(put); });
    number_request request =
        helpers::request_number(std::conditional_t<true, decimal_number, T>(digits));
    request.decimals = helpers::count_of(decimals);
    return request;
}

struct time_request {
    moment when;
    std::vector<std::string> styles = {};
    std::optional<std::string> zone = std::nullopt;
};

} // namespace stubble::detail::helpers
