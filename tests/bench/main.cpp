#include "contest.hpp"

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    bench::enter_rivals();
    bench::enter_stubble();
    bench::enter_details();
    bench::enter_helpers();
    bench::enter_list_helpers();
    bench::enter_formats();
    bench::enter_paths();
    bench::enter_urls();
    bench::enter_values();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
