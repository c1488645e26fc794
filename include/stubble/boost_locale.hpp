#pragma once

// Opt-in: translations, and numbers and dates as a locale writes them. Link Boost.Locale yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/helpers/text/translate.hpp>

#include <boost/locale/date_time_facet.hpp>
#include <boost/locale/formatting.hpp>
#include <boost/locale/info.hpp>
#include <boost/locale/message.hpp>

#include <cstddef>
#include <cstdint>
#include <ios>
#include <locale>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>

#include <stubble/platform/restore_macros.hpp>

namespace stubble {
namespace detail::helpers {

/// The messages of the locale's default domain.
struct locale_catalogue {
    std::locale locale;

    template <std::same_as<int>... Count>
    const char* find(const char* context, const char* text, Count... count) const {
        using messages = boost::locale::message_format<char>;
        return std::has_facet<messages>(locale)
                   ? std::use_facet<messages>(locale).get(0, context, text, count...)
                   : nullptr;
    }
};

inline std::ostringstream stream_in(const std::locale& locale) {
    if (!std::has_facet<boost::locale::info>(locale))
        raise_error("stubble: the locale was not made by a boost::locale::generator");
    std::ostringstream stream;
    stream.imbue(locale);
    return stream;
}

/// Boost.Locale takes only 64-bit integers and doubles, so a number that fits neither is refused.
template <is_any_number T>
auto for_locale(const T& value) {
    if constexpr (is_decimal<T>) {
        const text_buffer digits = printing::spelled<default_rules>(value);
        const double nearest =
            digits.view().size() < max_numeral_size ? model::read_decimal<double>(digits) : 0;
        if (model::as_decimal(nearest) != value)
            raise_error("stubble: the number has more digits than Boost.Locale can write");
        return nearest;
    } else if constexpr (is_whole_number<T>) {
        return static_cast<std::int64_t>(helpers::to_long_long(value));
    } else {
        return helpers::widened<double>(model::number_of(value));
    }
}

template <bool IsMoney>
struct local_number : builtin<1, IsMoney ? 1 : 2> {
    static constexpr std::string_view usage =
        IsMoney ? "a number" : "a number and optional decimals";
    using forms = types<as_number, as_count>;

    std::locale locale;

    template <class Rules, is_any_number T, is_whole_number... Decimals>
    std::string apply(const T& value, const Decimals&... decimals) const {
        std::ostringstream stream = helpers::stream_in(locale);
        stream << (IsMoney ? boost::locale::as::currency : boost::locale::as::number);
        if constexpr (sizeof...(Decimals) == 0) {
            stream.precision(15);
            stream << helpers::for_locale(value);
        } else {
            // Rounded here, since Boost.Locale shows no decimals for an integer.
            const text_buffer digits(
                [&](text_buffer& put) { fixed::apply<Rules>(value, decimals...).produce(put); });
            stream.precision(static_cast<std::streamsize>(helpers::count_of(decimals...)));
            stream << std::fixed << helpers::for_locale(decimal_number(digits));
        }
        return stream.str();
    }
};

template <class T, class Rules>
concept is_style_or_zone =
    is_text<T> || (is_named_value<T> && T::name == "zone" && printable<named_type<T>, Rules>);

/// `Show` is the manipulator for a date, a time, or both.
template <std::ios_base& (*Show)(std::ios_base&)>
struct local_time : builtin<1, 3> {
    static constexpr std::string_view usage = "a time, an optional style (short, medium, long or "
                                              "full) or pattern, and an optional zone=name";
    static constexpr bool takes_names = true;
    using forms = types<as_any, as_text>;

    std::locale locale;

    template <class Rules, is_moment T, class... Rest>
        requires(is_style_or_zone<Rest, Rules> && ...)
    std::string apply(const T& value, const Rest&... rest) const {
        const moment when = printing::read_moment_of(value);
        std::ostringstream stream = helpers::stream_in(locale);
        stream << Show << boost::locale::as::gmt;
        // A day, or a time without a zone, is the same everywhere.
        const bool is_instant = when.has_zone && !is_calendar_date<T>;
        const bool has_zone = (is_named_value<Rest> || ...) && is_instant;
        (choose<Rules>(stream, rest, is_instant), ...);
        stream << static_cast<double>(when.seconds_since_1970() + (has_zone ? 0 : when.offset));
        return stream.str();
    }

private:
    template <class Rules, is_text Style>
    static void choose(std::ostream& stream, const Style& given, bool /*is_instant*/) {
        namespace as = boost::locale::as;
        const std::string style = model::string_of(given);
        if (detail::contains(style, '%'))
            stream << as::ftime(style);
        else if (style == "short" || style == "medium")
            stream << (style == "short" ? as::date_short : as::date_medium)
                   << (style == "short" ? as::time_short : as::time_medium);
        else if (style == "long" || style == "full")
            stream << (style == "long" ? as::date_long : as::date_full)
                   << (style == "long" ? as::time_long : as::time_full);
        else
            printing::raise_bad_time(style,
                                     "style of a date; there are short, medium, long and full");
    }

    template <class Rules, class Zone>
        requires is_named_value<Zone>
    void choose(std::ostream& stream, const Zone& zone, bool is_instant) const {
        const std::string name(std::string_view(printing::spelled<Rules>(zone.value)));
        // `boost::locale::calendar` repeats any name that it is given; its facet tells what was
        // found.
        const std::unique_ptr<boost::locale::abstract_calendar> calendar(
            std::use_facet<boost::locale::calendar_facet>(locale).create_calendar());
        calendar->set_timezone(name);
        if (name.empty() || calendar->get_timezone() == "Etc/Unknown")
            printing::raise_bad_time(name, "time zone, such as Europe/Oslo");
        if (is_instant)
            stream << boost::locale::as::time_zone(name);
    }
};

} // namespace detail::helpers

/// Adds the helpers `t`, `tn`, `local_number`, `local_money`, `local_date`, `local_time` and
/// `local_datetime`, for a locale that a `boost::locale::generator` has made.
inline auto localized(const std::locale& locale) {
    using namespace detail::helpers;
    namespace as = boost::locale::as;
    return stubble::bundle(helper<"t">(translate<locale_catalogue>{{}, {locale}}),
                           helper<"tn">(translate_counted<locale_catalogue>{{}, {locale}}),
                           helper<"local_number">(local_number<false>{{}, locale}),
                           helper<"local_money">(local_number<true>{{}, locale}),
                           helper<"local_date">(local_time<as::date>{{}, locale}),
                           helper<"local_time">(local_time<as::time>{{}, locale}),
                           helper<"local_datetime">(local_time<as::datetime>{{}, locale}));
}

} // namespace stubble
