#pragma once

// Pages that repeat one row 50 times.

#include "contest.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <memory>
#include <vector>

namespace bench {

/// A row is taken to make 100 bytes.
template <class Make>
auto make_rows(const Make& make) {
    constexpr std::size_t rows = 50;
    random_bits random(1);
    const auto pool = std::make_shared<std::vector<std::vector<decltype(make(random))>>>(
        pool_bytes() / rows / 100);
    for (auto& page : *pool)
        while (page.size() != rows)
            page.push_back(make(random));
    // A copy lies in one piece, without the gaps that making its texts has left.
    return std::make_shared<typename decltype(pool)::element_type>(*pool);
}

template <stubble::fixed_string Row>
constexpr auto each_row = stubble::compile<"{{#each this}}" + Row + "\n{{/each}}">();

} // namespace bench
