#pragma once

#include <stubble/stubble.hpp>

#include <string>

namespace test {

inline constexpr auto shared_page =
    STUBBLE("{{$twice this}}!").with(stubble::helper<"twice">([](int n) { return 2 * n; }));

const void* shared_page_elsewhere();
std::string render_elsewhere(int value);

} // namespace test
