#include "support.hpp"

namespace test {

TEST(Globals, ReachEveryPartialAndLayout) {
    constexpr auto layout =
        partial<"layout">(STUBBLE("{{@global.user.name}}{{@global.year}}:{{+body}}{{/body}}"));
    Person user;
    const auto page =
        STUBBLE("{{< layout}}{{+body}}{{this}}{{#each "
                "@global.user.scores}}{{this}}{{/each}}{{/body}}{{/layout}}")
            .with(layout, stubble::global<"user">(user), stubble::global<"year">(2025));
    user.name = "Bo";
    EXPECT_EQ(page("a") + page(0), "Bo2025:a123Bo2025:0123");
    EXPECT_CONSTANT(
        STUBBLE("{{@global.n}}").with(stubble::global<"n">(1), stubble::global<"n">(2))() == "2");
}

TEST(Globals, AreChecked) {
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{@global.usr}}").with(stubble::global<"user">(1))),
                 "did you mean `@global.user`?");
    EXPECT_EQ(code_of(STUBBLE("{{@global.user.nmae}}").with(stubble::global<"user">(Person{}))),
              error_code::unknown_member);
    EXPECT_EQ(syntax_code("{{@global}}"), error_code::invalid_name);
}

} // namespace test
