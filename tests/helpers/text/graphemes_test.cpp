#include "support.hpp"

#include <stubble/display_width.hpp>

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

} // namespace test
