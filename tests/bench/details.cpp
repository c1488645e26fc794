// Scaling with rows and threads, integers of each width, and each path of the scanner by itself.

#include "../scanning/scanner_paths.hpp"
#include "contest.hpp"
#include "stubble_pages.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace bench {
namespace {

void enter_scaling() {
    const auto with_stubble = [](const auto& page) { return render(page); };
    for (const std::size_t rows : {50U, 500U, 5000U}) {
        const std::string count = std::to_string(rows);
        enter("invoice_" + count + "/stubble",
              make_pool([&](random_bits& random) { return invoice::make(random, rows); }),
              with_stubble);
        enter("json_" + count + "/stubble",
              make_pool([&](random_bits& random) { return json{json::make(random, false, rows)}; }),
              with_stubble);
    }
    for (const int threads : {1, 2})
        enter("threads_" + std::to_string(threads) + "/stubble", pool_of<invoice>(), with_stubble)
            ->Threads(threads);
}

struct integers {
    std::vector<std::uint64_t> values;

    std::string by_hand() const {
        std::string out;
        out.reserve(values.size() * 20);
        for (const std::uint64_t value : values)
            append_number(out, value);
        return out;
    }
};

void enter_integers() {
    std::uint64_t least = 1;
    for (int digits = 1; digits <= 19; digits += 3, least *= 1000) {
        const auto pool = make_pool([&](random_bits& random) {
            integers page{std::vector<std::uint64_t>(500)};
            for (std::uint64_t& value : page.values)
                value = least + random() % (least * 9);
            return page;
        });
        const std::string name = "digits_" + std::to_string(digits);
        enter_by_hand(name, pool);
        enter(name + "/stubble", pool, [](const integers& page) {
            return STUBBLE("{{#each this}}{{this}}{{/each}}")(page.values);
        });
    }
}

struct passage {
    std::string text;

    std::string by_hand() const {
        std::string out;
        out.reserve(text.size() + text.size() / 8);
        append_escaped(out, text);
        return out;
    }
};

void enter_scanner_paths() {
    using namespace stubble::detail;
    const auto pool =
        make_pool([](random_bits& random) { return passage{make_text(random, 8192, 200)}; });
    enter_by_hand("scanner", pool);
    for (const test::scanner_path& path : test::scanner_paths<html_rules>)
        enter(std::string("scanner/") + path.name, pool, [path](const passage& page) {
            return collect<page_buffer_size>([&](char* at, buffer& out) {
                return path.escape(at, out, page.text.data(), page.text.size());
            });
        });
}

} // namespace

void enter_details() {
    enter_scaling();
    enter_integers();
    enter_scanner_paths();
}

} // namespace bench
