#include "support.hpp"

#include <functional>

namespace test {

TEST(BlockHelpers, RenderTheirBodyAsOftenAsTheyLike) {
    constexpr auto times = helper<"times">([](int count, auto body) {
        std::string text;
        while (count-- != 0)
            text += body();
        return text;
    });
    EXPECT_EQ(STUBBLE("{{#times 2}}<{{#times 3}}{{v}}{{/times}}>{{/times}}")
                  .with(times, stubble::escape::html)(v("&")),
              repeated("<&amp;&amp;&amp;>", 2));
}

TEST(BlockHelpers, RenderAgainstOtherData) {
    constexpr auto backwards = helper<"backwards">([](const auto& list, const auto& body) {
        std::string text;
        for (const auto& element : list)
            text.insert(0, body(element));
        return text;
    });
    EXPECT_EQ(STUBBLE("{{#backwards trips}}{{city}}{{@parent.age}} {{/backwards}}")
                  .with(backwards)(Person{}),
              "Riga30 Rome30 ");
}

TEST(BlockHelpers, SeeTheSourceAndMayBePlainFunctions) {
    constexpr auto source = helper<"source">([](auto body) { return body.source; });
    constexpr auto plain =
        helper<"plain">([](std::string_view mark, const std::function<std::string()>& body) {
            return body() + std::string(mark);
        });
    EXPECT_EQ(STUBBLE("{{#source}} {{ name }}\\{{{/source}}{{#plain '!'}}{{name}}{{/plain}}")
                  .with(source, plain)(Person{}),
              " {{ name }}\\{Ann!");
}

TEST(BlockHelpers, LongBodies) {
    EXPECT_EQ(STUBBLE("{{#b}}{{v}}{{v}}{{/b}}").with(helper<"b">([](auto body) {
        return body();
    }))(v(repeated("x", 3000))),
              repeated("x", 6000));
}

template <class Lambda>
static auto with_lambda(Lambda lambda) {
    return fields(field<"f">(std::move(lambda)), field<"name">("<a>"));
}

TEST(Lambdas, InValueTagsAreCalledEachTimeAndEscaped) {
    int calls = 0;
    EXPECT_EQ(STUBBLE_MUSTACHE("{{f}}{{{f}}}")(
                  with_lambda([&] { return "<" + std::to_string(++calls); })),
              "&lt;1<2");
}

TEST(Lambdas, InSectionsGetTheBody) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#f}}{{name}}{{/f}}{{^f}}no{{/f}}")(
                  with_lambda([](auto body) { return "<b>" + body() + "</b>"; })),
              "<b>&lt;a&gt;</b>");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#f}}{{.}}{{/f}}")(with_lambda([] { return std::vector{1, 2}; })),
              "12");
}

TEST(Lambdas, MayReturnTemplates) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{f}}|{{{f}}}")(
                  with_lambda([] { return STUBBLE_MUSTACHE("<i>{{name}}"); })),
              "&lt;i&gt;&lt;a&gt;|<i>&lt;a&gt;");
    const auto doubled = with_lambda([](auto body) {
        return stubble::compile<body.source + "-" + body.source, dialect::mustache>();
    });
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#f}}{{name}}{{/f}}")(doubled), "&lt;a&gt;-&lt;a&gt;");
}

TEST(Lambdas, TextIsNeverParsed) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{f}}")(with_lambda([] { return "{{name}}"; })), "{{name}}");
}

TEST(Lambdas, AreChecked) {
    const auto typo = with_lambda([] { return STUBBLE_MUSTACHE("{{nmae}}"); });
    const auto wrapping = with_lambda([](auto body) { return body(); });
    const auto wrong = with_lambda([](int n) { return n; });
    EXPECT_EQ(code_of<decltype(typo)>(STUBBLE_MUSTACHE("{{f}}")), error_code::unknown_member);
    EXPECT_EQ(code_of<decltype(wrapping)>(STUBBLE_MUSTACHE("{{#f}}{{nmae}}{{/f}}")),
              error_code::unknown_member);
    EXPECT_EQ(code_of<decltype(wrong)>(STUBBLE_MUSTACHE("{{#f}}{{/f}}")),
              error_code::wrong_attribute_type);
}

} // namespace test
