// Times today's library and an earlier one in one process. The sources that it calls are built
// twice, and the second time with other names for the namespaces `stubble` and `bench`.

#include "contest.hpp"

#include <benchmark/benchmark.h>

namespace old_bench {
void enter_stubble();
void enter_urls();
void enter_values();
} // namespace old_bench

int main(int argc, char** argv) {
    for (const auto enter :
         {bench::enter_stubble, bench::enter_urls, bench::enter_values, old_bench::enter_stubble,
          old_bench::enter_urls, old_bench::enter_values})
        enter();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
