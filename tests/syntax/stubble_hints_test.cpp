#include "support.hpp"

namespace test {

TEST(Hints, ShowTheSpellingThatWorks) {
    const std::pair<const char*, const char*> cases[] = {
        {"{{uppercase name}}", "`{{$uppercase name}}`"},
        {"{{../name}}", "`@parent.name`"},
        {"{{#if ../../a.b}}", "`@parent.@parent.a.b`"},
        {"{{.}}", "`this`"},

        {"{{#each .}}", "`this`"},
        {"{{#each xs as |x|}}", "`as x`"},
        {"{{ name | upper }}", "`{{$uppercase name}}`"},
        {"{{a|safe}}", "`{{{a}}}`"},
        {"{{{a}}, 1}", "`\\{`"},
        {"f() {{{#each a}}{{/each}}}", "`\\{`"}};
    for (const auto& [text, ending] : cases) {
        const stubble::diagnostic found = stubble::check_syntax(text);
        EXPECT_NE(found.message().find(ending), std::string_view::npos) << found.message();
    }
    EXPECT_NE(
        message_of(STUBBLE("{{#unless age}}{{else}}{{/unless}}")).find("`{{#if !condition}}`"),
        std::string_view::npos);
}

} // namespace test
