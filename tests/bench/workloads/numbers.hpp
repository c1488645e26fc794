#pragma once

#include "../baseline.hpp"

#include <stubble/stubble.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace bench {

struct sample {
    std::int64_t whole;
    double real;
};
BOOST_DESCRIBE_STRUCT(sample, (), (whole, real))

/// 1,000 rows of a 64-bit integer of any width and a double with all its digits.
struct numbers {
    std::vector<sample> rows;

    static numbers make() {
        std::mt19937_64 random(4);
        numbers page;
        while (page.rows.size() != 1000) {
            const auto bits = static_cast<std::int64_t>(random());
            const double fraction = static_cast<double>(random() >> 11U) * 0x1p-53;
            page.rows.push_back({bits >> (random() % 64),
                                 (1 + fraction) * static_cast<double>(1U << (random() % 24)) / 64});
        }
        return page;
    }

    static constexpr auto in_stubble = STUBBLE("{{#each rows}}{{whole}},{{real}}\n{{/each}}");

    std::string by_hand() const {
        std::string out;
        out.reserve(rows.size() * 44);
        for (const sample& row : rows) {
            append_number(out, row.whole);
            out.push_back(',');
            append_number(out, row.real);
            out.push_back('\n');
        }
        return out;
    }

    std::string with_fmt() const {
        fmt_page out;
        out.buffer.reserve(rows.size() * 44);
        for (const sample& row : rows)
            out.add(FMT_COMPILE("{},{}\n"), row.whole, row.real);
        return out.str();
    }
};
BOOST_DESCRIBE_STRUCT(numbers, (), (rows))

} // namespace bench
