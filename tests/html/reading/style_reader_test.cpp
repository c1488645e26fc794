#include "readings.hpp"

namespace test {

TEST(StyleReader, KnowsWhichTokenATextEndsIn) {
    using enum stubble::detail::html::style_part;
    const std::pair<std::string, stubble::detail::html::style_part> cases[] = {
        {"a { b: c", code},  {"a: '\\'", string}, {"/* '", comment},   {"a: URL( ", before_url},
        {"a: url('x)", url}, {"a: url(x)", code}, {"a: \\75rl(", lost}};
    for (const auto& [style, expected] : cases)
        EXPECT_EQ(readings_after("<style>" + style).each[0].content.style.part, expected) << style;
}

} // namespace test
