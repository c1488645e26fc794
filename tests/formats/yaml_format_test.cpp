#include "documents.hpp"

namespace test {

constexpr auto as_yaml = stubble::escape::yaml;

TEST(YamlFormat, AScalarOfSeveralPartsIsBareIfItCanBe) {
    const auto pairs = [](const two_texts& data) {
        return document<"k: {{a}}:{{b}}\nl: [{{a}} {{b}}]">(data, as_yaml);
    };
    EXPECT_EQ(pairs({"10.0.0.1", "80"}), "k: 10.0.0.1:80\nl: [10.0.0.1 80]");
    EXPECT_EQ(pairs({"José", "a,b"}), "k: José:a,b\nl: [\"José a,b\"]");
    EXPECT_EQ(pairs({"12", "30"}), "k: \"12:30\"\nl: [12 30]");
    EXPECT_EQ(pairs({"x", " #"}), "k: \"x: #\"\nl: [\"x  #\"]");
}

TEST(YamlFormat, AScalarGoesOnThroughPartialsAndLines) {
    EXPECT_EQ(document<"k: {{> p}}-x\nl: some\n  {{b}}\n">({"no", "a: b"}, as_yaml,
                                                           partial<"p">(STUBBLE("{{a}}"))),
              "k: no-x\nl: \"some a: b\"\n");
}

TEST(YamlFormat, BlockScalarsWorkInEveryPosition) {
    const auto list = [](const two_texts& data) {
        return document<"- |\n  {{a}}\n- k: >-\n    {{b}}\n">(data, as_yaml);
    };
    EXPECT_EQ(list({"a: \"b\"\nc", "x\ny"}), "- |\n  a: \"b\"\n  c\n- k: >-\n    x\n\n    y\n");
    EXPECT_EQ(list({" a", ""}), "- |2\n   a\n- k: >-\n    \n");
    EXPECT_RENDER_ERROR(list({"\x01"}));
}

TEST(YamlFormat, SingleQuotesGiveWayToDoubleOnes) {
    const auto pair = [](const two_texts& data) {
        return document<R"(k: 'it''s "{{a}}')">(data, as_yaml);
    };
    EXPECT_EQ(pair({"'"}), R"(k: 'it''s "''')");
    EXPECT_EQ(pair({"\n"}), R"(k: "it's \"\n")");
}

TEST(YamlFormat, ParsersDisagreeOnABlockScalarWithoutIndentation) {
    EXPECT_TRUE(is_warned_of<"--- |\nx\n{{a}}\n">(as_yaml));
    EXPECT_EQ(document<"--- |\n {{a}}\n--- |\n--- {{a}}">({"1\n2"}, as_yaml),
              "--- |\n 1\n 2\n--- |\n--- \"1\\n2\"");
}

TEST(YamlFormat, JsonMeansTheSameInBothVersions) {
    constexpr auto pair = STUBBLE("k: {{$to_json this}}").with(as_yaml);
    EXPECT_EQ(pair(std::tuple(1e-7, "1e-7\x7F")), R"(k: [1.0e-7,"1e-7\u007f"])");
}

TEST(YamlFormat, TheHelperYamlKeepsItsColumn) {
    constexpr std::string_view list = "k:\n  - 1\n  - 2\n";
    EXPECT_EQ(document<"k:\n  {{> p y=(yaml l)}}\n">({""}, as_yaml, partial<"p">(STUBBLE("{{y}}"))),
              list);
    EXPECT_EQ(document<"k:\n  {{$default (yaml l) 'x'}}\n">({""}), list);
    EXPECT_EQ(document<"k:\n  {{#box}}{{$yaml l}}{{/box}}\n">({""}, returns_body), list);
    EXPECT_RENDER_ERROR(document<"[{{$yaml l}}]">({""}, as_yaml));
}

} // namespace test
