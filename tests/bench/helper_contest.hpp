#pragma once

// One built-in helper on 100 rows, against the code that one would write for it.

#include "contest.hpp"

#include <stubble/stubble.hpp>

#include <algorithm>
#include <iterator>
#include <memory>
#include <string>
#include <vector>

namespace bench {

template <class Row, class ByHand>
struct helper_page {
    std::vector<Row> rows;

    std::string by_hand() const {
        std::string out;
        out.reserve(rows.size() * Row::likely_size);
        for (const Row& each : rows) {
            ByHand{}(out, each);
            out.push_back('\n');
        }
        return out;
    }
};

/// `Row` has `make(random)`, and the `likely_size` of its output.
template <class Row, stubble::fixed_string Tag, class ByHand>
void enter_on_rows(const std::string& name, ByHand) {
    random_bits random(1);
    auto pool = std::make_shared<std::vector<helper_page<Row, ByHand>>>(64);
    for (helper_page<Row, ByHand>& page : *pool)
        std::generate_n(std::back_inserter(page.rows), 100, [&] { return Row::make(random); });
    enter_by_hand("$" + name, pool);
    enter("$" + name + "/stubble", pool, [](const helper_page<Row, ByHand>& page) {
        return stubble::compile<"{{#each this}}" + Tag + "\n{{/each}}">()(page.rows);
    });
}

} // namespace bench
