// tests/judge/quotes.py lets real shells and parsers judge many more templates.

#include "support.hpp"

namespace test {

TEST(Quotes, OfTheShell) {
    constexpr auto shell = stubble::escape::shell;
    EXPECT_EQ(STUBBLE(R"(echo {{v}} "Hi {{v}}" '{{v}}')").with(shell)(v("$(a)'\"")),
              R"x(echo '$(a)'\''"' "Hi \$(a)'\"" '$(a)'\''"')x");
    EXPECT_EQ(STUBBLE(R"x("$(echo {{v}})$x{{v}}")x").with(shell)(v("y")),
              R"x("$(echo 'y')$x""y")x");
    constexpr auto document = STUBBLE("cat <<END\n{{v}}\nEND\n{{v}}").with(shell);
    EXPECT_EQ(document(v("$a")), "cat <<END\n\\$a\nEND\n'$a'");
    EXPECT_RENDER_ERROR(document(v("a\nEND\nb")));
}

TEST(Quotes, OfJson) {
    constexpr auto page = STUBBLE(R"({"n": {{v}}, "s": "{{v}}"})").with(stubble::escape::json);
    EXPECT_EQ(page(v(std::nullopt)), R"({"n": null, "s": ""})");
    EXPECT_EQ(page(v("1, \"a\": 2")), R"({"n": "1, \"a\": 2", "s": "1, \"a\": 2"})");
    EXPECT_EQ(page(v("12")), R"({"n": 12, "s": "12"})");
    EXPECT_EQ(STUBBLE(R"(["{{$json v}}", {{$json v}}])").with(stubble::escape::json)(v("a")),
              R"(["\"a\"", "a"])");
}

TEST(Quotes, OfXml) {
    constexpr auto xml = stubble::escape::xml;
    EXPECT_EQ(STUBBLE("<a><![CDATA[{{v}}]]>{{v}}</a>").with(xml)(v("&]]>")),
              "<a><![CDATA[&]]]]><![CDATA[>]]>&amp;]]&gt;</a>");
    EXPECT_EQ(STUBBLE("<a xlink:href='{{v}}' id='{{v}}'/>").with(xml)(v("javascript:x")),
              "<a xlink:href='about:invalid' id='javascript:x'/>");
    EXPECT_EQ(STUBBLE("<!-- {{v}} -->").with(xml)(v("a--b")), "<!-- a-&#45;b -->");
}

TEST(Quotes, OfCsv) {
    constexpr auto row = STUBBLE(R"({{v}};"x {{v}}")");
    EXPECT_EQ(row.with(stubble::escape::csv_with<';'>)(v("a;\"")), R"("a;""";"x a;""")");
    EXPECT_EQ(row.with(stubble::escape::csv_with<';'>)(v("a,b")), R"(a,b;"x a,b")");
}

TEST(Quotes, AreFollowedThroughBlocksPartialsAndSlots) {
    constexpr auto page =
        STUBBLE(R"({{< frame}}{{+s}}{{#if v}}{{> word}}{{/if}}{{/s}}{{/frame}} {{> word}})")
            .with(stubble::escape::shell, partial<"frame">(STUBBLE(R"("{{+s}}{{/s}}")")),
                  partial<"word">(STUBBLE("{{v}}")));
    EXPECT_EQ(page(v("$a")), R"("\$a" '$a')");
    EXPECT_EQ(warning_of<with_v<std::string>>(page), "");
}

TEST(Quotes, AnUnknownPlaceIsWarnedOf) {
    using text = with_v<std::string>;
    constexpr std::string_view unknown = "the escape cannot keep `v` from being code";
    EXPECT_PRED2(has_part,
                 warning_of<text>(STUBBLE("{{#if v}}'{{/if}}{{v}}").with(stubble::escape::shell)),
                 unknown);
    EXPECT_PRED2(has_part, warning_of<text>(STUBBLE("$(({{v}}))").with(stubble::escape::shell)),
                 unknown);
    EXPECT_PRED2(has_part,
                 warning_of<text>(STUBBLE("<svg onfocusin='{{v}}'>").with(stubble::escape::xml)),
                 unknown);
    EXPECT_EQ(warning_of<with_v<int>>(STUBBLE("$(({{v}}))").with(stubble::escape::shell)), "");
    EXPECT_PRED2(has_part,
                 warning_of<text>(
                     STUBBLE("{{> p}}").with(stubble::escape::shell, partial<"p">(STUBBLE("'")))),
                 "ends in another place");
}

} // namespace test
