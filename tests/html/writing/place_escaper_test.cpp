#include "inside.hpp"

namespace test {

TEST(Styles, HarmlessValuesStayAndOthersAreReplaced) {
    const auto colour = inside<"<p style='color: ", "{{a}}", "'>">;
    for (const std::string value :
         {"40%", "#0af", "-1.5px", "red", "rgb(1, 2, 3)", "calc((1em + 2px) * 3)", "var(--a)"})
        EXPECT_EQ(colour(value, ""), value);
    for (const std::string value : {"red;a:b", "url(x)", "expression(x)", "a}", "rgb(1", "'", "a/*",
                                    "\\75rl(x)", "a!important", "<", "(x)"})
        EXPECT_EQ(colour(value, ""), "invalid") << value;
}

TEST(Styles, NamesStringsAndUrls) {
    EXPECT_EQ((inside<"<style>", ".{{a}} { content: '{{b}}' }", "</style>">("a-1", "it's</")),
              ".a-1 { content: 'it\\27 s\\3c \\2f ' }");
    EXPECT_EQ((inside<"<style>a { b: ", "url({{a}}) url('{{b}}')", "}</style>">("/a(1).png?b&c",
                                                                                "javascript:x")),
              "url(/a%281%29.png?b&c) url('about:invalid')");
}

TEST(Scripts, TextInStrings) {
    EXPECT_EQ((inside<"<script>", "f(\"{{a}}\", '{{b}}')", "</script>">("Ada", "'\"\\\n</script>")),
              R"x(f("Ada", '\u0027\u0022\\\n\u003c/script\u003e'))x");
    EXPECT_EQ((inside<"<p onclick=\"", "f(`${{a}} {{b}}`)", "\">">("{x}", "`${&")),
              R"x(f(`$\u007bx} \u0060\u0024\u007b\u0026`))x");
    EXPECT_EQ(
        (inside<"<script type='application/ld+json'>", R"({"a": "{{a}}"})", "</script>">("\"")),
        R"({"a": "\u0022"})");
}

TEST(Scripts, NoValueMergesWithTheTextBeforeItsHelper) {
    constexpr auto page = STUBBLE("<script>1-{{#same}}{{this}}+{{/same}}1</script>")
                              .with(stubble::escape::contextual_html,
                                    stubble::helper<"same">([](auto body) { return body(); }));
    EXPECT_EQ(page(-5), "<script>1- -5+1</script>");
}

TEST(Scripts, NoValueMergesWithItsNeighbours) {
    EXPECT_EQ((inside<"<script>", "1-{{a}}; f({{a}}); {{a}}.toFixed()", "</script>", int>(-5)),
              "1- -5; f(-5); -5 .toFixed()");
    EXPECT_EQ((inside<"<script>", "return{{a}}{{a}}in x; row{{a}}; {{a}}000", "</script>", int>(5)),
              "return 5 5 in x; row5; 5000");
    EXPECT_EQ(
        (inside<"<script>", "1-{{a}}-1; f({{a}}); x = /{{a}}/", "</script>", std::optional<int>>(
            {})),
        "1-null-1; f(null); x = /(?:)/");
}

TEST(InertScripts, AreEscapedAsTheHtmlThatTheyHold) {
    EXPECT_EQ((inside<"<script type='text/template'>", "<a href='{{a}}'>{{b}}{{$json b}}</a>",
                      "</script>">("javascript:x", "<")),
              R"(<a href='about:invalid'>&lt;"\u003c"</a>)");
}

TEST(Comments, CannotBeEnded) {
    EXPECT_EQ((inside<"<!-- ", "{{a}} {{b}}>", " -->">("-->", "a--")), "--&gt; a-&#45;>");
    EXPECT_EQ((inside<"<!--[if mso]>", "<v:rect href='{{a}}' style='width:{{b}}'>", "<![endif]-->">(
                  "javascript:x", "1px")),
              "<v:rect href='about:invalid' style='width:1px'>");
}

TEST(AttributeNames, AfterDataHoldOnlyTheCharactersOfAName) {
    EXPECT_EQ((inside<"<p ", "data-{{a}}='{{b}}'", ">">("user-id x=>", "'")),
              "data-user-id_x__='&#39;'");
}

TEST(Partials, ReturnToStylesScriptsAndSvg) {
    constexpr auto page =
        STUBBLE("<style>{{> css}}b{color:{{v}} }</style><script>{{> "
                "js}};f('{{v}}')</script><svg>{{> icon}}</svg><a href='/a/{{> part}}?{{v}}'>")
            .with(stubble::escape::contextual_html, partial<"css">(STUBBLE("a{top:0}")),
                  partial<"js">(STUBBLE("if (a) { b() }")),
                  partial<"icon">(STUBBLE("<g><title>{{v}}</title></g>")),
                  partial<"part">(STUBBLE("{{v}}/b")));
    EXPECT_EQ(page(v("&")),
              "<style>a{top:0}b{color:invalid }</style><script>if (a) { b() };f('\\u0026')</script>"
              "<svg><g><title>&amp;</title></g></svg><a href='/a/%26/b?%26'>");
}

} // namespace test
