#include "documents.hpp"

namespace test {

constexpr auto as_markdown = stubble::escape::markdown;

TEST(MarkdownFormat, CodeBlocksTakeAValueAsItIs) {
    const auto page = [](const two_texts& data) {
        return document<"> ~~~{{b}}\n> {{a}}\n> ~~~\n\n    {{a}}\n">(data, as_markdown);
    };
    EXPECT_EQ(page({"v1.2\n<b>", "c++~"}),
              "> ~~~c++&#x7E;\n> v1.2\n> <b>\n> ~~~\n\n    v1.2\n    <b>\n");
    EXPECT_RENDER_ERROR(page({"\n~~~\n"}));
}

TEST(MarkdownFormat, OnlyAPairOfBackticksMakesCode) {
    const auto page = [](const two_texts& data) {
        return document<"`{{a}}` ` {{b}}\n\n{{a}}">(data, as_markdown);
    };
    EXPECT_EQ(page({"<b>", "`"}), "`<b>` ` &#x60;\n\n\\<b\\>");
    EXPECT_EQ(page({"", "x"}), "` ` ` x\n\n");
    EXPECT_RENDER_ERROR(page({"`"}));
}

TEST(MarkdownFormat, AValueStaysInItsCell) {
    EXPECT_EQ(document<"|`{{a}}`|{{b}}|\n|-|-|\n">({"a|b", "\\"}, as_markdown),
              "|`a\\|b`|&#x5C;|\n|-|-|\n");
}

TEST(MarkdownFormat, ATitleKeepsItsBackslashes) {
    EXPECT_EQ(document<"<a [x](/ '{{a}}')">({"\\!"}, as_markdown), "<a [x](/ '\\\\&#x21;')");
}

TEST(MarkdownFormat, HtmlTakesNoBackslashes) {
    EXPECT_EQ(document<"<div>{{a}}</div>\n\n<img alt=\"{{a}}\"> {{a}}">({"1.\"<"}, as_markdown),
              "<div>1.&quot;&lt;</div>\n\n<img alt=\"1.&quot;&lt;\"> 1\\.\\\"\\<");
}

TEST(MarkdownFormat, LinksWorkAndRunNoScript) {
    const auto page = [](const two_texts& data) {
        return document<"<{{a}}> [x]({{a}}) https://h.test/{{b}}">(data, as_markdown);
    };
    EXPECT_EQ(page({"https://a.b", "v1.2"}),
              "<https://a.b> [x](https\\://a\\.b) https://h.test/v1.2");
    EXPECT_EQ(page({"javascript:x", ""}), "<about:invalid> [x](about:invalid) https://h.test/");
    EXPECT_EQ(page({"b", ""}), "<&#x62;> [x](b) https://h.test/");
    EXPECT_EQ(
        page({"javascript&colon;", ""}),
        "<&#x6A;avascript&#x26;colon&#x3B;> [x](javascript&#x26;colon&#x3B;) https://h.test/");
}

} // namespace test
