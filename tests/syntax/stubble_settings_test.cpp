#include "support.hpp"

namespace test {

TEST(Settings, DefaultsComeAfterTheCallerAndTheScope) {
    constexpr auto badge = STUBBLE("{{% defaults name='nobody' size=20}}\n{{name}}{{size}}{{#each "
                                   "scores}}{{@parent.size}}{{/each}};");
    EXPECT_EQ(STUBBLE("{{> badge}}{{> badge size=1 name='x'}}")
                  .with(partial<"badge">(badge))(Person{.scores = {0}}),
              "Ann2020;x11;");
    using names = std::map<std::string, std::string>;
    constexpr auto greeting = STUBBLE("{{% defaults who='you'}}Hi {{who}}");
    EXPECT_EQ(greeting(names{}) + greeting(names{{"who", ""}}) + greeting(nullptr),
              "Hi youHi Hi you");
    EXPECT_EQ(STUBBLE("{{> p home}}")
                  .with(partial<"p">(STUBBLE("{{% defaults a=1}}{{@parent.age}}")))(Person{}),
              "30");
}

TEST(Settings, HoldForTheWholeTemplate) {
    EXPECT_EQ(
        STUBBLE("{{#if v}}\n{{v}}\n{{/if}}\n  {{% trim_blocks}}\n{{% escape url}}\n.")(v("a b")),
        "a%20b\n.");
    EXPECT_EQ(STUBBLE("{{% escape url}}{{v}}").with(stubble::escape::html)(v("< ")), "&lt; ");
    EXPECT_EQ(
        STUBBLE("{{% trim_blocks}}{{> p}}").with(partial<"p">(STUBBLE("{{#if 1}}\na{{/if}}")))(),
        "a");
}

TEST(Settings, AreChecked) {
    for (const char* text : {"{{% trim}}", "{{% escape sql}}", "{{% escape url}}{{% escape xml}}",
                             "{{#if a}}{{% defaults b=1}}{{/if}}"})
        EXPECT_EQ(syntax_code(text), error_code::invalid_pragma) << text;
    EXPECT_EQ(syntax_code("{{% defaults}}"), error_code::unexpected_token);
    EXPECT_EQ(syntax_code("{{% defaults a=1}}{{/defaults}}"), error_code::unopened_block);
}

} // namespace test
