#pragma once

#include "support.hpp"

namespace test {

inline stubble::detail::html::context_set readings_after(std::string_view markup) {
    stubble::detail::html::context_set all;
    for (const char c : markup)
        EXPECT_TRUE(stubble::detail::html::read(all, c)) << markup;
    return all;
}

} // namespace test
