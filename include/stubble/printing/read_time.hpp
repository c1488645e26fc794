#pragma once

// The other things that the helper `date` takes: text, `std::tm`, a zoned time, a time of day, and
// Unix time.

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/printing/calendar.hpp>

#include <string>
#include <string_view>

namespace stubble::detail::inline printing {

/// Reads the parts of ISO 8601 text. After a mistake, `is_valid` is false.
struct time_reader {
    std::string_view rest;
    bool is_valid = true;

    constexpr bool take(std::string_view any) {
        const bool found = !rest.empty() && contains(any, rest[0]);
        rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    constexpr bool has_digit() const { return !rest.empty() && is_digit(rest[0]); }

    constexpr int take_number(int digits, int most) {
        int number = 0;
        for (; digits != 0 && has_digit(); --digits, rest.remove_prefix(1))
            number = number * 10 + (rest[0] - '0');
        is_valid = is_valid && digits == 0 && number <= most;
        return number;
    }

    /// Such as `Z`, `+01` or `-03:30`, in seconds.
    constexpr int take_offset() {
        if (take("Zz"))
            return 0;
        const int sign = rest.starts_with('-') ? -60 : 60;
        is_valid = take("+-") && is_valid;
        const int hours = take_number(2, 23);
        return sign * (hours * 60 + (take(":") || has_digit() ? take_number(2, 59) : 0));
    }

    constexpr bool has_read_all() const { return is_valid && rest.empty(); }
};

constexpr bool is_offset(std::string_view text) {
    time_reader in{text};
    in.take_offset();
    return in.has_read_all();
}

[[noreturn]] STUBBLE_COLD inline void raise_bad_time(std::string_view text, const char* wanted) {
    raise_error(std::string("stubble: `")
                    .append(first_code_points(text, 48))
                    .append("` is no ")
                    .append(wanted)
                    .c_str());
}

/// Returns false if there is no such day.
constexpr bool find_day(moment& found, int year, int month, int day) {
    if (year < -32'767 || year > 32'767 || month < 1 || month > 12 || day < 1 || day > 31)
        return false;
    found = moment_at((days_before_month(year, month) + day - 1) * seconds_in_day);
    found.has_zone = false;
    return found.day == day;
}

/// A leap second counts as the one before it.
constexpr int second_of_day(int hour, int minute, int second) {
    return hour * 3600 + minute * 60 + (second < 60 ? second : 59);
}

/// Reads the hour and all that follows it into `found`, which has its day already.
constexpr void read_time_of_day(time_reader& in, moment& found) {
    const int hour = in.take_number(2, 23);
    const int minute = in.take(":") || in.has_digit() ? in.take_number(2, 59) : 0;
    const bool has_seconds = in.take(":") || in.has_digit();
    found.second_of_day = second_of_day(hour, minute, has_seconds ? in.take_number(2, 60) : 0);
    if (has_seconds && in.take(".,")) {
        in.is_valid = in.is_valid && in.has_digit();
        for (long long unit = one_second / 10; in.has_digit(); unit /= 10)
            found.fraction += unit * in.take_number(1, 9);
    }
    found.has_zone = !in.rest.empty();
    found.offset = found.has_zone ? in.take_offset() : 0;
}

constexpr void read_day(time_reader& in, moment& found) {
    const int year = in.take_number(4, 9999);
    const bool has_dashes = in.take("-");
    const int month = in.take_number(2, 12);
    in.is_valid = in.take("-") == has_dashes && in.is_valid;
    const int day = in.take_number(2, 31);
    in.is_valid = find_day(found, year, month, day) && in.is_valid;
}

constexpr moment read_moment(std::string_view text) {
    time_reader in{text};
    moment found;
    if (in.take("T") || (text.size() > 2 && text[2] == ':')) {
        found.parts = time_parts::time_of_day;
    } else {
        read_day(in, found);
        found.parts = in.take("Tt ") ? time_parts::both : time_parts::day;
    }
    if (found.parts != time_parts::day)
        read_time_of_day(in, found);
    if (!in.has_read_all())
        raise_bad_time(text, "date or time of ISO 8601, such as 2025-03-14, 09:26 or "
                             "2025-03-14T09:26:53Z");
    return found;
}

/// Whether other zones see another time. A day is the same everywhere.
constexpr bool is_instant(const moment& when) {
    return when.has_zone && when.parts != time_parts::day;
}

/// The same instant as it is seen `seconds` ahead of UTC. Any other time is taken to be there.
constexpr moment at_offset(const moment& when, int seconds) {
    moment moved = is_instant(when) ? moment_at(when.seconds_since_1970() + seconds) : when;
    moved.fraction = when.fraction;
    moved.offset = seconds;
    moved.has_zone = true;
    moved.parts = when.parts;
    return moved;
}

constexpr moment at_offset(const moment& when, std::string_view offset) {
    time_reader in{offset};
    const int seconds = in.take_offset();
    if (!in.has_read_all())
        raise_bad_time(offset, "offset from UTC, such as -03:30");
    return at_offset(when, seconds);
}

template <class T>
concept is_broken_down_time = requires(const T& time) {
    time.tm_year + time.tm_mon + time.tm_mday + time.tm_hour + time.tm_min + time.tm_sec;
};

template <class T>
concept is_zoned_time = requires(const T& time) {
    time.get_local_time();
    time.get_info().offset.count();
};

/// As `std::chrono::hh_mm_ss`.
template <class T>
concept is_time_of_day = requires(const T& time) {
    time.is_negative();
    time.subseconds().count();
    time.to_duration().count();
};

template <class T>
concept is_moment = is_time_point<T> || is_calendar_date<T> || is_broken_down_time<T> ||
                    is_zoned_time<T> || is_time_of_day<T> || of_kind<T, kind::text>;

template <class T>
concept lacks_zone = is_local_time<T> || is_broken_down_time<T> || is_time_of_day<T>;

template <is_broken_down_time T>
constexpr moment moment_of(const T& time) {
    moment found;
    if (time.tm_year > 32'767 || time.tm_mon > 11 || time.tm_hour < 0 || time.tm_hour > 23 ||
        time.tm_min < 0 || time.tm_min > 59 || time.tm_sec < 0 || time.tm_sec > 60 ||
        !printing::find_day(found, time.tm_year + 1900, time.tm_mon + 1, time.tm_mday))
        raise_error("stubble: the date does not exist");
    found.second_of_day = printing::second_of_day(time.tm_hour, time.tm_min, time.tm_sec);
    return found;
}

template <is_time_of_day T>
constexpr moment moment_of(const T& time) {
    if (time.is_negative() || time.hours().count() > 23)
        raise_error("stubble: a time of day must lie between 0 and 24 hours");
    constexpr long long unit = one_second / T::precision::period::den;
    return {.second_of_day = printing::second_of_day(static_cast<int>(time.hours().count()),
                                                     static_cast<int>(time.minutes().count()),
                                                     static_cast<int>(time.seconds().count())),
            .fraction = static_cast<long long>(time.subseconds().count() * unit),
            .has_zone = false,
            .parts = time_parts::time_of_day};
}

template <is_moment T>
STUBBLE_INLINE constexpr moment read_moment_of(const T& value) {
    moment found;
    if constexpr (of_kind<T, kind::text>) {
        model::with_text(value, [&](std::string_view text) { found = read_moment(text); });
    } else if constexpr (is_zoned_time<T>) {
        const auto zone = value.get_info();
        found = printing::moment_of(value.get_local_time());
        found.offset = static_cast<int>(zone.offset.count());
        found.has_zone = true;
        zone.abbrev.copy(found.zone_name, sizeof found.zone_name - 1);
    } else {
        found = printing::moment_of(value);
    }
    return found;
}

/// What `from_unix` returns. It has the members by which a point on the system clock is known.
template <class Number>
class unix_time {
public:
    using rep = Number;

    struct period {
        static constexpr long long num = 1;
        static constexpr long long den = 1;
    };

    struct clock {
        static constexpr unix_time from_time_t(int seconds) {
            return unix_time(static_cast<Number>(seconds));
        }
    };

    struct since_1970 {
        Number seconds;

        constexpr Number count() const { return seconds; }
    };

    constexpr explicit unix_time(Number seconds) : seconds_(seconds) {}
    constexpr since_1970 time_since_epoch() const { return {seconds_}; }

private:
    Number seconds_;
};

} // namespace stubble::detail::inline printing
