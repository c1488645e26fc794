#include "support.hpp"

#include <variant>

namespace test {

TEST(StubblePaths, ReachMembersAndOuterScopes) {
    EXPECT_EQ(
        STUBBLE("{{home.city}} {{this.name}} {{#each trips}}{{#with "
                "@root.home}}{{@parent.city}}{{@parent.@parent.age}}{{zip}} {{/with}}{{/each}}")(
            Person{}),
        "Oslo Ann Rome30150 Riga30150 ");
}

TEST(StubblePaths, LoopVariables) {
    EXPECT_EQ(STUBBLE("{{#each scores}}{{@index}}{{@key}}{{#if @first}}<{{/if}}{{#if "
                      "@last}}>{{/if}} {{/each}}")(Person{}),
              "00< 11 22> ");
    EXPECT_EQ(STUBBLE("{{#each stock}}{{#with @root.home}}{{@key}}{{/with}}{{#each "
                      "@root.trips}}{{@parent.@key}}{{@index}}{{/each}} {{/each}}")(Person{}),
              "aa0a1 bb0b1 ");
}

TEST(MustachePaths, FallOutward) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE("{{#trips}}{{city}}{{name}}{{home.zip}}{{.zip}} {{/trips}}")(Person{}),
        "RomeAnn1501 RigaAnn1502 ");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{#trips}}{{.name}}{{/trips}}")),
              error_code::outer_scope_name);
}

TEST(MustachePaths, ANullMemberStopsTheSearch) {
    constexpr auto page = STUBBLE_MUSTACHE("{{#kid}}[{{n}}]{{/kid}}");
    const auto with_kid = [&](auto kid) {
        return page(fields(field<"n">("P"), field<"kid">(kid)));
    };
    EXPECT_EQ(with_kid(fields(field<"n">(std::optional<std::string>()))), "[]");
    EXPECT_EQ(with_kid(fields(field<"n">(std::optional("K"s)))), "[K]");
    EXPECT_EQ(with_kid(fields(field<"other">(1))), "[P]");
    EXPECT_EQ(with_kid(std::map<std::string, const char*>{{"n", nullptr}}), "[]");
}

TEST(MustachePaths, MapsAndVariantsAreSearchedAtRunTime) {
    using Map = std::map<std::string, std::string>;
    constexpr auto page = STUBBLE_MUSTACHE("{{#v}}{{name}},{{/v}}");
    EXPECT_EQ(
        page(fields(field<"name">("out"), field<"v">(std::vector<Map>{{{"name", "in"}}, {}}))),
        "in,out,");
    EXPECT_EQ(page(fields(field<"name">("out"), field<"v">(std::vector<std::variant<Tree, Address>>{
                                                    Tree{"in"}, Address{}}))),
              "in,out,");
}

struct Shelf {
    std::map<std::string, std::string> labels;
    std::vector<Shelf> below = {};
};
BOOST_DESCRIBE_STRUCT(Shelf, (), (labels, below))

TEST(MustachePaths, OuterMapsOfOneTypeStayVisibleInARecursion) {
    constexpr auto shelf =
        STUBBLE_MUSTACHE("{{#labels}}({{a}}{{b}}{{#below}}{{>shelf}}{{/below}}){{/labels}}");
    const Shelf top{{{"a", "1"}, {"b", "2"}}, {{{{"b", "3"}}, {{{}, {{{{"a", "4"}}}}}}}}};
    EXPECT_EQ(shelf.with(partial<"shelf">(shelf))(top), "(12(13(13(43))))");
}

TEST(MustachePaths, ListPositions) {
    EXPECT_EQ(STUBBLE_MUSTACHE(
                  "{{#scores}}{{#first()}}<{{/first()}}{{index()}}{{#odd()}}o{{/"
                  "odd()}}{{#even()}}e{{/even()}}{{^last()}},{{/last()}}{{/scores}}")(Person{}),
              "<0e,1o,2e");
}

TEST(BeardyPaths, SpecialKeys) {
    EXPECT_EQ(STUBBLE_BEARDY("{% trips %}{{ # }}{{ #0 }}{{ #1 }}{{ #- }} {{ #first }} {{ #last }} "
                             "{{ *.city }}{{ name }};{% . %}")(Person{}),
              "001-2 true false RomeAnn;112-1 false true RigaAnn;");
    EXPECT_EQ(STUBBLE_BEARDY("{% home %}{{ # }}{{ #- }}{{ #last }}{{ city }}{% . %}")(Person{}),
              "0-1trueOslo");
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
