#include "readings.hpp"

namespace test {

TEST(ContextSet, ReadingsPartAndMeetAgain) {
    EXPECT_EQ(readings_after("<noscript><p>").count, 2U);
    EXPECT_EQ(readings_after("<noscript><p></p></noscript>").count, 1U);
    EXPECT_EQ(readings_after("<!--[if mso]><a href='").count, 2U);
    EXPECT_EQ(readings_after("<!--[if mso]><a href='-->").count, 1U);
}

TEST(ContextSet, TheWaysThroughABlockMustBeAlike) {
    EXPECT_TRUE(are_alike(readings_after("<input"), readings_after("<input checked ")));
    EXPECT_FALSE(are_alike(readings_after("<a title='"), readings_after("<a href='")));
    auto both = readings_after("<a href='/a");
    join(both, readings_after("<a href='?a"), {});
    join(both, readings_after("<a href='?b"), {});
    EXPECT_EQ(both.count, 2U);
}

} // namespace test
