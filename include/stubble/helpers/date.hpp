#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/operand_forms.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/calendar.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/read_time.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/printing/spell_time.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

/// The first two show the zone.
inline constexpr std::string_view date_letters = "zZaAbBCdDefFGhHIjmMnpRsStTuVwyY%";

constexpr bool is_date_pattern(std::string_view pattern, bool knows_zone) {
    const std::string_view letters = date_letters.substr(knows_zone ? 0 : 2);
    for (std::size_t at = 0; at != pattern.size(); ++at) {
        if (pattern[at] != '%')
            continue;
        const bool has_digits = pattern.size() - at > 2 && pattern[at + 1] > '0' &&
                                pattern[at + 1] <= '9' && pattern[at + 2] == 'f';
        at += has_digits || pattern.substr(at).starts_with("%-") ? 2U : 1U;
        if (at == pattern.size() || !contains(letters, pattern[at]))
            return false;
    }
    return true;
}

/// Each name has 16 bytes, and the last is its size.
STUBBLE_INLINE constexpr char* write_date_name(char* at, const char* names, int index,
                                               bool is_short) {
    const char* const name = names + std::ptrdiff_t{16} * index;
    copy_chars(at, name, 16);
    return at + (is_short ? 3 : name[15]);
}

// clang-format off
inline constexpr char month_names[] =
    "January        \7"  "February       \10" "March          \5"  "April          \5"
    "May            \3"  "June           \4"  "July           \4"  "August         \6"
    "September      \11" "October        \7"  "November       \10" "December       \10";
inline constexpr char weekday_names[] =
    "Sunday         \6"  "Monday         \6"  "Tuesday        \7"  "Wednesday      \11"
    "Thursday       \10" "Friday         \6"  "Saturday       \10";
// clang-format on

/// An ISO week belongs to the year of its Thursday.
constexpr moment thursday_of(const moment& when) {
    return moment_at((when.days + 3 - (when.weekday() + 6) % 7) * seconds_in_day);
}

constexpr long long days_into_year(const moment& when) {
    return when.days - days_before_year(when.year);
}

template <char Letter>
STUBBLE_INLINE constexpr long long date_number(const moment& when) {
    const auto second = static_cast<unsigned>(when.second_of_day);
    switch (Letter) {
    case 'Y': return when.year;
    case 'y': return (when.year % 100 + 100) % 100;
    case 'C': return floor_divide(when.year, 100);
    case 'm': return when.month;
    case 'j': return days_into_year(when) + 1;
    case 'H': return second / 3600;
    case 'I': return (second / 3600 + 11) % 12 + 1;
    case 'M': return second / 60 % 60;
    case 'S': return second % 60;
    case 's': return when.seconds_since_1970();
    case 'u': return (when.weekday() + 6) % 7 + 1;
    case 'w': return when.weekday();
    case 'G': return thursday_of(when).year;
    case 'V': return days_into_year(thursday_of(when)) / 7 + 1;
    default: return when.day;
    }
}

inline constexpr std::size_t max_date_field_size = 24;

template <class Pattern>
STUBBLE_INLINE constexpr char* write_date(char* at, const moment& when);

constexpr unsigned width_of_date_field(char letter) {
    return contains("suw", letter) ? 1 : contains("YG", letter) ? 4 : letter == 'j' ? 3 : 2;
}

/// A zone without a name is called by its offset.
constexpr char* write_zone(char* at, const moment& when, bool by_name) {
    if (!when.has_zone)
        raise_error(
            "stubble: the pattern shows a time zone, but the time has none; give `date` an offset");
    if (by_name && (when.zone_name[0] != 0 || when.offset == 0))
        return write_word(at, when.zone_name[0] != 0 ? when.zone_name : "UTC");
    const int minutes = (when.offset < 0 ? -when.offset : when.offset) / 60;
    return write_2_digits(write_after(at, when.offset < 0 ? '-' : '+', minutes / 60),
                          static_cast<unsigned>(minutes % 60));
}

template <char Letter>
consteval auto pattern_of_shorthand() {
    if constexpr (Letter == 'R')
        return fixed_string("%H:%M");
    else
        return fixed_string(Letter == 'F' ? "%Y-%m-%d" : Letter == 'D' ? "%m/%d/%y" : "%H:%M:%S");
}

[[noreturn]] STUBBLE_COLD inline void raise_without_day() {
    raise_error("stubble: the value is only a time of day, and has no date to show");
}

