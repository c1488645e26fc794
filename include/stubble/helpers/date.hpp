#pragma once

#include <stubble/base/search.hpp>
#include <stubble/helpers/builtin.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/calendar.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/spell_time.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::helpers {

constexpr bool is_date_pattern(std::string_view pattern, bool knows_zone) {
    std::string_view letters = "zZaAbBCdDeFGhHIjmMnpRsStTuVwyY%";
    letters.remove_prefix(knows_zone ? 0 : 2);
    for (std::size_t at = 0; at != pattern.size(); ++at) {
        if (pattern[at] != '%')
            continue;
        at += pattern.substr(at).starts_with("%-") ? 2U : 1U;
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
    case 's': return when.days * seconds_in_day + second;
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

constexpr std::string_view constant_date_field(char letter) {
    switch (letter) {
    case 'Z': return "UTC";
    case 'z': return "+0000";
    case 'n': return "\n";
    case 't': return "\t";
    default: return "%";
    }
}

template <char Letter, bool Padded>
STUBBLE_INLINE constexpr char* write_date_field(char* at, [[maybe_unused]] const moment& when) {
    constexpr unsigned width = Padded ? width_of_date_field(Letter) : 1;
    constexpr char fill = Letter == 'e' ? ' ' : '0';
    if constexpr (Padded && contains("ymdHIMSV", Letter))
        return write_2_digits(at, static_cast<unsigned>(helpers::date_number<Letter>(when)));
    else if constexpr (contains("YyCmdejHIMSsuwGV", Letter))
        return printing::write_date_number<width, fill>(at, helpers::date_number<Letter>(when));
    else if constexpr (contains("aA", Letter))
        return write_date_name(at, weekday_names, when.weekday(), Letter == 'a');
    else if constexpr (contains("bBh", Letter))
        return write_date_name(at, month_names, when.month - 1, Letter != 'B');
    else if constexpr (Letter == 'F')
        return helpers::write_date<text_constant<"%Y-%m-%d", false>>(at, when);
    else if constexpr (Letter == 'D')
        return helpers::write_date<text_constant<"%m/%d/%y", false>>(at, when);
    else if constexpr (Letter == 'T')
        return helpers::write_date<text_constant<"%H:%M:%S", false>>(at, when);
    else if constexpr (Letter == 'R')
        return helpers::write_date<text_constant<"%H:%M", false>>(at, when);
    else if constexpr (Letter == 'p')
        return write_word(at, when.second_of_day < seconds_in_day / 2 ? "AM" : "PM");
    else
        return write_word(at, constant_date_field(Letter));
}

/// Text of the pattern, and the field after it; no `letter` at the end.
struct date_step {
    std::size_t start = 0;
    std::size_t size = 0;
    char letter = '\0';
    bool padded = true;
};

template <std::size_t Size>
struct date_plan {
    date_step steps[Size / 2 + 1] = {};
    std::size_t count = 0;

    constexpr explicit date_plan(std::string_view pattern) {
        std::size_t start = 0;
        for (std::size_t at = find_in(pattern, '%'); at != not_found;
             at = find_in(pattern, '%', start)) {
            const bool padded = pattern[at + 1] != '-';
            steps[count++] = {start, at - start, pattern[at + (padded ? 1 : 2)], padded};
            start = at + (padded ? 2 : 3);
        }
        steps[count++] = {start, pattern.size() - start};
    }
};

template <class Pattern>
inline constexpr date_plan<Pattern::text.size()> date_plan_of(Pattern::text);

template <class Pattern, date_step Step>
STUBBLE_INLINE constexpr char* write_date_step(char* at, [[maybe_unused]] const moment& when) {
    detail::copy_chars(at, Pattern::text.data() + Step.start, Step.size);
    if constexpr (Step.letter != '\0')
        return helpers::write_date_field<Step.letter, Step.padded>(at + Step.size, when);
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

struct date : builtin<1, 2> {
    static constexpr std::string_view usage =
        "a time or a date, and a literal pattern with only the fields "
        "%a %A %b %B %C %d %D %e %F %G %h %H %I %j %m %M %n %p %R %s %S %t %T %u %V %w %y %Y %%, "
        "and %z %Z unless it is a local time, whose zone is not known";
    static constexpr bool last_takes_commas = true;

    template <class Rules, class T, class Pattern = text_constant<"%F", false>>
        requires((is_time_point<T> || is_calendar_date<T>) && is_text_constant<Pattern> &&
                 helpers::is_date_pattern(Pattern::text, !is_local_time<T>))
    static constexpr auto apply(const T& value, const Pattern& = {}) {
        constexpr bool tame = is_tame<Pattern> && !detail::contains(Pattern::text, 'n') &&
                              !detail::contains(Pattern::text, 't');
        return model::stream<text_flavour::plain, tame>([&](auto& put) {
            constexpr std::size_t most =
                Pattern::text.size() + date_plan_of<Pattern>.count * max_date_field_size;
            const moment when = printing::moment_of(value);
            output::put_direct<most>(put, [&](char* at) STUBBLE_INLINE {
                return helpers::write_date<Pattern>(at, when);
            });
        });
    }
};

} // namespace stubble::detail::helpers
