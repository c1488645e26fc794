#include "support.hpp"

#include <iterator>
#include <sstream>
#include <string>
#include <vector>

namespace test {

template <class Text, class Page>
static Text collected(const Page& page, std::string_view value) {
    Text text;
    page.render_to(std::back_inserter(text), value);
    return text;
}

TEST(WideSinks, GetCharactersAndNotBytes) {
    constexpr auto page = STUBBLE("é{{this}}");
    EXPECT_TRUE(collected<std::wstring>(page, "€😀") == L"é€😀");
    EXPECT_TRUE(collected<std::u16string>(page, "€😀") == u"é€😀");
    EXPECT_TRUE(collected<std::u32string>(page, "€😀") == U"é€😀");
    EXPECT_TRUE(collected<std::u8string>(page, "€") == u8"é€");

    char16_t room[4] = {};
    EXPECT_TRUE(std::u16string(room, page.render_to(+room, "😀")) == u"é😀");
}

TEST(WideSinks, ACharacterMayLieInTwoPieces) {
    constexpr auto page = STUBBLE("{{this}}").with(stubble::small_buffer);
    for (std::size_t lead = 0; lead != 4; ++lead) {
        std::u32string expected(lead, U'a');
        expected.append(3000, U'😀');
        EXPECT_TRUE(collected<std::u32string>(page.with(stubble::escape::html),
                                              repeated("a", lead) + repeated("😀", 3000)) ==
                    expected);
    }
}

TEST(WideSinks, AStrayByteIsReplacedAndTakesNothingAlong) {
    EXPECT_TRUE(collected<std::u32string>(STUBBLE("{{this}}"), "\xF0\x9F"
                                                               "ab\xC3\xC3\xA9\xE2\x82") ==
                U"\uFFFD\uFFFDab\uFFFDé\uFFFD\uFFFD");
}

TEST(WideSinks, MayBeStreams) {
    constexpr auto page = STUBBLE("{{this}}");
    std::wostringstream stream;
    page.render_to(std::ostreambuf_iterator<wchar_t>(stream), "é");
    page.render_to(std::ostream_iterator<wchar_t, wchar_t>(stream), "€");
    page.render_to(std::ostream_iterator<char, wchar_t>(stream), "a");
    EXPECT_TRUE(stream.str() == L"é€a");
    EXPECT_RENDER_ERROR(page.render_to(std::ostream_iterator<char, wchar_t>(stream), "é"));
}

} // namespace test
