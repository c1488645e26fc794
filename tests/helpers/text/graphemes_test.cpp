#include "support.hpp"

#include <stubble/display_width.hpp>

#include <clocale>
#include <cwchar>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace test {

TEST(DisplayWidth, CountsColumnsAndCutsNoGrapheme) {
    constexpr auto row =
        STUBBLE("{{$pad_right this 5 '.'}}|{{$truncate this 3}}").with(stubble::display_width);
    EXPECT_EQ(row("寿司"), "寿司.|寿");
    EXPECT_EQ(row("e\u0301e\u0301e\u0301e\u0301"),
              "e\u0301e\u0301e\u0301e\u0301.|e\u0301e\u0301e\u0301");
    EXPECT_EQ(row("👩\u200D🍳🇳🇴"), "👩\u200D🍳🇳🇴.|👩\u200D🍳");
    EXPECT_EQ(STUBBLE("{{$pad_right this 5 '.'}}")("寿司"), "寿司...");
}

TEST(DisplayWidth, PassesUnicodesGraphemeBreakTests) {
    std::ifstream cases("/usr/share/unicode/auxiliary/GraphemeBreakTest.txt");
    std::string line;
    if (!std::getline(cases, line) || !has_part(line, "15.0.0"))
        GTEST_SKIP() << "needs the package unicode-data, version 15.0.0";
    std::size_t checked = 0;
    while (std::getline(cases, line)) {
        // Each code point is in hexadecimal, with `÷` before it where a grapheme begins.
        std::istringstream words(line.substr(0, line.find('#')));
        std::string text;
        std::vector<std::size_t> ends;
        for (std::string word; words >> word;) {
            char bytes[4] = {};
            if (word == "÷")
                ends.push_back(text.size());
            else if (word != "×")
                text.append(bytes,
                            stubble::detail::encode_utf8(
                                bytes, static_cast<char32_t>(std::stoul(word, nullptr, 16))));
        }
        for (std::size_t at = 1; at < ends.size(); ++at, ++checked)
            ASSERT_EQ(stubble::detail::helpers::first_grapheme(text.substr(ends[at - 1])).size,
                      ends[at] - ends[at - 1])
                << line;
    }
    EXPECT_GT(checked, 1000U);
}

static std::size_t columns_of(std::string_view text) {
    return stubble::detail::helpers::text_measure<1>::up_to(text, text.size()).width;
}

TEST(DisplayWidth, AddsUpAGraphemeUnlessItIsAnEmoji) {
    EXPECT_EQ(columns_of("\uFF76\uFF9E\uFF72\uFF84\uFF9E"), 5U);
    EXPECT_EQ(columns_of("\u0E17\u0E33\u0E07\u0E32\u0E19"), 5U);
    EXPECT_EQ(columns_of("\u092D\u093E\u0930\u0924"), 4U);
    EXPECT_EQ(columns_of("\u1112\u1161\u11AB"), 2U);
    for (const char* const emoji :
         {"\u270C\U0001F3FD", "\U0001F44D\U0001F3FD", "\U0001FAE9", "#\uFE0F\u20E3",
          "\u26F9\U0001F3FB\u200D\u2640\uFE0F", "\U0001F441\u200D\U0001F5E8"})
        EXPECT_EQ(columns_of(emoji), 2U) << emoji;
    EXPECT_EQ(columns_of("!\uFE0F"), 1U);
}

#if defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ == 36
/// The table is made for this release. Others differ in a few blocks of symbols.
TEST(DisplayWidth, AgreesWithGlibcOnEveryCharacter) {
    const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    ASSERT_NE(utf8, nullptr);
    const locale_t before = uselocale(utf8);
    for (char32_t c = 1; c <= 0x10FFFF; ++c) {
        const int wanted = wcwidth(static_cast<wchar_t>(c));
        char bytes[4] = {};
        if (wanted >= 0) {
            EXPECT_EQ(columns_of({bytes, stubble::detail::encode_utf8(bytes, c)}),
                      static_cast<std::size_t>(wanted))
                << "U+" << std::hex << static_cast<unsigned>(c);
        }
    }
    uselocale(before);
    freelocale(utf8);
}
#endif

} // namespace test
