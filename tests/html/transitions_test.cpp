#include "support.hpp"

#include <string>

namespace test {

template <stubble::fixed_string Page, stubble::fixed_string Partial = "">
static bool warns_of_its_end() {
    return has_part(
        warning_of(stubble::compile<Page>().with(stubble::escape::contextual_html,
                                                 partial<"p">(stubble::compile<Partial>()))),
        "ends in another place than it began in");
}

TEST(Transitions, APartialThatEndsInADecidingWordIsWarnedOf) {
    EXPECT_TRUE((warns_of_its_end<"<a {{> p}}click='f()'>", "on">()));
    EXPECT_TRUE((warns_of_its_end<"<a {{> p}}ef='/'>", "hr">()));
    EXPECT_TRUE((warns_of_its_end<"<p style='color: {{> p}}rl(x)'>", "u">()));
    EXPECT_TRUE((warns_of_its_end<"<script>{{> p}}(x) /y/</script>", "if ">()));
    EXPECT_TRUE((warns_of_its_end<"<script>{{> p}}(x) /y/</script>", "while">()));
    EXPECT_TRUE((warns_of_its_end<"<input s{{> p}}tyle>", "tyle=''><s">()));
    EXPECT_TRUE((warns_of_its_end<"<style>{{+s}}</style{{/s}}>">()));
}

TEST(Transitions, APartialOfWholeAttributesOrDeclarationsIsNot) {
    EXPECT_FALSE((warns_of_its_end<"<input {{> p}}>", "type='text' disabled">()));
    EXPECT_FALSE((warns_of_its_end<"<div {{> p}}>", "data-open">()));
    EXPECT_FALSE((warns_of_its_end<"<p style='{{> p}}'>", "margin: 1em; color: red">()));
    EXPECT_FALSE((warns_of_its_end<"<script>{{> p}}</script>", "if (x) f();">()));
    EXPECT_FALSE((warns_of_its_end<"<h{{+level}}1{{/level}}>">()));
}

} // namespace test
