#pragma once

#include <benchmark/benchmark.h>

#include <cstdlib>
#include <iostream>
#include <string>

namespace bench {

/// Each engine's call is compiled by itself, as it would be in a program.
template <class Render>
[[gnu::noinline]] std::string call(const Render& render) {
    return render();
}

/// Registers `render` as `name`, once its output is known to be right.
template <class Render>
void enter(const std::string& name, const std::string& expected, const Render& render) {
    if (call(render) != expected) {
        std::cerr << name << " differs from the page written by hand\n";
        std::exit(EXIT_FAILURE);
    }
    benchmark::RegisterBenchmark(name.c_str(), [render](benchmark::State& state) {
        for ([[maybe_unused]] const auto round : state) {
            std::string out = call(render);
            benchmark::DoNotOptimize(out.data());
            benchmark::ClobberMemory();
        }
    });
}

void enter_stubble();
void enter_rivals();
void enter_details();

} // namespace bench
