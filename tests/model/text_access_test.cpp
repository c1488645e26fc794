#include "support.hpp"

namespace test {

TEST(WideText, BecomesUtf8) {
    EXPECT_EQ(printed(L"é€"s) + printed(u"😀"sv) + printed(U"😀") + printed(u'é'), "é€😀😀é");
    EXPECT_EQ(printed(static_cast<const wchar_t*>(L"ab")), "ab");
    EXPECT_EQ(printed(std::u16string{0xD83D, u'a', 0xDE00, 0xD83D}), "\uFFFDa\uFFFD\uFFFD");
    EXPECT_EQ(printed(std::u32string{0xD83D, 0xDE00, 0x110000}), "\uFFFD\uFFFD\uFFFD");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{.}}")(L"<"s), "&lt;");
    EXPECT_EQ(STUBBLE("{{#if v == 'é'}}{{$count v}}{{/if}}")(v(u"é"s)), "1");
}

} // namespace test
