#include "support.hpp"

namespace test {

TEST(Yaml, LinesUpUnderItsTag) {
    EXPECT_EQ(STUBBLE("trips:\n  {{$yaml trips}}\nhome: {{$yaml none}}")(Person{}),
              "trips:\n  - city: Rome\n    zip: 1\n  - city: Riga\n    zip: 2\nhome: []");
}

TEST(Yaml, KeepsTheTypeOfAScalar) {
    constexpr auto row = STUBBLE("{{% escape yaml}}{{#each this}}- {{this}}\n{{/each}}");
    EXPECT_EQ(row(std::tuple("no", "1e3", 1e21, true, nullptr, "a b")),
              "- \"no\"\n- \"1e3\"\n- 1.0e+21\n- true\n- null\n- a b\n");
}

TEST(Formats, RefuseATripleTagThatIsMeantAsBraces) {
    EXPECT_EQ(code_of(STUBBLE(R"({{% escape latex}}\textbf{{{name}}})")),
              error_code::unsafe_context);
    EXPECT_EQ(code_of(STUBBLE("{{% escape yaml}}a: ${{{name}}}")), error_code::unsafe_context);
    EXPECT_EQ(STUBBLE(R"({{% escape latex}}{{=<< >>=}}\textbf{<<this>>}\\)")("50% & \\"),
              R"(\textbf{50\% \& \textbackslash{}}\\)");
}

TEST(ToJson, HasNoEscapesForHtml) {
    EXPECT_EQ(STUBBLE("{{$to_json this}}")(std::vector{"<'\">"}), R"(["<'\">"])");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{to_json(.)}}")("<"), "&quot;&lt;&quot;");
}

TEST(Yaml, AFloatStaysAFloat) {
    EXPECT_EQ(STUBBLE("{{% escape yaml}}{{$yaml this}} # {{this}}\n---\n{{this}}")(60.0),
              "60.0 # 60\n---\n60");
}

} // namespace test
