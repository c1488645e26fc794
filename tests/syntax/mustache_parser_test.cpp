#include "support.hpp"

namespace test {

TEST(MustacheTags, ThreeValueTags) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{v}}|{{{ v }}}|{{& v}}|\\{{v}}")(v("<'\"&>")),
              "&lt;&#39;&quot;&amp;&gt;|<'\"&>|<'\"&>|\\&lt;&#39;&quot;&amp;&gt;");
}

TEST(MustacheTags, AnyName) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{content-type}}{{имя?}}")(
                  fields(field<"content-type">(1), field<"имя?">(2))),
              "12");
}

TEST(MustacheTags, SetDelimiters) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{=<% %>=}}\n{{v}}<%v%><%{v}%><%=| |=%>|#v||.||/v||={{ }}=|{{v}}")(
                  v("<")),
              "{{v}}&lt;<&lt;&lt;");
}

TEST(MustacheTags, StandaloneLinesGo) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            " {{!a\nb}} \r\n\t{{#v}}\r\nx\r\n {{/v}}\r\n{{#v}}{{/v}}\n {{v}}\n {{!end}}")(v(true)),
        "x\r\n\n true\n");
}

TEST(MustacheTags, ContentTypePragma) {
    constexpr auto page =
        STUBBLE_MUSTACHE("{{% CONTENT_TYPE: TEXT}}\n{{v}}{{>p}}{{%CONTENT_TYPE:HTML}}{{v}}")
            .with(partial<"p">(STUBBLE_MUSTACHE("{{v}}")));
    EXPECT_EQ(page(v("<")), "<<&lt;");
    EXPECT_EQ(page.with(stubble::escape::none)(v("<")), "<<&lt;");
}

TEST(MustacheTags, TransformsNestAndTakeLiterals) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            "{{uppercased(reversed(name))}} {{#reversed( scores )}}{{.}}{{/reversed(scores)}} "
            "{{pad_left(fixed(age, 1), 6, \"*\")}}")(Person{}),
        "NNA 321 **30.0");
}

TEST(MustacheSyntax, NamesEachFault) {
    const std::pair<const char*, error_code> cases[] = {
        {"{{a", error_code::unclosed_tag},
        {"{{a} {{b}}", error_code::unclosed_tag},
        {"{{{a}}", error_code::unclosed_tag},
        {"{{!a", error_code::unclosed_comment},
        {"{{}}", error_code::empty_tag},
        {"{{# }}", error_code::empty_tag},
        {"{{a b}}", error_code::unexpected_token},
        {"{{f(a}}", error_code::unexpected_token},
        {"{{f(a,)}}", error_code::unexpected_token},
        {"{{>*}}", error_code::unexpected_token},
        {"{{a..b}}", error_code::invalid_name},
        {"{{#a}}", error_code::unclosed_block},
        {"{{<a}}{{$b}}{{/a}}", error_code::mismatched_block},
        {"{{/a}}", error_code::unopened_block},
        {"{{=a b c=}}", error_code::invalid_delimiters},
        {"{{=a= b=}}", error_code::invalid_delimiters},
        {"{{% CONTENT_TYPE: XML}}", error_code::invalid_pragma},
    };
    for (const auto& [text, code] : cases)
        EXPECT_EQ(syntax_code(text, dialect::mustache), code) << text;
}

} // namespace test
