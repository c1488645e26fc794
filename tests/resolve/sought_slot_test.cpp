#include "support.hpp"

namespace test::layouts {

constexpr auto base = partial<"base">(
    STUBBLE("<title>{{+title}}Site{{/title}}</title>{{home.city}}<h1>{{+title}}Site{{/title}}</"
            "h1><a href='{{+link}}/{{/link}}'>{{+main}}{{/main}}"));
constexpr auto page = STUBBLE("{{< base}} {{! note }} "
                              "{{+title}}{{name}}{{/title}}\n{{+link}}{{name}}{{/"
                              "link}}{{+main}}<p>{{+inner}}in{{/inner}}</p>{{/main}}{{/base}}")
                          .with(base, stubble::escape::contextual_html);

TEST(StubbleLayouts, APageFillsTheSlots) {
    EXPECT_EQ(page(Person{}), "<title>Ann</title>Oslo<h1>Ann</h1><a href='Ann'><p>in</p>");
    EXPECT_EQ(STUBBLE("{{< page}}{{+inner}}deep{{/inner}}{{/page}}")
                  .with(partial<"page">(page))(Person{}),
              "<title>Ann</title>Oslo<h1>Ann</h1><a href='Ann'><p>deep</p>");
}

TEST(StubbleLayouts, EitherLanguageFillsTheOther) {
    EXPECT_EQ(STUBBLE("{{< a/b n=1}}{{+s}}x{{n}}{{/s}}{{/a/b}}")
                  .with(partial<"a/b">(STUBBLE_MUSTACHE("  {{$s}}d{{/s}}!")))(),
              "  x1!");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<l}}{{$s}}x{{/s}}{{/l}}")
                  .with(partial<"l">(STUBBLE("[{{+s}}d{{/s}}]")))(),
              "[x]");
}

TEST(StubbleLayouts, WhatNoSlotWouldPrintIsRefused) {
    EXPECT_EQ(message_of(STUBBLE("{{< base}}{{+mian}}{{/mian}}{{/base}}").with(base)),
              "line 1, column 14: the layout has no slot `mian`; did you mean `main`?");
    EXPECT_EQ(code_of(STUBBLE("{{< base}}{{+footer}}{{/footer}}{{/base}}").with(base)),
              error_code::unknown_slot);
    EXPECT_EQ(code_of(STUBBLE("{{< l}}{{+a}}{{/a}}{{/l}}").with(partial<"l">(STUBBLE("x")))),
              error_code::unknown_slot);
    for (const char* text :
         {"{{< l}}lost{{/l}}", "{{< l}}{{name}}{{/l}}", "{{< l}}{{+a}}{{/a}}{{+a}}{{/a}}{{/l}}"})
        EXPECT_EQ(syntax_code(text), error_code::outside_slot) << text;
}

TEST(ChosenSlot, RendersAloneFromTheDataItNeeds) {
    const auto data = fields(field<"name">("javascript:<"));
    EXPECT_EQ(page.slot<"title">()(data), "javascript:&lt;");
    EXPECT_EQ(page.slot<"link">()(data), "about:invalid");
    EXPECT_EQ(page.slot<"main">()(), "<p>in</p>");
    EXPECT_EQ(page.slot<"inner">()(), "in");
    EXPECT_EQ(STUBBLE("[{{> part}}]")
                  .with(partial<"part">(page.slot<"inner">()), stubble::escape::contextual_html)(),
              "[in]");
    EXPECT_EQ(message_of(page.slot<"mian">()),
              "line 1, column 1: the page has no slot `mian`; did you mean `main`?");
}

TEST(ChosenSlot, KeepsTheBlocksAroundIt) {
    constexpr auto list =
        STUBBLE_MUSTACHE("{{name}}{{#trips}}<{{$row}}{{city}};{{/row}}>{{/trips}}");
    EXPECT_EQ(list.slot<"row">()(Person{}), "Rome;Riga;");
}

TEST(ChosenSlot, AWrongNameIsRefusedWhereItIsIncludedToo) {
    constexpr auto whole = STUBBLE("{{+main}}a{{/main}}");
    constexpr auto including = STUBBLE("{{> p}}");
    EXPECT_EQ(including.with(partial<"p">(whole.slot<"main">()))(), "a");
    EXPECT_EQ(message_of(including.with(partial<"p">(whole.slot<"mian">()))),
              "line 1, column 5: `p` is a page that has no slot `mian`; did you mean `main`?");
    EXPECT_EQ(code_of<with_v<decltype(whole.slot<"mian">())>>(STUBBLE("{{v}}")),
              error_code::unknown_slot);
}

} // namespace test::layouts
