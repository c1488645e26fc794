// Usage: bench_loading FOLDER   The folder holds the shop page as six files; see loading.py.

#include "contest.hpp"
#include "peers.hpp"
#include "workloads.hpp"

#include <stubble/load.hpp>
#include <stubble/nlohmann_json.hpp>

#include <memory>
#include <string>

namespace bench {
namespace {

void enter_shop(const std::string& folder) {
    const stubble::directory views(folder);
    enter("shop/compiled", pool_of<shop>(), &shop::in_stubble);
    enter("shop/loaded", pool_of<shop>(),
          [page = views.load<checkout>("page")](const shop& one) { return page(one.data); });
    benchmark::RegisterBenchmark("shop/load", [views](benchmark::State& state) {
        for ([[maybe_unused]] const auto round : state)
            benchmark::DoNotOptimize(views.load<checkout>("page"));
    });
}

template <class Page>
void enter_from_json([[maybe_unused]] const std::string& name) {
#ifdef BENCH_HAS_INJA
    const auto loaded = stubble::load<nlohmann::json>(
        stubble::detail::opened<std::remove_const_t<decltype(Page::in_stubble)>>::source::text(),
        stubble::escape::html);
    enter_prepared(name + "/inja", pool_of<Page>(), with_inja<Page>);
    enter_prepared(name + "/loaded", pool_of<Page>(), [&](const Page& page) {
        return [loaded, data = to_inja(page)] { return loaded(data); };
    });
#endif
}

} // namespace
} // namespace bench

int main(int count, char** arguments) {
    benchmark::Initialize(&count, arguments);
    if (count != 2)
        return 2;
    bench::enter_shop(arguments[1]);
    bench::enter_from_json<bench::table>("table");
    bench::enter_from_json<bench::teams>("teams");
    bench::enter_from_json<bench::fortunes>("fortunes");
    bench::enter_from_json<bench::invoice>("invoice");
    bench::enter_from_json<bench::article>("article");
    benchmark::RunSpecifiedBenchmarks();
}
