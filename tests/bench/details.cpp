// Scaling with rows and threads, integers of each width, and each escaping path by itself.
#include "../output/html_paths.hpp"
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

void enter_rows() {
    for (const std::size_t rows : {50U, 500U, 5000U}) {
        const invoice page = invoice::make(rows);
        enter("rows_" + std::to_string(rows) + "/stubble", page.by_hand(), [page] { return render(page); });
    }
}

void enter_threads() {
    for (const int threads : {1, 2})
        benchmark::RegisterBenchmark(("threads_" + std::to_string(threads) + "/stubble").c_str(),
                                     [page = invoice::make()](benchmark::State& state) {
                                         for ([[maybe_unused]] const auto round : state)
                                             benchmark::DoNotOptimize(render(page));
                                     })
            ->Threads(threads);
}

void enter_integers() {
    std::mt19937_64 random(5);
    std::uint64_t least = 1;
    for (int digits = 1; digits <= 19; digits += 3, least *= 1000) {
        std::vector<std::uint64_t> values(500);
        for (std::uint64_t& value : values)
            value = least + random() % (least * 9);
        const auto by_hand = [values] {
            std::string out;
            out.reserve(values.size() * 20);
            for (const std::uint64_t value : values)
                append_number(out, value);
            return out;
        };
        const std::string name = "digits_" + std::to_string(digits);
        enter(name + "/by_hand", by_hand(), by_hand);
        enter(name + "/stubble", by_hand(), [values] { return STUBBLE("{{#each this}}{{this}}{{/each}}")(values); });
    }
}

void enter_escape_paths() {
    using namespace stubble::detail;
    const std::string text = article::make().body;
    std::string expected;
    append_escaped(expected, text);
    for (const test::html_path& path : test::html_paths)
        if (path.is_supported())
            enter(std::string("escape/") + path.name, expected, [text, path] {
                return collect<page_buffer_size>([&](char* at, buffer& out) {
                    return path.escape(at, out, text.data(), text.size());
                });
            });
}

} // namespace

void enter_details() {
    enter_rows();
    enter_threads();
    enter_integers();
    enter_escape_paths();
}

} // namespace bench
