#include "support.hpp"

#include <fstream>
#include <random>
#include <sstream>

namespace test {

TEST(LetterCase, FollowsUnicode) {
    constexpr auto page = STUBBLE("{{$uppercase this}}|{{$lowercase this}}|{{$capitalize this}}");
    EXPECT_EQ(page("кофе чай"s), "КОФЕ ЧАЙ|кофе чай|Кофе Чай");
    EXPECT_EQ(page("åsa\tmcDonald-x"s), "ÅSA\tMCDONALD-X|åsa\tmcdonald-x|Åsa\tMcDonald-x");
    EXPECT_EQ(page("ǆ ß ı ɐ 𐐨"s), "Ǆ ß I Ɐ 𐐀|ǆ ß ı ɐ 𐐨|ǅ ß I Ɐ 𐐀");
    EXPECT_EQ(page(repeated("ɐ", 200)),
              repeated("Ɐ", 200) + "|" + repeated("ɐ", 200) + "|Ɐ" + repeated("ɐ", 199));
}

TEST(LetterCase, KeepsInvalidBytes) {
    EXPECT_EQ(STUBBLE("{{$uppercase this}}")("a\xC3(\xFFz\xD0"s), "A\xC3(\xFFZ\xD0");
}

TEST(LetterCase, TheTableMatchesUnicodeData) {
    std::string version;
    std::getline(std::ifstream("/usr/share/unicode/Blocks.txt"), version);
    if (version.find("15.0.0") == std::string::npos)
        GTEST_SKIP() << "needs the package unicode-data, version 15.0.0";
    std::ifstream data("/usr/share/unicode/UnicodeData.txt");
    std::size_t checked = 0;
    for (std::string line; std::getline(data, line); ++checked) {
        std::vector<std::string> columns(15);
        std::istringstream cells(line);
        for (std::string& column : columns)
            std::getline(cells, column, ';');
        const auto code = [&](std::size_t column) {
            return static_cast<char32_t>(
                std::stoul(columns[columns[column].empty() ? 0 : column], nullptr, 16));
        };
        using namespace stubble::detail::helpers;
        ASSERT_TRUE(upper_case_of(code(0)) == code(12) && lower_case_of(code(0)) == code(13) &&
                    title_case_of(code(0)) == code(14))
            << line;
    }
    EXPECT_GT(checked, 30'000U);
}

TEST(LetterCase, WhatIsKnownAsCaselessHasNoCase) {
    using namespace stubble::detail::helpers;
    for (char32_t c = 0; c != 0x110000; ++c)
        ASSERT_TRUE(!is_known_caseless(c) || (upper_case_of(c) == c && lower_case_of(c) == c))
            << static_cast<unsigned>(c);
}

TEST(LetterCase, TheQuickWayAgreesWithTheSlowOne) {
    using namespace stubble::detail;
    const char* const pieces[] = {"a", "Z",  " ", "ж",    "Ω",    "ß",        "ı",
                                  "ɐ", "茶", "“", "！",   "ａ",   "Ａ",       "한",
                                  "Ⅷ", "ᾀ",  "𐐨", "\xD0", "\x80", "\xC0\x80", "\xE2\x82"};
    std::mt19937 random(1);
    for (unsigned round = 0; round != 5000; ++round) {
        std::string text;
        for (auto left = random() % 90; left != 0; --left)
            text += pieces[random() % (round % 2 == 0 ? 6 : std::size(pieces))];
        text_buffer slow;
        helpers::put_mapped(text, slow, helpers::to_upper_case{});
        helpers::put_mapped(text, slow, helpers::to_lower_case{});
        ASSERT_EQ(STUBBLE("{{$uppercase this}}{{$lowercase this}}")(text), slow.view());
    }
}

} // namespace test
