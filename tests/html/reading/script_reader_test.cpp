#include "readings.hpp"

namespace test {

TEST(ScriptReader, KnowsWhichTokenATextEndsIn) {
    using enum stubble::detail::html::script_part;
    const std::pair<std::string, stubble::detail::html::script_part> cases[] = {
        {"a = '\\''", code},
        {"a = \"'", string},
        {"`${ {} }", string},
        {"`${", code},
        {"a / b", code},
        {"return /a", regex},
        {"if (a) /[/", regex_class},
        {"a.return / b", code},
        {"// '", line_comment},
        {"/* *", block_comment},
        {"'a\n", broken}};
    for (const auto& [script, expected] : cases)
        EXPECT_EQ(readings_after("<script>" + script).each[0].content.script.part, expected)
            << script;
    EXPECT_EQ(readings_after("<script>{} /a").count, 2U);
}

} // namespace test
