#pragma once

// Writes a time through a locale. Where a back end of Boost.Locale lacks something, it writes a
// wrong text and says nothing. So each doubtful result is checked against a second one.

#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/helpers/date.hpp>
#include <stubble/helpers/locale_requests.hpp>
#include <stubble/printing/calendar.hpp>
#include <stubble/printing/read_time.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace stubble::detail::helpers {

/// `write` takes a style or a pattern; the empty style is the locale's default. `offset_in` gives
/// nothing if the back end has no database of zones.
template <class T>
concept time_locale = requires(const T& locale, const std::string& text, long long seconds) {
    { locale.write(text, seconds, text) } -> std::same_as<std::string>;
    { locale.offset_in(text, seconds) } -> std::same_as<std::optional<int>>;
};

/// The offset in a name such as `UTC`, `GMT+1` or `GMT-03:30`.
inline std::optional<int> offset_of_fixed_zone(std::string name) {
    if (!name.starts_with("GMT") && !name.starts_with("UTC"))
        return std::nullopt;
    if (name.size() == 5 || name.find(':') == 5)
        name.insert(4, "0");
    time_reader in{std::string_view(name).substr(3)};
    const int offset = in.rest.empty() ? 0 : in.take_offset();
    return in.has_read_all() ? std::optional(offset) : std::nullopt;
}

template <time_locale Locale>
class local_time_writer {
public:
    local_time_writer(const Locale& locale, const time_request& request)
        : locale_(locale), when_(request.when), zone_(request.zone) {
        if (zone_)
            move_to(*zone_);
    }

    std::string write_style(const std::string& style) const {
        const long long shown = when_.seconds_since_1970() + when_.offset;
        std::string text = locale_.write(style, shown, "GMT");
        if (when_.parts == time_parts::time_of_day || when_.year <= 1582)
            check_day(style, shown, text);
        const bool is_in_utc = when_.has_zone && when_.offset == 0 && !zone_;
        // The text shows no zone if it stays the same for the same clock time in another zone.
        return is_in_utc || text == locale_.write(style, shown - 3600, "GMT+1")
                   ? text
                   : write_with_zone(style, shown);
    }

    /// Field by field, since Boost.Locale drops a field that it lacks.
    std::string write_pattern(std::string_view pattern) const {
        std::string text;
        for (std::size_t at = 0; (at = detail::find_in(pattern, '%')) != not_found;) {
            const bool has_flag =
                pattern.size() > at + 2 && detail::contains("-EO123456789", pattern[at + 1]);
            const std::string_view field = pattern.substr(at, has_flag ? 3 : 2);
            text.append(pattern.substr(0, at)).append(write_field(field));
            pattern.remove_prefix(at + field.size());
        }
        return text.append(pattern);
    }

private:
    [[noreturn]] static void refuse(std::string_view what) {
        detail::raise_error(std::string("stubble: the locale cannot write ").append(what).c_str());
    }

    void move_to(const std::string& zone) {
        const long long seconds = when_.seconds_since_1970();
        const std::optional<int> fixed = helpers::offset_of_fixed_zone(zone);
        if (fixed) {
            when_ = printing::at_offset(when_, *fixed);
        } else if (when_.parts == time_parts::time_of_day && when_.has_zone) {
            refuse("a time of day in a named zone, whose offset depends on the day");
        } else if (printing::is_instant(when_)) {
            when_ = printing::at_offset(when_, offset_in(zone, seconds));
        } else {
            // The clock time stays. The offset of a first guess leads to the right instant.
            when_ = printing::at_offset(when_, offset_in(zone, seconds - offset_in(zone, seconds)));
            when_.has_zone = when_.parts != time_parts::time_of_day;
        }
    }

    int offset_in(const std::string& zone, long long seconds) const {
        const std::optional<int> offset = locale_.offset_in(zone, seconds);
        if (!offset)
            refuse("a time in a named zone, since it was made without ICU; give a zone such as "
                   "GMT+1");
        return *offset;
    }

