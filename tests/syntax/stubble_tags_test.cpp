#include "support.hpp"

namespace test {

TEST(Delimiters, MakeBracesAndBackslashesText) {
    EXPECT_EQ(
        STUBBLE("{{=<< >>=}}\n\\textbf{<<name>>} \\\\ ${{ sha }} \\<<age>><<={{ }}=>>\\{{{age}}")
            .with(stubble::escape::html)(Person{.name = "&"}),
        "\\textbf{&amp;} \\\\ ${{ sha }} \\30{30");
}

TEST(Delimiters, ServeEveryKindOfTag) {
    constexpr auto page =
        STUBBLE("{{=<< >>=}}<<! > >><<#if age > 3 && (count '>>') >= 2>><<> p>><<{name}>> <<~ "
                "$uppercase name ~>> <<else>><</if>><<< l>><<+s>>s<</s>><</l>>")
            .with(stubble::escape::html, partial<"p">(STUBBLE("{{age}}")),
                  partial<"l">(STUBBLE("{{+s}}{{/s}}")));
    EXPECT_EQ(page(Person{.name = "<"}), "30<&lt;s");
    EXPECT_EQ(STUBBLE("{{=[ ]=}}[#each scores as n][n][/each]")(Person{}), "123");
}

TEST(Delimiters, AreChecked) {
    EXPECT_EQ(syntax_code("{{=<<=}}"), error_code::invalid_delimiters);
    EXPECT_EQ(syntax_code("{{=<< >>=}}<<a"), error_code::unclosed_tag);
    EXPECT_EQ(syntax_code("{{=<< >>=}}<<>>"), error_code::empty_tag);
    EXPECT_EQ(syntax_code("{{=<< >>=}}<<a b>>"), error_code::unexpected_token);
}

} // namespace test
