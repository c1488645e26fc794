#pragma once

#include "baseline.hpp"

#include <benchmark/benchmark.h>

#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

namespace bench {

/// So many pages that no processor learns their branches: some 1 MB of output, and at least 16.
template <class Make>
auto make_pool(const Make& make) {
    random_bits random(1);
    auto pool = std::make_shared<std::vector<decltype(make(random))>>();
    for (std::size_t bytes = 0; bytes < 1'000'000 || pool->size() < 16;)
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
    return benchmark::RegisterBenchmark(name.c_str(), [pool, render](benchmark::State& state) {
        auto next = pool->begin();
        for ([[maybe_unused]] const auto round : state) {
            std::string out = call(render, *next);
            benchmark::DoNotOptimize(out.data());
            benchmark::ClobberMemory();
            next = next + 1 != pool->end() ? next + 1 : pool->begin();
        }
    });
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

} // namespace bench
