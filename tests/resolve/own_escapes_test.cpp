#include "support.hpp"

namespace test {

constexpr auto safe_frame =
    STUBBLE("<main>{{+body}}{{/body}}</main>").with(stubble::escape::contextual_html);

TEST(OwnEscapes, ALayoutsHoldsForAPageThatNamesNone) {
    constexpr auto page = STUBBLE("{{< frame}}{{+body}}<a href='{{v}}'>{{v}}{{/body}}{{/frame}}")
                              .with(partial<"frame">(safe_frame));
    EXPECT_EQ(page(v("x:<")), "<main><a href='about:invalid'>x:&lt;</main>");
    EXPECT_EQ(page.with(stubble::escape::none)(v("<")), "<main><a href='<'><</main>");
}

TEST(OwnEscapes, APageThatDoesNotSuitItsLayoutsIsWarned) {
    constexpr auto page = STUBBLE("{{< frame}}{{+body}}<p id={{v}}>{{/body}}{{/frame}}")
                              .with(partial<"frame">(safe_frame));
    EXPECT_PRED2(has_part, warning_of<with_v<std::string>>(page),
                 "the layout asks for contextual_html");
}

TEST(OwnEscapes, ATextLayoutDoesNotUnescapeThePage) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<frame}}{{$body}}{{v}}{{/body}}{{/frame}}")
                  .with(partial<"frame">(
                      STUBBLE_MUSTACHE("{{% CONTENT_TYPE: TEXT}}{{v}}{{$body}}{{/body}}")))(v("<")),
              "<&lt;");
}

TEST(OwnEscapes, APartialsIsWarnedOf) {
    constexpr auto page =
        STUBBLE("{{> p}}").with(partial<"p">(STUBBLE("{{name}}").with(stubble::escape::html)));
    EXPECT_PRED2(has_part, warning_of(page), "`p` has an escape of its own");
    EXPECT_EQ(warning_of(page.with(stubble::escape::contextual_html)), "");
}

} // namespace test
