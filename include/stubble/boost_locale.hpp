#pragma once

// Opt-in: translations, and numbers and dates as a locale writes them. Link Boost.Locale yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/helpers/locale_requests.hpp>
#include <stubble/helpers/text/translate.hpp>

#include <boost/locale/date_time_facet.hpp>
#include <boost/locale/formatting.hpp>
#include <boost/locale/info.hpp>
#include <boost/locale/message.hpp>

#include <cstddef>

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

template <bool IsMoney>
struct local_number : builtin<1, IsMoney ? 1 : 2> {
    static constexpr std::string_view usage =
        IsMoney ? "a number" : "a number and optional decimals";
    using forms = types<as_number, as_count>;

    std::locale locale;

    template <class Rules, is_any_number T, is_whole_number... Decimals>
    std::string apply(const T& value, const Decimals&... decimals) const {
        return write(helpers::request_number(value, decimals...));
    }

    std::string write(const number_request& request) const {
        std::ostringstream stream = helpers::stream_in(locale);
        stream << (IsMoney ? boost::locale::as::currency : boost::locale::as::number);
        stream.precision(static_cast<std::streamsize>(request.decimals.value_or(15)));
        if (request.decimals)
            stream << std::fixed;
        if (request.is_whole)
            stream << request.whole;
        else
            stream << request.floating;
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
        time_request request{printing::read_moment_of(value), is_calendar_date<T>};
        (add<Rules>(request, rest), ...);
        return write(request);
    }

    std::string write(const time_request& request) const {
        const moment& when = request.when;
        std::ostringstream stream = helpers::stream_in(locale);
        stream << Show << boost::locale::as::gmt;
        // A day, or a time without a zone, is the same everywhere.
        const bool is_instant = when.has_zone && !request.is_day;
        for (const std::string& style : request.styles)
            choose_style(stream, style);
        if (request.zone)
            choose_zone(stream, *request.zone, is_instant);
        stream << static_cast<double>(when.seconds_since_1970() +
                                      (request.zone && is_instant ? 0 : when.offset));
        return stream.str();
    }

private:
    template <class Rules, class Attribute>
    static void add(time_request& request, const Attribute& given) {
        if constexpr (is_text<Attribute>)
            request.styles.push_back(model::string_of(given));
        else
            request.zone.emplace(std::string_view(printing::spelled<Rules>(given.value)));
    }

    static void choose_style(std::ostream& stream, const std::string& style) {
        namespace as = boost::locale::as;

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

    void choose_zone(std::ostream& stream, const std::string& name, bool is_instant) const {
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
