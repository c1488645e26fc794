#include "readings.hpp"

namespace test {

TEST(Tokenizer, KnowsWhichStateATextEndsIn) {
    using enum stubble::detail::html::state;
    const std::pair<std::string_view, stubble::detail::html::state> cases[] = {
        {"a < b", text},
        {"<", tag_open},
        {"</di", tag_name},
        {"<a ", before_name},
        {"<a b", name},
        {"<a b ", after_name},
        {"<a b = ", before_value},
        {"<a b='>", value},
        {"<!", declaration},
        {"<!-- ->", comment},
        {"<!-->", text},
        {"<?x", bogus_comment},
        {"<title></titles>", element_content},
        {"<script><!-- <script></script>", element_content},
        {"<svg><![CDATA[>", cdata}};
    for (const auto& [markup, expected] : cases)
        EXPECT_EQ(readings_after(markup).each[0].at, expected) << markup;
}

} // namespace test
