#include "support.hpp"

#include <variant>

namespace test {

TEST(If, Branches) {
    constexpr auto page =
        STUBBLE("{{#if v == 1}}a{{elseif v == 2}}b{{else if v == 3}}c{{else}}{{v}}{{/if}}");
    EXPECT_EQ(page(v(1)) + page(v(2)) + page(v(3)) + page(v(4)), "abc4");
}

TEST(With, EntersOrTakesTheElse) {
    constexpr auto page = STUBBLE(
        "{{#with work}}{{city}}{{else}}{{name}}{{/with}} {{#with work.zip}}{{this}}{{/with}}");
    EXPECT_EQ(page(Person{}), "Ann ");
    EXPECT_EQ(page(Person{.work = Address{"Bern", 0}}), "Bern 0");
}

TEST(With, AVariantThatHoldsNullIsNull) {
    using Place = std::variant<std::monostate, Address>;
    constexpr auto page = STUBBLE("{{#with v}}{{city}}{{else}}-{{/with}}");
    EXPECT_EQ(page(v(Place{})) + page(v(Place{Address{"a"}})), "-a");
}

TEST(Each, TakesTheElseWhenEmptyOrNull) {
    constexpr auto page = STUBBLE("{{#each v}}{{this}}{{else}}-{{/each}}");
    using Maybe = std::optional<std::vector<int>>;
    EXPECT_EQ(page(v(Maybe{})) + page(v(Maybe{std::in_place})) + page(v(Maybe{{1, 2}})), "--12");
}

TEST(Blocks, OfOneNameNest) {
    const std::vector<std::vector<int>> rows{{1, 2}, {}, {3}};
    EXPECT_EQ(STUBBLE("{{#each this}}{{#if this}}{{#each this}}{{#if "
                      "@first}}<{{else}},{{/if}}{{this}}{{/each}}{{else}}-{{/if}}{{/each}}")(rows),
              "<1,2-<3");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#rows}}{{#.}}{{.}}{{/.}};{{/rows}}")(fields(field<"rows">(rows))),
              "12;;3;");
}

TEST(Sections, ABoolOpensNoScopeAndOtherValuesDo) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#name}}{{#on}}{{.}}{{/on}}{{#zero}}{{.}}{{/zero}}{{/name}}")(
                  fields(field<"name">("a"), field<"on">(true), field<"zero">(0))),
              "a0");
}

TEST(Sections, OverAVariantFollowWhatItHolds) {
    using Value = std::variant<std::nullptr_t, bool, std::string, std::vector<int>>;
    const std::vector<Value> values{nullptr, false, true, "a"s, std::vector{1, 2}};
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#.}}[{{#.}}x{{/.}}{{^.}}-{{/.}}]{{/.}}")(values),
              "[-][-][x][x][xx]");
}

TEST(BeardyBlocks, AnEmptyListIsTrueButRunsNoTimes) {
    EXPECT_EQ(STUBBLE_BEARDY("{% none %}a{% . %}{% none:bool %}b{% . %}{% none:not %}c{% . %}{{ "
                             "scores }}[{{ none }}]")(Person{}),
              "b1,2,3[]");
}

TEST(Output, CrossesTheBufferAtEveryPlace) {
    constexpr auto page = STUBBLE_MUSTACHE(
        "{{pad}}{{#rows}}<td class=\"a-long-enough-class-name\">{{.}}{{name}}{{real}}{{/rows}}");
    const std::vector rows(30, -1234567890123456789LL);
    for (std::size_t size = 15'000; size < 17'500; size += 7) {
        const std::string pad(size, 'x');
        ASSERT_EQ(
            page(fields(field<"pad">(pad), field<"rows">(rows), field<"name">("sixteen letters."),
                        field<"real">(-1.2345678901234567e-100))),
            pad + repeated("<td class=\"a-long-enough-class-name\">-1234567890123456789sixteen "
                           "letters.-1.2345678901234567e-100",
                           30));
    }
}

} // namespace test
