#include "support.hpp"

namespace test {

TEST(Trusted, TextIsUnescapedOnlyInItsOwnKindOfPlace) {
    constexpr auto page = STUBBLE("{{v}}<a title='{{v}}' href='{{v}}' "
                                  "ping='?{{v}}'><title>{{v}}</title><script>'{{v}}'</script>")
                              .with(stubble::escape::contextual_html);
    EXPECT_EQ(
        page(v(stubble::trusted_html("x:<b>"))),
        R"(x:<b><a title='x:&lt;b&gt;' href='about:invalid' ping='?x%3A%3Cb%3E'><title>x:&lt;b&gt;</title><script>'x:\u003cb\u003e'</script>)");
    EXPECT_EQ(
        page(v(stubble::trusted_url("x:'"s))),
        R"(x:&#39;<a title='x:&#39;' href='x:&#39;' ping='?x%3A%27'><title>x:&#39;</title><script>'x:\u0027'</script>)");
}

TEST(Trusted, OtherEscapesTakeItForText) {
    const auto data = v(stubble::trusted_html("<b>'"));
    EXPECT_EQ(STUBBLE("{{v}}").with(stubble::escape::html)(data), "<b>'");
    EXPECT_EQ(STUBBLE("{{v}}").with(stubble::escape::shell)(data), "'<b>'\\'''");
    EXPECT_EQ(STUBBLE("{{$uppercase v}}").with(stubble::escape::html)(data), "&lt;B&gt;&#39;");
    EXPECT_EQ(code_of<decltype(data)>(
                  STUBBLE("<script>{{v}}</script>").with(stubble::escape::contextual_html)),
              error_code::unsafe_context);
}

} // namespace test
