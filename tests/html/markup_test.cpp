#include "support.hpp"

namespace test {

template <stubble::fixed_string Text, class... Markup>
static std::string with_markup(std::string_view value, Markup... tables) {
    return stubble::compile<Text>().with(stubble::escape::contextual_html, tables...)(v(value));
}

TEST(Markup, AttributesAreKnownByElementAndFullName) {
    EXPECT_EQ(
        with_markup<"<x-icon icon='{{v}}' data='{{v}}' :src='{{v}}'><object data='{{v}}'>">("a:b"),
        "<x-icon icon='a:b' data='a:b' :src='a:b'><object data='about:invalid'>");
}

TEST(Markup, Frameworks) {
    namespace markup = stubble::markup;
    EXPECT_EQ(
        with_markup<R"(<a hx-get='?q={{v}}' data-hx-vals='{"k": "{{v}}"}'>)">("&\"", markup::htmx),
        R"(<a hx-get='?q=%26%22' data-hx-vals='{"k": "\u0026\u0022"}'>)");
    EXPECT_EQ(with_markup<R"x(<a @click="f('{{v}}')">)x">("'", markup::alpine),
              R"x(<a @click="f('\u0027')">)x");
    EXPECT_EQ(with_markup<R"(<img :src="{{$json v}}">)">("a", markup::vue),
              R"(<img :src="&quot;a&quot;">)");
    EXPECT_EQ(code_of(STUBBLE("<p x-text='{{name}}'>")
                          .with(stubble::escape::contextual_html, markup::htmx, markup::alpine)),
              error_code::unsafe_context);
}

TEST(Markup, AUsersTable) {
    constexpr auto table = stubble::markup::table<stubble::markup::url<"up-*">>;
    EXPECT_EQ(with_markup<"<a up-href='{{v}}' up='{{v}}'>">("a:b", table),
              "<a up-href='about:invalid' up='a:b'>");
}

TEST(Markup, APartialInSvgMayIncludeItself) {
    constexpr auto group = STUBBLE("<g id='{{name}}'>{{#each kids}}{{> group}}{{/each}}</g>");
    EXPECT_EQ(STUBBLE("<svg>{{> group}}</svg>")
                  .with(stubble::escape::contextual_html, partial<"group">(group))(family()),
              "<svg><g id='a'><g id='b'><g id='c'></g></g><g id='d'></g></g></svg>");
}

TEST(Markup, AHandlerWithoutItsOptionIsWarnedOfEvenUnderStrict) {
    const auto warning = [](auto page, auto... more) {
        return warning_of(page.with(stubble::escape::contextual_html, stubble::strict, more...));
    };
    constexpr auto vue = STUBBLE("<a @click=\"f('{{name}}')\">");
    EXPECT_PRED2(has_part, warning(vue), "add the option markup::htmx");
    EXPECT_EQ(code_of(vue.with(stubble::escape::contextual_html, stubble::strict)),
              error_code::none);
    EXPECT_EQ(warning(vue, stubble::markup::vue), "");
    EXPECT_NE(warning(STUBBLE("<a data-hx-on:click='{{name}}'>")), "");
    EXPECT_EQ(warning(STUBBLE("<a x-on:click='f()' title='{{name}}'>")), "");
}

} // namespace test
