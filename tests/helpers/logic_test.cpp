#include "support.hpp"

namespace test {

TEST(LogicHelpers, DefaultNotAndBool) {
    constexpr auto page = STUBBLE_BEARDY("{{ *:default(a, b) }}|{{ *:not }}|{{ *:bool }} ");
    EXPECT_EQ(page(0) + page('x') + page(std::optional<int>()),
              "a, b|true|false x|false|true a, b|true|false ");
    EXPECT_EQ(
        STUBBLE_BEARDY("{{ work.zip:default(4):add(1) }}[{{ work.zip:default() }}]")(Person{}),
        "5[]");
    EXPECT_EQ(STUBBLE("{{#with (default work home)}}{{city}}{{/with}}")(Person{}), "Oslo");
}

} // namespace test
