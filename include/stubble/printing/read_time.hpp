#pragma once

// The other things that the helper `date` takes: text, `std::tm`, a zoned time, and Unix time.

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

/// Returns false if there is no such day. A leap second counts as the one before it.
constexpr bool find_moment(moment& found, int year, int month, int day, int hour, int minute,
                           int second) {
    if (year < -32'767 || year > 32'767 || month < 1 || month > 12 || hour < 0 || hour > 23 ||
        minute < 0 || minute > 59 || second < 0 || second > 60 || day < 1 || day > 31)
        return false;
    found = moment_at((days_before_month(year, month) + day - 1) * seconds_in_day +
                      (hour * 3600 + minute * 60 + (second < 60 ? second : 59)));
    found.has_zone = false;
    return found.day == day;
}

constexpr moment read_moment(std::string_view text) {
    time_reader in{text};
    const int year = in.take_number(4, 9999);
    const bool has_dashes = in.take("-");
    const int month = in.take_number(2, 12);
    in.is_valid = in.take("-") == has_dashes && in.is_valid;
    const int day = in.take_number(2, 31);
    const bool has_time = in.take("Tt ");
    const int hour = has_time ? in.take_number(2, 23) : 0;
    const int minute = has_time && (in.take(":") || in.has_digit()) ? in.take_number(2, 59) : 0;
    const bool has_seconds = has_time && (in.take(":") || in.has_digit());
    moment found;
    const bool exists =
        find_moment(found, year, month, day, hour, minute, has_seconds ? in.take_number(2, 60) : 0);
    if (has_seconds && in.take(".,")) {
        in.is_valid = in.is_valid && in.has_digit();
        for (long long unit = one_second / 10; in.has_digit(); unit /= 10)
            found.fraction += unit * in.take_number(1, 9);
    }
    found.has_zone = has_time && !in.rest.empty();
    found.offset = found.has_zone ? in.take_offset() : 0;
    if (!exists || !in.has_read_all())
        raise_bad_time(text,
                       "date or time of ISO 8601, such as 2025-03-14 or 2025-03-14T09:26:53Z");
    return found;
}

/// The same moment as it is seen at `offset`. A time without a zone is taken to be at that offset.
constexpr moment at_offset(const moment& when, std::string_view offset) {
    time_reader in{offset};
    const int seconds = in.take_offset();
    if (!in.has_read_all())
        raise_bad_time(offset, "offset from UTC, such as -03:30");
    moment moved = when.has_zone ? moment_at(when.seconds_since_1970() + seconds) : when;
    moved.fraction = when.fraction;
    moved.offset = seconds;
    moved.has_zone = true;
    return moved;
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

template <class T>
concept is_moment = is_time_point<T> || is_calendar_date<T> || is_broken_down_time<T> ||
                    is_zoned_time<T> || of_kind<T, kind::text>;

template <is_moment T>
STUBBLE_INLINE constexpr moment read_moment_of(const T& value) {
    moment found;
    if constexpr (of_kind<T, kind::text>) {
        model::with_text(value, [&](std::string_view text) { found = read_moment(text); });
    } else if constexpr (is_broken_down_time<T>) {
        if (value.tm_year > 32'767 || value.tm_mon > 11 ||
            !printing::find_moment(found, value.tm_year + 1900, value.tm_mon + 1, value.tm_mday,
                                   value.tm_hour, value.tm_min, value.tm_sec))
            raise_error("stubble: the date does not exist");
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
