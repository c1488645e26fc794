#include "documents.hpp"

namespace test {

constexpr auto as_json = stubble::escape::json;

TEST(JsonFormat, TellsStringsFromValues) {
    constexpr auto page = STUBBLE(R"({"n": {{v}}, "s": "{{v}}"})").with(as_json);
    EXPECT_EQ(page(v(std::nullopt)), R"({"n": null, "s": ""})");
    EXPECT_EQ(page(v("1, \"a\": 2")), R"({"n": "1, \"a\": 2", "s": "1, \"a\": 2"})");
    EXPECT_EQ(page(v("12")), R"({"n": 12, "s": "12"})");
    EXPECT_EQ(STUBBLE(R"(["{{$json v}}", {{$json v}}])").with(as_json)(v("a")),
              R"(["\"a\"", "a"])");
}

TEST(JsonFormat, WorksInAPartialAndAsOneDocumentALine) {
    EXPECT_EQ(document<"{{#each l}}{{> p @root}}\n{{/each}}">({"x"}, as_json,
                                                              partial<"p">(STUBBLE("[{{a}}]"))),
              "[\"x\"]\n[\"x\"]\n");
}

TEST(JsonFormat, KnowsComments) {
    EXPECT_EQ(document<"// \"{{a}}\n[{{a}} /* {{b}} */]">({"1, 2", "*/"}, as_json),
              "// \"1, 2\n[\"1, 2\" /* \\u002a\\u002f */]");
}

TEST(JsonFormat, OtherTextIsTheInsideOfAString) {
    EXPECT_EQ(document<"Hi [{{a}}]">({"\""}, as_json), "Hi [\\\"]");
    EXPECT_EQ(document<"\"k\": {{a}}">({"1, 2"}, as_json), "\"k\": \"1, 2\"");
}

TEST(JsonFormat, OnlyDigitsGoOnWithANumber) {
    constexpr auto page = STUBBLE("[0.{{a}}]").with(as_json);
    EXPECT_EQ(despite_warning(page, {"5"}), "[0.5]");
    EXPECT_RENDER_ERROR(despite_warning(page, {"5, 6"}));
}

} // namespace test
