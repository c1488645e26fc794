#include "support.hpp"

namespace test {

TEST(StubblePaths, ReachMembersAndOuterScopes) {
    EXPECT_EQ(
        STUBBLE("{{home.city}} {{this.name}} {{#each trips}}{{#with "
                "@root.home}}{{@parent.city}}{{@parent.@parent.age}}{{zip}} {{/with}}{{/each}}")(
            Person{}),
        "Oslo Ann Rome30150 Riga30150 ");
}

TEST(Lenient, WhatIsMissingIsNull) {
    EXPECT_EQ(
        STUBBLE("[{{x}}{{x.y}}{{home}}{{scores}}{{$f x}}{{#b}}a{{/b}}{{> p}}{{@index}}{{#each "
                "x}}a{{else}}b{{/each}}{{#if x}}a{{/if}}{{$default x 'c'}}]")
            .with(stubble::lenient)(Person{}),
        "[bc]");
    EXPECT_EQ(STUBBLE_MUSTACHE("[{{x}}{{#x}}a{{/x}}{{^x}}b{{/x}}{{f(name)}}{{>p}}]")
                  .with(stubble::lenient)(Person{}),
              "[b]");
}

} // namespace test
