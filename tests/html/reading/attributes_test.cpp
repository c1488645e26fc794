#include "readings.hpp"

namespace test {

TEST(AttributeKinds, FollowFromTheElementAndTheName) {
    using enum stubble::detail::html::attribute;
    const std::pair<std::string_view, stubble::detail::html::attribute> cases[] = {
        {"<a HREF='", url},          {"<img src='", image},        {"<image xlink:href='", image},
        {"<a :href='", plain},       {"<a data-href='", plain},    {"<q cite='", url},
        {"<my-quote cite='", plain}, {"<a onAnything='", handler}, {"<meta content='", content},
        {"<p content='", plain},     {"<set to='", unknown}};
    for (const auto& [markup, expected] : cases)
        EXPECT_EQ(readings_after(markup).each[0].value_of, expected) << markup;
}

TEST(AttributeKinds, TheFirstTypeOfAScriptCounts) {
    using enum stubble::detail::html::script_type;
    EXPECT_EQ(readings_after("<script type='application/ld+json' type=module ").each[0].tag.type,
              json);
    EXPECT_EQ(readings_after("<script type='' type=text/plain ").each[0].tag.type, code);
    EXPECT_EQ(readings_after("<script type=text/template ").each[0].tag.type, inert);
}

} // namespace test
