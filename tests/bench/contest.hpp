#pragma once

#include "baseline.hpp"

#include <benchmark/benchmark.h>

#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

// `tests/bench/run against` builds the benchmarks a second time, with another release and a prefix.
#ifndef BENCH_PREFIX
#define BENCH_PREFIX ""
#endif

namespace bench {

/// How much output a pool makes. The variable BENCH_POOL_MEGABYTES shows whether more changes a
/// figure.
inline std::size_t pool_bytes() {
    const char* const given = std::getenv("BENCH_POOL_MEGABYTES");
    return (given != nullptr ? std::stoul(given) : 4) * 1'000'000;
}

/// So many pages that no processor learns their branches, and at least 16.
template <class Make>
auto make_pool(const Make& make) {
    random_bits random(1);
    auto pool = std::make_shared<std::vector<decltype(make(random))>>();
    for (std::size_t bytes = 0; bytes < pool_bytes() || pool->size() < 16;)
        bytes += pool->emplace_back(make(random)).by_hand().size();
    return pool;
}

/// Each engine's call is compiled by itself, as it would be in a program.
template <class Render, class Page>
[[gnu::noinline]] std::string call(const Render& render, const Page& page) {
    return render(page);
}

/// Registers `render` as `name`. Each call takes the next item of the pool.
template <class Pool, class Render>
benchmark::internal::Benchmark* enter_unchecked(const std::string& name, const Pool& pool,
                                                const Render& render) {
    const auto run = [pool, render](benchmark::State& state) {
        // A short batch goes on where the last one ended, or it would see only the first pages.
        thread_local std::size_t next = 0;
        for ([[maybe_unused]] const auto round : state) {
            next = next + 1 < pool->size() ? next + 1 : 0;
            std::string out = call(render, (*pool)[next]);
            benchmark::DoNotOptimize(out.data());
            benchmark::ClobberMemory();
        }
    };
    return benchmark::RegisterBenchmark((BENCH_PREFIX + name).c_str(), run);
}

inline void require(bool agrees, const std::string& name) {
    if (!agrees) {
        std::cerr << name << " differs from the page written by hand\n";
        std::exit(EXIT_FAILURE);
    }
}

/// The same, once the output is known to be right for every item.
template <class Pool, class Render>
benchmark::internal::Benchmark* enter(const std::string& name, const Pool& pool,
                                      const Render& render) {
    for (const auto& page : *pool)
        require(call(render, page) == page.by_hand(), name);
    return enter_unchecked(name, pool, render);
}

template <class Pool>
void enter_by_hand(const std::string& workload, const Pool& pool) {
    enter_unchecked(workload + "/by_hand", pool, [](const auto& page) { return page.by_hand(); });
}

/// For an engine that needs each page in a form of its own, made before the timing.
template <class Pool, class Prepare>
void enter_prepared(const std::string& name, const Pool& pool, const Prepare& prepare) {
    auto prepared = std::make_shared<std::vector<decltype(prepare(pool->front()))>>();
    for (const auto& page : *pool)
        require(prepared->emplace_back(prepare(page))() == page.by_hand(), name);
    enter_unchecked(name, prepared, [](const auto& render) { return render(); });
}

void enter_stubble();
void enter_rivals();
void enter_details();
void enter_helpers();
void enter_list_helpers();
void enter_formats();
void enter_paths();
void enter_urls();
void enter_values();

} // namespace bench
