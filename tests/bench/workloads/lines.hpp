#pragma once

#include "../baseline.hpp"
#include "../formats_by_hand.hpp"

#include <stubble/stubble.hpp>

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace bench {

struct metric {
    std::string name;
    double value;
    std::int64_t count;
};
BOOST_DESCRIBE_STRUCT(metric, (), (name, value, count))

/// 200 lines of a name, a double with all its digits, and a 64-bit integer of any width.
struct metrics {
    std::vector<metric> rows;

    static metrics make(random_bits& random) {
        metrics page;
        while (page.rows.size() != 200) {
            const double fraction = static_cast<double>(random() >> 11U) * 0x1p-53;
            const auto bits = static_cast<std::int64_t>(random());
            page.rows.push_back({make_text(random, from_to(random, 8, 24), 6, "_"),
                                 (1 + fraction) * static_cast<double>(1U << (random() % 24)) / 64,
                                 bits >> (random() % 64)});
        }
        return page;
    }

    static constexpr auto in_stubble =
        STUBBLE("{{#each rows}}{{name}} {{value}} {{count}}\n{{/each}}");

    std::string by_hand() const {
        std::string out;
        out.reserve(rows.size() * 64);
        for (const metric& row : rows) {
            out.append(row.name).push_back(' ');
            append_number(out, row.value);
            out.push_back(' ');
            append_number(out, row.count);
            out.push_back('\n');
        }
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(rows.size() * 64);
        for (const metric& row : rows)
            out.add(FMT_COMPILE("{} {} {}\n"), row.name, row.value, row.count);
        return out.str();
    }
};
BOOST_DESCRIBE_STRUCT(metrics, (), (rows))

struct user {
    int id;
    std::string name;
};
BOOST_DESCRIBE_STRUCT(user, (), (id, name))

/// 50 links, each with a name of 8 to 40 bytes in its query and its text.
struct links {
    std::vector<user> rows;

    static links make(random_bits& random) {
        links page;
        while (page.rows.size() != 50)
            page.rows.push_back({static_cast<int>(random() % 100'000),
                                 make_text(random, from_to(random, 8, 40), 200)});
        return page;
    }

    static constexpr auto in_stubble =
        STUBBLE("{{#each rows}}<a href=\"/u/{{id}}?q={{name}}\">{{name}}</a>{{/each}}")
            .with(stubble::escape::contextual_html);

    std::string by_hand() const {
        std::string out;
        out.reserve(rows.size() * 112);
        for (const user& row : rows) {
            append_number(out.append("<a href=\"/u/"), row.id);
            append_component(out.append("?q="), row.name);
            append_escaped(out.append("\">"), row.name);
            out.append("</a>");
        }
        return out;
    }
};
BOOST_DESCRIBE_STRUCT(links, (), (rows))

struct event {
    std::chrono::sys_seconds at;
    std::string text;
};
BOOST_DESCRIBE_STRUCT(event, (), (at, text))

/// 100 lines of a time and 20 to 100 bytes of text.
struct log {
    std::vector<event> rows;

    static log make(random_bits& random) {
        log page;
        while (page.rows.size() != 100)
            page.rows.push_back(
                {std::chrono::sys_seconds(std::chrono::seconds(random() % 2'000'000'000)),
                 make_text(random, from_to(random, 20, 100), 200)});
        return page;
    }

    static constexpr auto in_stubble =
        STUBBLE("{{#each rows}}{{$date at '%F %T'}} {{text}}\n{{/each}}");

    std::string by_hand() const {
        std::string out;
        out.reserve(rows.size() * 96);
        for (const event& row : rows) {
            const auto day = std::chrono::floor<std::chrono::days>(row.at);
            const std::chrono::year_month_day date(day);
            const auto year = static_cast<unsigned>(static_cast<int>(date.year()));
            const auto second = static_cast<unsigned>((row.at - day).count());
            char stamp[] = "0000-00-00 00:00:00 ";
            const auto two_digits = [&](std::size_t at, unsigned value) {
                stamp[at] = static_cast<char>('0' + value / 10);
                stamp[at + 1] = static_cast<char>('0' + value % 10);
            };
            two_digits(0, year / 100);
            two_digits(2, year % 100);
            two_digits(5, static_cast<unsigned>(date.month()));
            two_digits(8, static_cast<unsigned>(date.day()));
            two_digits(11, second / 3600);
            two_digits(14, second / 60 % 60);
            two_digits(17, second % 60);
            out.append(stamp, sizeof stamp - 1).append(row.text).push_back('\n');
        }
        return out;
    }
};
BOOST_DESCRIBE_STRUCT(log, (), (rows))

} // namespace bench
