// Components, and how the overrides of nested layouts meet.

#include "support.hpp"

namespace test {

constexpr auto card = partial<"card">(STUBBLE(
    "{{% defaults tone='plain'}}<{{tone}}:{{+title}}T{{/title}}|{{+content}}none{{/content}}>"));

TEST(Components, ChildrenAndSlotsAreRenderedInTheCallersScope) {
    EXPECT_EQ(
        STUBBLE(
            "{{#each trips}}{{#> card name=1 "
            "tone='warn'}}{{city}}{{+title}}{{@parent.name}}{{/title}}{{@index}}{{/card}}{{/each}}")
            .with(card)(Person{}),
        "<warn:Ann|Rome0><warn:Ann|Riga1>");
    EXPECT_EQ(
        STUBBLE("{{#> card home}}{{name}}{{/card}}{{#> card}} {{/card}}").with(card)(Person{}),
        "<plain:T|Ann><plain:T|none>");
    EXPECT_EQ(code_of(STUBBLE("{{#> card tone=1}}{{tone}}{{/card}}").with(card)),
              error_code::unknown_member);
}

TEST(Components, Nest) {
    EXPECT_EQ(
        STUBBLE("{{#> card tone=1}}{{+title}}a{{/title}}{{#> card}}{{name}}{{/card}}{{/card}}")
            .with(card)(Person{}),
        "<1:a|<plain:T|Ann>>");
    constexpr auto alert = partial<"alert">(STUBBLE(
        "{{#> card tone='red'}}{{+title}}{{level}}{{/title}}{{+content}}{{/content}}!{{/card}}"));
    EXPECT_EQ(STUBBLE("{{#> alert level=2}}{{age}}{{/alert}}").with(card, alert)(Person{}),
              "<red:2|30!>");
}

TEST(Components, MayCallThemselves) {
    constexpr auto node = partial<"node">(
        STUBBLE("({{+content}}{{/content}}{{#each kids}}{{#> node}}{{name}}{{/node}}{{/each}})"));
    EXPECT_EQ(STUBBLE("{{#> node}}root{{/node}}").with(node)(family()), "(root(b(c))(d))");
}

TEST(Components, KeepTheirSlotsFromPagesAndLayouts) {
    constexpr auto base =
        partial<"base">(STUBBLE("{{+content}}{{/content}}{{#> card}}{{/card}}{{#> "
                                "card}}{{+content}}{{/content}}{{/card}}"));
    EXPECT_EQ(
        STUBBLE("{{< base}}{{+content}}{{name}}{{/content}}{{/base}}").with(card, base)(Person{}),
        "Ann<plain:T|none><plain:T|Ann>");
    EXPECT_EQ(code_of(STUBBLE("{{< base}}{{+title}}x{{/title}}{{/base}}").with(card, base)),
              error_code::unknown_slot);
}

TEST(Components, NeedASlotForWhatTheyAreGiven) {
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{#> p}}x{{/p}}").with(partial<"p">(STUBBLE("")))),
                 "the component has no slot `content`");
    EXPECT_PRED2(has_part,
                 message_of(STUBBLE("{{#> card}}{{+titel}}{{/titel}}{{/card}}").with(card)),
                 "did you mean `title`?");
}

TEST(Components, ChildrenAreEscapedForThePlaceOfTheirSlot) {
    constexpr auto page =
        STUBBLE("{{#> link}}{{+to}}{{v}}{{/to}}{{v}}{{/link}}")
            .with(
                stubble::escape::contextual_html,
                partial<"link">(STUBBLE("<a href='{{+to}}{{/to}}'>{{+content}}{{/content}}</a>")));
    EXPECT_EQ(page(v("x:<")), "<a href='about:invalid'>x:&lt;</a>");
}

TEST(Components, WorkInConstantExpressions) {
    EXPECT_CONSTANT(STUBBLE("{{#> card}}{{v}}{{@super}}{{/card}}").with(card)(v(1)) ==
                    "<plain:T|1none>");
}

TEST(Layouts, SuperPrintsWhatASlotReplaces) {
    constexpr auto base = partial<"base">(STUBBLE("{{+title}}{{name}}{{/title}}"));
    constexpr auto middle =
        partial<"middle">(STUBBLE("{{< base}}{{+title}}m[{{@super}}]{{/title}}{{/base}}"));
    EXPECT_EQ(
        STUBBLE("{{< middle}}{{+title}}{{#each trips}}{{@super}}{{/each}}{{/title}}{{/middle}}")
            .with(base, middle)(Person{}),
        "m[Ann]m[Ann]");
    EXPECT_EQ(STUBBLE("{{#> card tone=1}}{{+title}}{{@super}}{{age}}{{/title}}{{/card}}")
                  .with(card)(Person{}),
              "<1:T30|none>");
    EXPECT_EQ(syntax_code("{{+a}}{{@super}}{{/a}}"), error_code::outside_slot);
}

TEST(Layouts, OneWithinASlotKeepsItsOwnOverrides) {
    constexpr auto frames =
        stubble::bundle(partial<"base">(STUBBLE("{{+body}}{{/body}}|{{+side}}{{/side}}")),
                        partial<"panel">(STUBBLE("[{{+body}}{{/body}}{{+foot}}{{/foot}}]")));
    constexpr auto page =
        STUBBLE("{{< base}}{{+body}}MAIN{{/body}}{{+side}}{{< "
                "panel}}{{+body}}tip{{/body}}{{+foot}}f{{/foot}}{{/panel}}{{/side}}{{/base}}");
    EXPECT_EQ(page.with(frames)(), "MAIN|[tipf]");
    EXPECT_EQ(STUBBLE("{{< page}}{{+body}}OUTER{{/body}}{{+foot}}g{{/foot}}{{/page}}")
                  .with(frames, partial<"page">(page))(),
              "OUTER|[tipg]");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<base}}{{$body}}MAIN{{/body}}{{$side}}{{<panel}}{{$body}}tip{{/"
                               "body}}{{/panel}}{{/side}}{{/base}}")
                  .with(frames)(),
              "MAIN|[MAIN]");
}

TEST(Components, ARecursionMayUseSuper) {
    constexpr auto titled =
        partial<"card">(STUBBLE("({{+title}}T{{/title}}{{+content}}{{/content}})"));
    constexpr auto tree = STUBBLE("{{#> card}}{{+title}}{{@super}}!{{/title}}{{name}}{{#each kids}}"
                                  "{{+mark}}-{{/mark}}{{> tree}}{{/each}}{{/card}}");
    EXPECT_EQ(tree.with(titled, partial<"tree">(tree))(family()), "(T!a-(T!b-(T!c))-(T!d))");
}

} // namespace test
