#pragma once

#include "contest.hpp"
#include "workloads/article.hpp"
#include "workloads/fortunes.hpp"
#include "workloads/invoice.hpp"
#include "workloads/layout.hpp"
#include "workloads/lines.hpp"
#include "workloads/receipt.hpp"
#include "workloads/records.hpp"
#include "workloads/shop.hpp"
#include "workloads/table.hpp"
#include "workloads/teams.hpp"

namespace bench {

/// All engines share one pool.
template <class Page, auto... Arguments>
const auto& pool_of() {
    static const auto pool =
        make_pool([](random_bits& random) { return Page{Page::make(random, Arguments...)}; });
    return pool;
}

/// Calls `use(name, pool)` for each workload.
template <class Use>
void for_each_workload(const Use& use) {
    use("shop", pool_of<shop>());
    use("table", pool_of<table>());
    use("teams", pool_of<teams>());
    use("fortunes", pool_of<fortunes>());
    use("invoice", pool_of<invoice>());
    use("article", pool_of<article>());
    use("metrics", pool_of<metrics>());
    use("json", pool_of<json>());
    use("csv", pool_of<csv>());
    use("xml", pool_of<xml>());
    use("links", pool_of<links>());
    use("receipt", pool_of<receipt>());
    use("log", pool_of<log>());
    use("layout", pool_of<layout>());
    use("dense", pool_of<article, 1U>());
    use("foreign", pool_of<json, true>());
}

} // namespace bench
