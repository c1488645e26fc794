#include "support.hpp"

namespace test {

TEST(StubbleText, PassesThroughByteForByte) {
    EXPECT_EQ(STUBBLE("Привет,\r\n\0{{v}}\0\xFF").render(v("мир\r\n\0!"s)),
              "Привет,\r\n\0мир\r\n\0!\0\xFF"s);
    EXPECT_EQ(STUBBLE("").render(), "");
    EXPECT_EQ(STUBBLE("{ a } }} {{v}}} {").render(v(1)), "{ a } }} 1} {");
}

TEST(StubbleText, Backslashes) {
    EXPECT_EQ(STUBBLE(R"(\{{v}} {\{v\}} \\{{v}} \n \\\{ \)").render(v(1)),
              R"({{v}} {{v}} \1 \n \{ \)");
}

TEST(StubbleTags, WhiteSpaceInsideIsFree) {
    EXPECT_EQ(
        STUBBLE("{{ \n name\t}}{{ # if age>=30 }}y{{ else  if age }}{{ / if }}{{ $ trim name }}")(
            Person{}),
        "AnnyAnn");
}

TEST(StubbleTags, Comments) {
    EXPECT_EQ(STUBBLE("a{{! {{b }}c{{!-- }} {{d}} --}}e{{!}}{{!----}}").render(), "ace");
}

TEST(StubbleTags, TildesEatWhiteSpace) {
    EXPECT_EQ(
        STUBBLE("a \r\n{{~v~}}\t b {{~! c ~}} d {{~{v}~}} e {{~#if v~}} f {{~else~}} g {{~/if}} h")(
            v(1)),
        "a1bd1ef h");
}

TEST(StubbleTags, TrimBlocksDropsLinesOfBlockTags) {
    constexpr auto page = STUBBLE(
        "  {{#each v}} \r\n{{! note }}\n  {{this}}\n{{else}}\n{{/each}}\n{{#if v}}x{{/if}}\n");
    EXPECT_EQ(page.with(stubble::trim_blocks)(v(std::vector{1, 2})), "  1\n  2\nx\n");
    EXPECT_EQ(page(v(std::vector{1})), "   \r\n\n  1\n\nx\n");
}

TEST(StubbleTags, StringsTakeEitherQuoteAndEscapes) {
    EXPECT_EQ(STUBBLE(R"({{$default "" "a\"b\\\n}}"}}{{$default '' 'c\'\d'}})").render(),
              "a\"b\\\n}}c'\\d");
}

TEST(StubbleSyntax, AcceptsNamesOfTheDescriptions) {
    for (const char* text :
         {"{{a}}", "{{Ab_9.c_.D1}}", "{{a.1}}", "{{$A_1}}", "{{#b_2 x}}{{/b_2}}",
          "{{#if A>=1}}{{/if}}", "{{#if a=='x'}}{{/if}}", "{{#if a!=-1.5}}{{/if}}", "{{> a/b-c x}}",
          "{{elsewhere}}", "{{thistle}}"})
        EXPECT_EQ(syntax_code(text), error_code::none) << text;
}

TEST(StubbleSyntax, RefusesOtherNames) {
    for (const char* text : {"{{.a}}",
                             "{{a.}}",
                             "{{a..b}}",
                             "{{1a}}",
                             "{{_a}}",
                             "{{a-b}}",
                             "{{имя}}",
                             "{{a$}}",
                             "{{.}}",
                             "{{this.}}",
                             "{{@x}}",
                             "{{@root.}}",
                             "{{@parent.}}",
                             "{{@root.a-b}}",
                             "{{$1a}}",
                             "{{$_a}}",
                             "{{$a.b}}",
                             "{{$a-b}}",
                             "{{#_a}}{{/_a}}",
                             "{{$f a-b}}",
                             "{{#each .a}}{{/each}}",
                             "{{#with a.}}{{/with}}",
                             "{{#if _a==1}}{{/if}}"})
        EXPECT_EQ(syntax_code(text), error_code::invalid_name) << text;
}

TEST(StubbleSyntax, RefusesBadConditions) {
    for (const std::string condition : {"", "a =", "a = 1", "a === 1", "a <> 1", "a == 1,5 x",
                                        "a < b < c", "(a", "a)", "a &&", "a & b", "!", "a b"})
        EXPECT_NE(syntax_code("{{#if " + condition + "}}{{/if}}"), error_code::none) << condition;
    EXPECT_EQ(syntax_code("{{#if a == 1,5}}{{/if}}"), error_code::invalid_number);
}

TEST(StubbleSyntax, NamesEachFault) {
    const std::pair<const char*, error_code> cases[] = {
        {"{{", error_code::unclosed_tag},
        {"{{a} b", error_code::unclosed_tag},
        {"{{a and {{b}}", error_code::unclosed_tag},
        {"{{{a}}", error_code::unclosed_tag},
        {"{{! a", error_code::unclosed_comment},
        {"{{$f 'a}}", error_code::unclosed_string},
        {"{{}}", error_code::empty_tag},
        {"{{a b}}", error_code::unexpected_token},
        {"{{#each}}{{/each}}", error_code::unexpected_token},
        {"{{#with a b}}{{/with}}", error_code::unexpected_token},
        {"{{>}}", error_code::unexpected_token},
        {"{{$f 99999999999999999999}}", error_code::invalid_number},
        {"{{#if a}}", error_code::unclosed_block},
        {"{{#a}}{{#b}}{{/a}}{{/b}}", error_code::mismatched_block},
        {"{{/if}}", error_code::unopened_block},
        {"{{+a}}{{else}}{{/a}}", error_code::misplaced_else},
        {"{{#each a}}{{elseif b}}{{/each}}", error_code::misplaced_else},
        {"{{#if a}}{{else}}{{else}}{{/if}}", error_code::misplaced_else},
    };
    for (const auto& [text, code] : cases)
        EXPECT_EQ(syntax_code(text), code) << text;
}

} // namespace test
