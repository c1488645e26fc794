#include "support.hpp"

namespace test {

constexpr auto contextual = stubble::escape::contextual_html;

TEST(Contextual, EscapesEachPlaceForWhatItIs) {
    EXPECT_EQ(STUBBLE("<a href=\"/s?q={{v}}\" title='{{v}}'>{{v}}</a>").with(contextual)(v("a&b")),
              "<a href=\"/s?q=a%26b\" title='a&amp;b'>a&amp;b</a>");
}

TEST(Contextual, LetsOnlySafeSchemesBeginAUrl) {
    constexpr auto page = STUBBLE("<a href=\"{{this}}\">").with(contextual);
    for (const std::string url : {"", "/a:b", "a/b:c", "?a:b", "#:", "//host/x", "http://a",
                                  "HTTPS://a b", "mailto:a@b", "tel:+1", "é:"})
        EXPECT_EQ(page(url), "<a href=\"" + url + "\">");
    for (const std::string url :
         {"javascript:x", "JaVaScRiPt:x", " \x01javascript:x", "java\tscr\nipt:x",
          "data:text/html,x", "ftp://a", "httpss:", "mailtomailto:"})
        EXPECT_EQ(page(url), "<a href=\"about:invalid\">") << url;
    EXPECT_EQ(page("/?a=1&b=\""s), "<a href=\"/?a=1&amp;b=&quot;\">");
}

TEST(Contextual, SeesASchemeThatIsSplit) {
    constexpr auto adjacent = STUBBLE("<a href='{{first}}{{second}}'>").with(contextual);
    EXPECT_EQ(adjacent(std::pair("java", "script:alert(1)")), "<a href='about:invalid'>");
    EXPECT_EQ(adjacent(std::pair("", "javascript:x")), "<a href='about:invalid'>");
    EXPECT_EQ(adjacent(std::pair("", "https://a/")), "<a href='https://a/'>");
    EXPECT_EQ(adjacent(std::pair("/p/", "a:b")), "<a href='/p/a%3Ab'>");

    constexpr auto around_colon = STUBBLE("<a href='{{first}}://{{second}}'>").with(contextual);
    EXPECT_EQ(around_colon(std::pair("https", "a")), "<a href='https://a'>");
    EXPECT_EQ(around_colon(std::pair("javascript", "\nx")), "<a href='about:invalid://%0Ax'>");
    EXPECT_EQ(
        STUBBLE("<a href='{{first}}scr{{second}}t:'>").with(contextual)(std::pair("java", "ip")),
        "<a href='about:invalidt:'>");
}

TEST(Contextual, KnowsAtRunTimeWhetherASectionBeginsTheUrl) {
    constexpr auto page = STUBBLE_MUSTACHE("<a href=\"{{#.}}{{.}}{{/.}}\">").with(contextual);
    EXPECT_EQ(page("https://a/b"s) + page("javascript:x"s),
              "<a href=\"https://a/b\"><a href=\"about:invalid\">");
    EXPECT_EQ(page(std::vector{"java", "script:x"}), "<a href=\"javascript%3Ax\">");
}

TEST(Contextual, AllowsNumbersBooleansAndRawAnywhere) {
    constexpr auto page = STUBBLE("<h{{v}} id={{v}} style='a:{{v}}' "
                                  "onclick='f({{v}})'><!--{{v}}--><script>'{{v}}'</script>")
                              .with(contextual);
    EXPECT_EQ(page(v(1)), "<h1 id=1 style='a:1' onclick='f(1)'><!--1--><script>'1'</script>");
    EXPECT_EQ(page(v(stubble::raw("&"))),
              "<h& id=& style='a:&' onclick='f(&)'><!--&--><script>'&'</script>");
    EXPECT_EQ(code_of<with_v<bool>>(page), error_code::none);
    EXPECT_EQ(code_of<with_v<std::string>>(page), error_code::unsafe_context);
    EXPECT_EQ(code_of<with_v<char>>(page), error_code::unsafe_context);
    EXPECT_EQ(STUBBLE("<p style='width:{{$fixed age 1}}%' {{{name}}}>").with(contextual)(Person{}),
              "<p style='width:30.0%' Ann>");
}

TEST(Contextual, ANullCannotLeaveAnAttributeWithoutAValue) {
    EXPECT_EQ(STUBBLE("<p id={{work.zip}} title='{{name}}'>").with(contextual)(Person{}),
              "<p id=\"\" title='Ann'>");
}

TEST(Contextual, AllowsJsonOnlyAsAnExpression) {
    EXPECT_EQ(
        STUBBLE("<script>a = {{$json v}}</script><p onclick=\"f({{$json v}})\" id='{{$json v}}'>")
            .with(contextual)(v("<")),
        R"x(<script>a = "\u003c"</script><p onclick="f(&quot;\u003c&quot;)" id='&quot;\u003c&quot;'>)x");
    EXPECT_EQ(code_of(STUBBLE("<script>a = '{{$json name}}'</script>").with(contextual)),
              error_code::unsafe_context);
    EXPECT_EQ(code_of(STUBBLE("<script>a = {{$html name}}</script>").with(contextual)),
              error_code::unsafe_context);
}

TEST(Contextual, EscapingHelpersAreNeitherRepeatedNorAWayRound) {
    EXPECT_EQ(
        STUBBLE("<a href='{{$html v}}' src='?{{$url v}}'>{{$html v}}").with(contextual)(v("x:&")),
        "<a href='about:invalid' src='?x%3A%26'>x:&amp;");
}

TEST(Contextual, PartialsAndSlotsTakeTheContextThatIncludesThem) {
    constexpr auto p = partial<"p">(STUBBLE("{{v}}"));
    EXPECT_EQ(STUBBLE("<a href='{{> p}}' src='?{{> p}}'>{{> p}}").with(contextual, p)(v("x:&")),
              "<a href='about:invalid' src='?x%3A%26'>x:&amp;");
    EXPECT_EQ(
        message_of<with_v<std::string>>(STUBBLE("<script>{{> p}}</script>").with(contextual, p))
            .substr(0, 76),
        "partial `p`, line 1, column 3: `v` (std::string) cannot stand in a script, w");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<l}}{{$a}}{{v}}{{/a}}{{/l}}")
                  .with(contextual, partial<"l">(STUBBLE_MUSTACHE(
                                        "<a href='{{$a}}{{/a}}'>{{$a}}{{/a}}")))(v("x:")),
              "<a href='about:invalid'>x:");
    EXPECT_EQ(
        code_of(STUBBLE("{{> p}}{{name}}").with(contextual, partial<"p">(STUBBLE("<script>")))),
        error_code::ambiguous_context);
}

TEST(Contextual, RecursionAndBlockHelpers) {
    constexpr auto node =
        STUBBLE("<li id='{{name}}'>{{#b}}{{#each kids}}{{> node}}{{/each}}{{/b}}</li>");
    EXPECT_EQ(node.with(contextual, partial<"node">(node),
                        helper<"b">([](auto body) { return body(); }))(Tree{"'", {{"<"}}}),
              "<li id='&#39;'><li id='&lt;'></li></li>");
}

TEST(Contextual, EverydayHtmlCompiles) {
    constexpr auto page = STUBBLE("<style>a > b { color: red }</style><script>if (a < b) "
                                  "f('</p>');</script><input {{#if on}}checked{{/if}}>"
                                  "<a href=\"{{#if home}}/{{else}}/p/{{id}}{{/if}}\">")
                              .with(contextual);
    EXPECT_TRUE(page(fields(field<"on">(true), field<"home">(false), field<"id">("a b")))
                    .ends_with("<input checked><a href=\"/p/a%20b\">"));
}

} // namespace test
