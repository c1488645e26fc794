#pragma once

// Opt-in: translations, and numbers and dates as a locale writes them. Link Boost.Locale yourself.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/helpers/local_times.hpp>
#include <stubble/helpers/locale_requests.hpp>
#include <stubble/helpers/text/translate.hpp>

#include <boost/locale/date_time_facet.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <boost/locale/formatting.hpp>
#include <boost/locale/info.hpp>
#include <boost/locale/message.hpp>

#include <cstddef>
#include <ios>
#include <locale>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

#include <stubble/platform/restore_macros.hpp>

namespace stubble {
namespace detail::helpers {

inline bool has_other_encoding(const std::locale& locale) {
    return std::has_facet<boost::locale::info>(locale) &&
           !std::use_facet<boost::locale::info>(locale).utf8();
}

inline void require_generated(const std::locale& locale) {
    if (!std::has_facet<boost::locale::info>(locale))
        raise_error("stubble: the locale was not made by a boost::locale::generator");
}

/// A locale with another encoding drops or recodes what lies beyond ASCII. Its wide text is whole.
inline void require_same_text(const std::string& narrow, const std::wstring& wide) {
    if (narrow != boost::locale::conv::utf_to_utf<char>(wide))
        raise_error("stubble: the locale cannot write this text in UTF-8; end its name in .UTF-8");
}

/// What `write(stream)` writes in the locale.
template <class Write>
std::string written_in(const std::locale& locale, const Write& write) {
    const auto text_in = [&](auto stream) {
        helpers::require_generated(locale);
        stream.imbue(locale);
        write(stream);
        return stream.str();
    };
    std::string text = text_in(std::ostringstream());
    if (helpers::has_other_encoding(locale))
        helpers::require_same_text(text, text_in(std::wostringstream()));
    return text;
}

/// The messages of the locale's default domain.
struct locale_catalogue {
    std::locale locale;

    template <std::same_as<int>... Count>
    const char* find(const char* context, const char* text, Count... count) const {
        const char* const found = look_up(context, text, count...);
        if (helpers::has_other_encoding(locale)) {
            const auto widen = [](const char* key) {
                return boost::locale::conv::utf_to_utf<wchar_t>(key != nullptr ? key : "");
            };
            const wchar_t* const wide =
                look_up(context != nullptr ? widen(context).c_str() : nullptr, widen(text).c_str(),
                        count...);
            helpers::require_same_text(found != nullptr ? found : "", wide != nullptr ? wide : L"");
        }
        return found;
    }

    template <class Char, class... Count>
    const Char* look_up(const Char* context, const Char* text, Count... count) const {
        using messages = boost::locale::message_format<Char>;
        return std::has_facet<messages>(locale)
                   ? std::use_facet<messages>(locale).get(0, context, text, count...)
                   : nullptr;
    }
};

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
        return helpers::written_in(locale, [&](auto& stream) {
            stream << (IsMoney ? boost::locale::as::currency : boost::locale::as::number);
            stream.precision(static_cast<std::streamsize>(request.decimals.value_or(15)));
            if (request.decimals)
                stream << std::fixed;
            if (request.is_whole)
                stream << request.whole;
            else
                stream << request.floating;
        });
    }
};

/// The `time_locale` of Boost.Locale.
struct locale_clock {
    const std::locale& locale;
    /// The manipulator for a date, a time, or both.
    std::ios_base& (*show)(std::ios_base&);

    std::string write(const std::string& style, long long seconds, const std::string& zone) const {
        return helpers::written_in(locale, [&]<class Char>(std::basic_ostream<Char>& stream) {
            namespace as = boost::locale::as;
            stream << show << as::time_zone(zone);
            if (style.starts_with('%'))
                stream << as::ftime(boost::locale::conv::utf_to_utf<Char>(style));
            else if (style == "short")
                stream << as::date_short << as::time_short;
            else if (style == "medium")
                stream << as::date_medium << as::time_medium;
            else if (style == "long")
                stream << as::date_long << as::time_long;
            else if (style == "full")
                stream << as::date_full << as::time_full;
            stream << static_cast<double>(seconds);
        });
    }

    std::optional<int> offset_in(const std::string& zone, long long seconds) const {
        namespace marks = boost::locale::period::marks;
        // `boost::locale::calendar` repeats any name that it is given; its facet tells what was
        // found.
        const std::unique_ptr<boost::locale::abstract_calendar> calendar(
            std::use_facet<boost::locale::calendar_facet>(locale).create_calendar());
        const auto knows = [&](const std::string& name) {
            calendar->set_timezone(name);
            return !name.empty() && calendar->get_timezone() != "Etc/Unknown";
        };
        if (knows("No/Such_zone"))
            return std::nullopt;
        if (!knows(zone))
            printing::raise_bad_time(zone, "time zone, such as Europe/Oslo");
        calendar->set_time({seconds, 0});
        const auto part = [&](marks::period_mark which) {
            return calendar->get_value(which, boost::locale::abstract_calendar::current);
        };
        // The weekday tells whether the zone has another day, in whichever calendar.
        const moment utc = printing::moment_at(seconds);
        const int days_ahead = (part(marks::day_of_week) - utc.weekday() + 7) % 7 - 1;
        return days_ahead * 86'400 - utc.second_of_day +
               printing::second_of_day(part(marks::hour), part(marks::minute), part(marks::second));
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
        time_request request{printing::read_moment_of(value)};
        (add<Rules>(request, rest), ...);
        return write(request);
    }

    std::string write(const time_request& request) const {
        helpers::require_generated(locale);
        return helpers::write_local_time(locale_clock{locale, Show}, request);
    }

private:
    template <class Rules, class Attribute>
    static void add(time_request& request, const Attribute& given) {
        if constexpr (is_text<Attribute>)
            request.styles.push_back(model::string_of(given));
        else
            request.zone.emplace(std::string_view(printing::spelled<Rules>(given.value)));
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
