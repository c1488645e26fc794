#include "readings.hpp"

namespace test {

TEST(OpenElements, AreFollowedWithinSvg) {
    const auto tree_after = [](std::string_view markup) {
        return readings_after(markup).each[0].tree;
    };
    EXPECT_TRUE(tree_after("<svg><g><path/>").is_foreign());
    EXPECT_EQ(tree_after("<svg><g><path/>").depth, 2);
    EXPECT_FALSE(tree_after("<svg><foreignObject>").is_foreign());
    EXPECT_TRUE(tree_after("<svg><g></svg>").is_plain());
    EXPECT_TRUE(tree_after("<svg><g><p>").is_plain());
    EXPECT_TRUE(tree_after("<svg>" + repeated("<g>", 20)).is_vague);
}

} // namespace test
