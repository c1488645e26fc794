#include "support.hpp"

#include <string>

namespace test {

template <stubble::fixed_string Page, stubble::fixed_string Partial = "">
static bool warns_of_its_end() {
    return has_part(
        warning_of(stubble::compile<Page>().with(stubble::escape::contextual_html,
                                                 partial<"p">(stubble::compile<Partial>()))),
        "ends in another place than it began in");
}

TEST(Transitions, APartialThatEndsInADecidingWordIsWarnedOf) {
    EXPECT_TRUE((warns_of_its_end<"<a {{> p}}click='f()'>", "on">()));
    EXPECT_TRUE((warns_of_its_end<"<a {{> p}}ef='/'>", "hr">()));
    EXPECT_TRUE((warns_of_its_end<"<p style='color: {{> p}}rl(x)'>", "u">()));
    EXPECT_TRUE((warns_of_its_end<"<script>{{> p}}(x) /y/</script>", "if ">()));
    EXPECT_TRUE((warns_of_its_end<"<script>{{> p}}(x) /y/</script>", "while">()));
    EXPECT_TRUE((warns_of_its_end<"<input s{{> p}}tyle>", "tyle=''><s">()));
    EXPECT_TRUE((warns_of_its_end<"<style>{{+s}}</style{{/s}}>">()));
}

TEST(Transitions, APartialOfWholeAttributesOrDeclarationsIsNot) {
    EXPECT_FALSE((warns_of_its_end<"<input {{> p}}>", "type='text' disabled">()));
    EXPECT_FALSE((warns_of_its_end<"<div {{> p}}>", "data-open">()));
    EXPECT_FALSE((warns_of_its_end<"<p style='{{> p}}'>", "margin: 1em; color: red">()));
    EXPECT_FALSE((warns_of_its_end<"<script>{{> p}}</script>", "if (x) f();">()));
    EXPECT_FALSE((warns_of_its_end<"<h{{+level}}1{{/level}}>">()));
}

TEST(Transitions, APartialMayHaveBegunAHost) {
    const auto link = [](auto page, auto start) {
        return page.with(stubble::escape::contextual_html,
                         partial<"p">(start))(fields(field<"a">("h.test"), field<"n">(7)));
    };
    EXPECT_EQ(link(STUBBLE("<a href='/{{> p}}{{a}}{{n}}'>"), STUBBLE("/")),
              "<a href='//h.test/7'>");
    EXPECT_EQ(link(STUBBLE("<a href='{{> p}}/{{a}}{{n}}'>"), STUBBLE("https:/")),
              "<a href='https://h.test/7'>");
    EXPECT_EQ(link(STUBBLE("<a href='{{> p}}@h.test{{n}}'>"), STUBBLE("//me")),
              "<a href='//me@h.test/7'>");
}

TEST(Transitions, APartialMayHaveEndedAUrlOfASrcset) {
    constexpr auto html = stubble::escape::contextual_html;
    EXPECT_EQ(STUBBLE("<img srcset='{{> p}}data:,{{this}}:'>")
                  .with(html, partial<"p">(STUBBLE("a.png ")))(7),
              STUBBLE("<img srcset='a.png data:,{{this}}:'>").with(html)(7));
}

TEST(Transitions, WhatCannotBeToldIsWarnedOf) {
    constexpr auto html = stubble::escape::contextual_html;
    EXPECT_PRED2(has_part,
                 warning_of(STUBBLE("<svg {{> p}}/>").with(html, partial<"p">(STUBBLE("a=b")))),
                 "ends in another place");
    EXPECT_NE(warning_of<int>(
                  STUBBLE("<noframes><math href=\"</noframes><p style=url(https://h.test{{this}}>")
                      .with(html)),
              "");
    EXPECT_NE(
        warning_of<int>(
            STUBBLE("<math><{{this}}><script><p style=url(https://h.test{{this}}>").with(html)),
        "");
}

TEST(Transitions, NullAndEmptyValuesKeepTheSyntax) {
    constexpr auto html = stubble::escape::contextual_html;
    EXPECT_EQ(STUBBLE("<script>{{> p}}/{{v}}</script>")
                  .with(html, partial<"p">(STUBBLE("1")))(v(std::optional<int>())),
              "<script>1/null</script>");
    EXPECT_EQ(
        STUBBLE("<p style='a:{{#if v}}{{v.0}}{{/if}}url(x)'>").with(html)(v(std::vector{""s})),
        "<p style='a:invalidurl(x)'>");
}

} // namespace test