template <char Letter, char Flag>
STUBBLE_INLINE constexpr char* write_date_field(char* at, [[maybe_unused]] const moment& when) {
    if constexpr (contains("aAbBCdeGhjmsuVwyY", Letter))
        if (when.parts == time_parts::time_of_day)
            raise_without_day();
    constexpr unsigned width = Flag != '-' ? width_of_date_field(Letter) : 1;
    constexpr char fill = Letter == 'e' ? ' ' : '0';
    if constexpr (Letter == 'f')
        return printing::write_fraction<(is_digit(Flag) ? static_cast<unsigned>(Flag - '0') : 6U)>(
            at, when);
    else if constexpr (Letter == 'z' || Letter == 'Z')
        return write_zone(at, when, Letter == 'Z');
    else if constexpr (Flag != '-' && contains("ymdHIMSV", Letter))
        return write_2_digits(at, static_cast<unsigned>(helpers::date_number<Letter>(when)));
    else if constexpr (contains("YyCmdejHIMSsuwGV", Letter))
        return printing::write_date_number<width, fill>(at, helpers::date_number<Letter>(when));
    else if constexpr (contains("aA", Letter))
        return write_date_name(at, weekday_names, when.weekday(), Letter == 'a');
    else if constexpr (contains("bBh", Letter))
        return write_date_name(at, month_names, when.month - 1, Letter != 'B');
    else if constexpr (contains("FDTR", Letter))
        return helpers::write_date<text_constant<helpers::pattern_of_shorthand<Letter>(), false>>(
            at, when);
    else if constexpr (Letter == 'p')
        return write_word(at, when.second_of_day < seconds_in_day / 2 ? "AM" : "PM");
    else
        return write_word(at, Letter == 'n' ? "\n" : Letter == 't' ? "\t" : "%");
}

/// Text of the pattern, and the field after it; no `letter` at the end.
struct date_step {
    std::size_t start = 0;
    std::size_t size = 0;
    char letter = '\0';
    /// The character between `%` and the letter, or 0.
    char flag = 0;
};

/// The step of a valid pattern that begins at `start`, which is moved past it.
constexpr date_step take_date_step(std::string_view pattern, std::size_t& start) {
    const std::size_t at = find_in(pattern, '%', start);
    if (at == not_found)
        return {start, pattern.size() - start};
    const char flag = pattern[at + 1] == '-' || is_digit(pattern[at + 1]) ? pattern[at + 1] : '\0';
    const date_step step{start, at - start, pattern[at + (flag == 0 ? 1 : 2)], flag};
    start = at + (flag == 0 ? 2 : 3);
    return step;
}

template <std::size_t Size>
struct date_plan {
    date_step steps[Size / 2 + 1] = {};
    std::size_t count = 0;

    constexpr explicit date_plan(std::string_view pattern) {
        for (std::size_t start = 0; count == 0 || steps[count - 1].letter != '\0'; ++count)
            steps[count] = helpers::take_date_step(pattern, start);
    }
};

template <class Pattern>
inline constexpr date_plan<Pattern::text.size()> date_plan_of(Pattern::text);

template <class Pattern, date_step Step>
STUBBLE_INLINE constexpr char* write_date_step(char* at, [[maybe_unused]] const moment& when) {
    detail::copy_chars(at, Pattern::text.data() + Step.start, Step.size);
    if constexpr (Step.letter != '\0')
        return helpers::write_date_field<Step.letter, Step.flag>(at + Step.size, when);
    else
        return at + Step.size;
}

template <class Pattern>
STUBBLE_INLINE constexpr char* write_date(char* at, const moment& when) {
    [&]<std::size_t... Step>(std::index_sequence<Step...>) STUBBLE_INLINE {
        // An array rather than a fold, whose length clang limits.
        [[maybe_unused]] char* const ends[] = {
            (at = helpers::write_date_step<Pattern, date_plan_of<Pattern>.steps[Step]>(at,
                                                                                       when))...};
    }(std::make_index_sequence<date_plan_of<Pattern>.count>{});
    return at;
}

template <class Offset>
concept may_be_offset =
    is_text<Offset> && (!is_text_constant<Offset> || printing::is_offset(Offset::text));

struct date : builtin<1, 3> {
    static constexpr std::string_view usage =
        "a time, a date or ISO 8601 text; a literal pattern with only the fields %a %A %b %B %C %d "
        "%D %e %f %F %G %h %H %I %j %m %M %n %p %R %s %S %t %T %u %V %w %y %Y %%, and %z %Z if the "
        "zone is known; and an optional offset such as -03:30";
    static constexpr bool last_takes_commas = true;
    using forms = types<as_any, as_any, as_text>;

    template <class Rules, is_moment T, class Pattern = text_constant<"%F", false>,
              may_be_offset... Offset>
        requires(is_text_constant<Pattern> &&
                 helpers::is_date_pattern(Pattern::text, sizeof...(Offset) != 0 || !lacks_zone<T>))
    static constexpr auto apply(const T& value, const Pattern& = {}, const Offset&... offset) {
        constexpr bool is_safe = is_safe_ascii<Pattern> && !detail::contains(Pattern::text, 'n') &&
                                 !detail::contains(Pattern::text, 't');
        return model::stream<text_flavour::plain, is_safe>([&](auto& put) {
            constexpr std::size_t most =
                Pattern::text.size() + date_plan_of<Pattern>.count * max_date_field_size;
            moment when = printing::read_moment_of(value);
            ((when = printing::at_offset(when, printing::spelled<Rules>(offset))), ...);
            output::put_direct<most>(put, [&](char* at) STUBBLE_INLINE {
                return helpers::write_date<Pattern>(at, when);
            });
        });
    }
};

struct from_unix : builtin<1> {
    static constexpr std::string_view usage = "a number of seconds since 1970";
    using forms = types<as_number>;

    template <class Rules, is_number T>
    static constexpr auto apply(const T& seconds) {
        return unix_time<number_type<T>>(model::number_of(seconds));
    }
};

} // namespace stubble::detail::helpers