    /// ICU changes to the Julian calendar before 1582. The Gregorian one repeats every 400 years.
    void check_day(const std::string& style, long long shown, const std::string& text) const {
        if (text == locale_.write(style, shown + 400 * seconds_in_day, "GMT"))
            return;
        if (when_.parts == time_parts::time_of_day)
            helpers::raise_without_day();
        const long long cycles = (2000 - when_.year) / 400;
        if (locale_.write("%m %d", shown, "GMT") !=
            locale_.write("%m %d", shown + cycles * 146'097 * seconds_in_day, "GMT"))
            refuse("a day before 15 October 1582");
    }

    std::string write_with_zone(const std::string& style, long long shown) const {
        if (!when_.has_zone)
            refuse("the zone of a time that has none; give zone=name, or a shorter style");
        const std::string zone = zone_ ? *zone_ : "GMT" + write_own<'z'>().insert(3, ":");
        const long long seconds = shown - when_.offset;
        if (locale_.write("%d %T", seconds, zone) != locale_.write("%d %T", shown, "GMT"))
            refuse("that time in the zone " + zone);
        return locale_.write(style, seconds, zone);
    }

    /// A field that is the same in every language.
    template <char Letter, char Flag = '\0'>
    std::string write_own() const {
        char text[max_date_field_size] = {};
        return {text, helpers::write_date_field<Letter, Flag>(text, when_)};
    }

    std::string write_field(std::string_view field) const {
        const char letter = field.back();
        const char flag = field.size() == 3 ? field[1] : '\0';
        if (field == "%F")
            return write_pattern("%Y-%m-%d");
        if (field == "%z" || field == "%s")
            return letter == 'z' ? write_own<'z'>() : write_own<'s'>();
        if (letter == 'f' && (flag == '\0' || is_digit(flag)))
            return write_own<'f', '9'>().substr(0, flag == '\0' ? 6U : unsigned(flag - '0'));
        const std::string plain = flag == '-' ? std::string{'%', letter} : std::string(field);
        std::string text = field.size() > 1 && !is_digit(flag) ? write_style(plain) : "";
        // Some languages have no word for AM, and `strftime` repeats a field that it does not know.
        if ((text.empty() && letter != 'p') || text == plain)
            refuse("the field `" + std::string(field) + "`");
        return detail::contains("CdeHIjmMSUVWy", letter) ? padded(text, letter, flag) : text;
    }

    /// The back ends differ in which numbers they pad.
    static std::string padded(std::string digits, char letter, char flag) {
        const bool is_ascii = is_digit(digits.back());
        if (!is_ascii && flag == '-')
            refuse("its own digits without their padding");
        if (!is_ascii || flag == 'E' || flag == 'O')
            return digits;
        while (digits.size() > 1 && detail::contains("0 ", digits[0]))
            digits.erase(0, 1);
        while (flag != '-' && digits.size() < helpers::width_of_date_field(letter))
            digits.insert(0, letter == 'e' ? " " : "0");
        return digits;
    }

    const Locale& locale_;
    moment when_;
    std::optional<std::string> zone_;
};

/// The last pattern counts, or else the last style.
template <time_locale Locale>
std::string write_local_time(const Locale& locale, const time_request& request) {
    std::string chosen;
    for (const std::string& style : request.styles) {
        const bool is_pattern = detail::contains(style, '%');
        if (!is_pattern && style != "short" && style != "medium" && style != "long" &&
            style != "full")
            printing::raise_bad_time(style,
                                     "style of a date; there are short, medium, long and full");
        if (is_pattern || !detail::contains(chosen, '%'))
            chosen = style;
    }
    const local_time_writer<Locale> writer(locale, request);
    return detail::contains(chosen, '%') ? writer.write_pattern(chosen)
                                         : writer.write_style(chosen);
}

} // namespace stubble::detail::helpers
