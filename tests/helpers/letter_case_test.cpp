#include "support.hpp"

#include <fstream>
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

} // namespace test
