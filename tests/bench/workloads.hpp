#pragma once

#include "workloads/article.hpp"
#include "workloads/fortunes.hpp"
#include "workloads/invoice.hpp"
#include "workloads/layout.hpp"
#include "workloads/numbers.hpp"
#include "workloads/receipt.hpp"
#include "workloads/table.hpp"
#include "workloads/teams.hpp"

namespace bench {

/// Calls `use(name, page)` for each workload.
template <class Use>
void for_each_workload(const Use& use) {
    use("table", table::make());
    use("teams", teams::make());
    use("fortunes", fortunes::make());
    use("invoice", invoice::make());
    use("article", article::make());
    use("receipt", receipt::make());
    use("layout", layout::make());
    use("numbers", numbers::make());
    use("dense", article::make(1));
}

} // namespace bench
