#include "shared_page.hpp"

namespace test {

/// The same name as in source_test.cpp, with another text.
constexpr auto local_page = STUBBLE("there");

const void* shared_page_elsewhere() {
    return &shared_page;
}

std::string render_elsewhere(int value) {
    return shared_page(value) + local_page();
}

} // namespace test
