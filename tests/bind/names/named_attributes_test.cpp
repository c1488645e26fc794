#include "support.hpp"

namespace test {

TEST(NamedAttributes, AddToTheScope) {
    EXPECT_EQ(STUBBLE("{{#with total=(add age 1) name='x'}}{{total}} {{name}} {{home.city}} "
                      "{{@parent.name}}{{/with}}")(Person{}),
              "31 x Oslo Ann");
    EXPECT_EQ(
        STUBBLE(
            "{{#each scores}}{{#with n=(mul this 2)}}{{@index}}{{this}}{{n}} {{/with}}{{/each}}")(
            Person{}),
        "012 124 236 ");
    EXPECT_EQ(
        STUBBLE("{{#with a=1 w=work}}{{#with b=2}}{{#each "
                "trips}}{{@parent.a}}{{@parent.b}}{{@parent.w.city}}{{/each}}{{/with}}{{/with}}")(
            Person{}),
        "1212");
}

TEST(NamedAttributes, ReachAPartialOfAnyLanguage) {
    constexpr auto card = partial<"card">(STUBBLE("{{who}}{{n}}{{@root.age}}"));
    EXPECT_EQ(STUBBLE("{{> card who=(uppercase name) n=2}}").with(card)(Person{}), "ANN230");
    constexpr auto row = partial<"row">(STUBBLE_MUSTACHE("{{n}}{{city}}{{name}}"));
    EXPECT_EQ(STUBBLE("{{> row home n=1}}{{> row work n=2}}").with(row)(Person{}), "1OsloAnn");
}

TEST(NamedAttributes, APartialPassesThemToItself) {
    constexpr auto node =
        partial<"node">(STUBBLE("{{depth}}{{mark}}{{name}} {{#each kids}}{{> node depth=(add "
                                "@parent.depth 1) mark=(repeat @parent.mark 2)}}{{/each}}"));
    EXPECT_EQ(STUBBLE("{{> node depth=0 mark='-'}}").with(node)(family()), "0-a 1--b 2----c 1--d ");
}

TEST(NamedAttributes, AValueIsComputedOnceAndEscapedOnce) {
    int calls = 0;
    const auto next = helper<"next">([&] { return ++calls; });
    EXPECT_EQ(STUBBLE("{{#with n=(next)}}{{n}}{{n}}{{/with}}").with(next)(), "11");
    EXPECT_EQ(STUBBLE("{{#with a=(html v) b=(uppercase v)}}{{a}}{{b}}{{/with}}")
                  .with(stubble::escape::html)(v("<")),
              "&lt;&lt;");
}

TEST(NamedAttributes, AMissingNameShowsTheCallingTag) {
    constexpr auto page = STUBBLE("\n{{> card n=2}}").with(partial<"card">(STUBBLE("{{title}}")));
    EXPECT_TRUE(message_of(page).starts_with("partial `card`, line 1, column 3: no member `title`"))
        << message_of(page);
    EXPECT_TRUE(message_of(page).ends_with("(included by `{{> card n=2}}` at line 2)"))
        << message_of(page);
    EXPECT_EQ(syntax_code("{{#with a=1 a=2}}{{/with}}"), error_code::invalid_name);
}

TEST(NamedAttributes, LeaveTheMembersOfThisAsTheyAre) {
    EXPECT_EQ(STUBBLE("{{#with name='x' n=1}}{{name}} {{this.name}} {{this.n}}{{/with}}")(Person{}),
              "x Ann 1");
    EXPECT_EQ(STUBBLE("{{#each scores as age}}{{age}}{{this.age}};{{/each}}")(Person{}),
              "130;230;330;");
    EXPECT_EQ(STUBBLE("{{> p stock a='x' c='y'}}")
                  .with(partial<"p">(STUBBLE("{{a}}{{this.a}}{{this.c}}")))(Person{}),
              "x1y");
}

} // namespace test
