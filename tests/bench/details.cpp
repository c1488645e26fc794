// Scaling with rows and threads, integers of each width, and each escaping path by itself.
#include "../output/html_paths.hpp"
#include "contest.hpp"
#include "stubble_pages.hpp"
#include "workloads.hpp"

#include <stubble/stubble.hpp>

#ifdef STUBBLE_HAS_AVX2_PATH
#include <immintrin.h>
#endif

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace bench {
namespace {

void enter_rows() {
    for (const std::size_t rows : {50U, 500U, 5000U}) {
        const invoice page = invoice::make(rows);
        enter("rows_" + std::to_string(rows) + "/stubble", page.by_hand(),
              [page] { return render(page); });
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
        enter(name + "/stubble", by_hand(),
              [values] { return STUBBLE("{{#each this}}{{this}}{{/each}}")(values); });
    }
}

#ifdef STUBBLE_HAS_AVX2_PATH
/// The library leaves AVX-512 out. This shows what it would gain.
struct avx512_block {
    static constexpr std::size_t width = 64;
    static constexpr unsigned bits_per_byte = 1;

    [[gnu::target("avx512bw")]] static std::uint64_t copy(char* to, const char* from) {
        const __m512i by_low_bits = _mm512_broadcast_i32x4(
            _mm_setr_epi8(1, 0, '"', 0, 0, 0, '&', '\'', 0, 0, 0, 0, '<', 0, '>', 0));
        const __m512i text = _mm512_loadu_si512(from);
        _mm512_storeu_si512(to, text);
        return _mm512_cmpeq_epi8_mask(_mm512_shuffle_epi8(by_low_bits, text), text);
    }
};

[[gnu::target("avx512bw"), gnu::flatten]] char*
escape_avx512(char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
    const std::size_t done =
        stubble::detail::escape_leading_blocks<avx512_block>(at, out, text, size);
    return stubble::detail::escape_html(at, out, text + done, size - done);
}
#endif

void enter_escape_paths(const std::string& name, std::size_t piece) {
    using namespace stubble::detail;
    std::vector<test::html_path> paths(std::begin(test::html_paths), std::end(test::html_paths));
#ifdef STUBBLE_HAS_AVX2_PATH
    paths.push_back(
        {"avx512", escape_avx512, []() -> bool { return __builtin_cpu_supports("avx512bw"); }});
#endif
    const std::string text = article::make().body;
    const auto by_hand = [text, piece] {
        std::string out;
        out.reserve(text.size() + text.size() / 8);
        for (std::size_t at = 0; at < text.size(); at += piece)
            append_escaped(out, std::string_view(text).substr(at, piece));
        return out;
    };
    enter(name + "/by_hand", by_hand(), by_hand);
    for (const test::html_path& path : paths)
        if (path.is_supported())
            enter(name + "/" + path.name, by_hand(), [text, piece, path] {
                return collect<page_buffer_size>([&](char* at, buffer& out) {
                    loop_progress progress{nullptr, 0, (text.size() + piece - 1) / piece, 0};
                    out.loop = &progress;
                    for (; progress.index != progress.length; ++progress.index) {
                        const std::string_view part =
                            std::string_view(text).substr(progress.index * piece, piece);
                        at = path.escape(at, out, part.data(), part.size());
                    }
                    out.loop = nullptr;
                    return at;
                });
            });
}

} // namespace

void enter_details() {
    enter_rows();
    enter_threads();
    enter_integers();
    enter_escape_paths("escape_long", std::size_t{64} * 1024);
    enter_escape_paths("escape_short", 100);
}

} // namespace bench
