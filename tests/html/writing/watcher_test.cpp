// A URL is judged whole, whichever blocks, partials, slots and helpers write it.

#include "support.hpp"

namespace test {

/// `Text` with the partial `p`, and two block helpers.
template <stubble::fixed_string Text, stubble::fixed_string Partial = "">
static std::string composed(const std::string& a, const std::string& b = "") {
    const std::vector<std::string> both{a, b};
    return stubble::compile<Text>().with(
        stubble::escape::contextual_html, partial<"p">(stubble::compile<Partial>()),
        helper<"same">([](auto body) { return body(); }), helper<"twice">([](auto body) {
            return body() + body();
        }))(fields(field<"a">(a), field<"b">(b), field<"both">(both), field<"no">(false)));
}

TEST(Watcher, ABlockThatWritesNothingDoesNotBeginAHost) {
    EXPECT_EQ(composed<"<a href='/{{#if no}}en{{/if}}/{{a}}'>">("evil.test"),
              "<a href='/./evil.test'>");
    EXPECT_EQ(composed<"<a href='https://{{a}}/{{b}}'>">("", "evil.test"),
              "<a href='https://about.invalid/evil.test'>");
}

TEST(Watcher, ADomainAfterTheValuesHolds) {
    EXPECT_EQ(
        composed<"<a href='https://eu.{{#each both}}{{this}}{{/each}}.h.test/'>">("evil.test", "/"),
        "<a href='https://eu.evil.test%2F.h.test/'>");
    EXPECT_EQ((composed<"<a href='{{> p}}{{a}}.h.test/app.js'>", "https://">("evil.test/")),
              "<a href='https://evil.test%2F.h.test/app.js'>");
    EXPECT_EQ((composed<"<a href='https://{{> p}}.h.test/'>", "{{a}}{{b}}">("shop", "1")),
              "<a href='https://shop1.h.test/'>");
    EXPECT_EQ((composed<"<a href='https://{{a}}{{> p}}'>", ".h.test/">("evil.test/")),
              "<a href='https://evil.test%2F.h.test/'>");
    EXPECT_EQ((composed<"<a href='{{< p}}{{+s}}{{a}}{{/s}}{{/p}}'>", "https://{{+s}}{{/s}}.h.test">(
                  "evil.test#")),
              "<a href='https://evil.test%23.h.test'>");
    EXPECT_EQ(composed<"<a href='https://{{#twice}}{{a}}{{/twice}}.h.test/'>">("e/"),
              "<a href='https://e%2Fe%2F.h.test/'>");
}

TEST(Watcher, AnEmptyValueDoesNotMoveTheEndOfTheHost) {
    EXPECT_EQ(composed<"<a href='https://h.test{{a}}.png{{b}}/'>">("", ""),
              "<a href='https://h.test/.png/'>");
}

TEST(Watcher, ADashInACommentDoesNotGoOnWithTheHost) {
    EXPECT_EQ(composed<"<!--[if mso]><a href='https://h.test{{a}}{{b}}'><![endif]-->">("-", "-"),
              "<!--[if mso]><a href='https://h.test/%2D-'><![endif]-->");
}

TEST(Watcher, AnEmptyValueDoesNotLetAQuoteBeginACssString) {
    EXPECT_EQ(composed<"<style>a{b:url({{a}}')}</style>">(""),
              "<style>a{b:url(about:invalid')}</style>");
}

TEST(Watcher, AUrlAfterABlockHelperIsJudgedWhole) {
    EXPECT_EQ(composed<"<svg>{{#same}}x{{/same}}<a href='{{a}}.png{{b}}:x'>">("java", "script"),
              "<svg>x<a href='about:invalid:x'>");
}

TEST(Watcher, AValueBeforeAnAtSignIsNoHost) {
    EXPECT_EQ(composed<"<a href='https://{{a}}:{{b}}@h.test/'>">("evil.test/", "#"),
              "<a href='https://evil.test%2F:%23@h.test/'>");
}

TEST(Watcher, ASchemeIsCheckedAcrossBlocksAndPartials) {
    EXPECT_EQ((composed<"<a href='{{> p}}:x'>", "{{a}}">("javascript")),
              "<a href='about:invalid:x'>");
    EXPECT_EQ((composed<"<a href='{{> p}}:x'>", "{{a}}">("mailto")), "<a href='mailto:x'>");
    EXPECT_EQ(composed<"<a href='{{#same}}{{a}}{{/same}}&#58;x'>">("javascript"),
              "<a href='about:invalid&#58;x'>");
    EXPECT_EQ(composed<"<a href='java{{a}}script:x'>">(""), "<a href='java/script:x'>");
    EXPECT_EQ(
        composed<"<img srcset='{{a}},javascript:{{b}}'>">("a.png 1x", "x").find("javascript:x"),
        std::string::npos);
}

TEST(Watcher, AUrlMayBeOfAnyLength) {
    const std::string label = repeated("a", 40'000);
    EXPECT_EQ(composed<"<a href='https://{{#each both}}{{this}}{{/each}}.h.test/'>">(label, "/"),
              "<a href='https://" + label + "%2F.h.test/'>");
}

TEST(Watcher, AValueDoesNotNameACssFunction) {
    EXPECT_EQ((composed<"<p style='a:{{> p}}(//evil.test)'>", "{{a}}">("url")),
              "<p style='a:invalid(//evil.test)'>");
}

TEST(Watcher, WorksInAConstantExpression) {
    EXPECT_CONSTANT(STUBBLE("<a href='https://{{#if v}}{{v}}{{/if}}.h.test'>")
                        .with(stubble::escape::contextual_html)(v("e/"sv)) ==
                    "<a href='https://e%2F.h.test'>");
}

} // namespace test
