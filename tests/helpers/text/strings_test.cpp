#include "support.hpp"

namespace test {

TEST(TextHelpers, WorkInEveryLanguage) {
    EXPECT_EQ(STUBBLE("{{$uppercase name}}{{$uppercased name}}")(Person{}) +
                  STUBBLE_BEARDY("{{ name:uppercase }}")(Person{}) +
                  STUBBLE_MUSTACHE("{{uppercase(name)}}{{lowercased(name)}}")(Person{}),
              "ANNANNANNANNann");
}

TEST(TextHelpers, TakeAnyValueAsText) {
    EXPECT_EQ(STUBBLE("{{$uppercase role}} {{$trim age}} [{{$uppercase work.city}}]")(Person{}),
              "GUEST 30 []");
}

TEST(TextHelpers, Trim) {
    constexpr auto page = STUBBLE("[{{$trim this}}]");
    EXPECT_EQ(page(" \t\u00A0a à\r\n\u3000"s) + page("  "s) + page("\xA0"s), "[a à][][\xA0]");
}

TEST(TextHelpers, PaddingCountsCodePoints) {
    constexpr auto page = STUBBLE(
        "[{{$pad_left v 5}}][{{$pad_right v 5 '.·'}}][{{$center v 5 '*'}}][{{$center v -1}}]");
    EXPECT_EQ(page(v("ёж"s)), "[   ёж][ёж.·.][*ёж**][ёж]");
    EXPECT_EQ(page(v("longer"s)), "[longer][longer][longer][longer]");
    EXPECT_EQ(STUBBLE("{{$pad_left work.city 70}}{{$pad_left age 3 ''}}")(Person{}),
              repeated(" ", 70) + "30");
}

TEST(TextHelpers, TruncateNeverCutsACodePoint) {
    constexpr auto page =
        STUBBLE("{{$truncate this 3}}|{{$truncate this 3 '…'}}|{{$truncate this 1 '...'}}");
    EXPECT_EQ(page("кофе"s), "коф|ко…|.");
    EXPECT_EQ(page("a😀\xFF"s), "a😀\xFF|a😀\xFF|.");
}

TEST(TextHelpers, ReplaceAndRepeat) {
    EXPECT_EQ(
        STUBBLE("{{$replace v 'a' 'aa'}} {{$replace v '' 'x'}} {{$repeat v 2}}[{{$repeat v -1}}]")(
            v("aba")),
        "aabaa aba abaaba[]");
}

TEST(TextHelpers, Plural) {
    constexpr auto page = STUBBLE("{{$plural this 'cup'}} {{$plural this 'mouse' 'mice'}},");
    EXPECT_EQ(page(0) + page(1) + page(1.5), "cups mice,cup mouse,cups mice,");
}

TEST(TextHelpers, ChainsOnTemporariesDoNotDangle) {
    const auto data = v([] { return "  " + repeated("ab,", 200) + "z  "; });
    EXPECT_EQ(
        STUBBLE_BEARDY(
            "{{ v:trim:split:last }}{{ v:uppercase:trim:split:reversed:first:trim:default(-) }}"
            "{% v:lowercase:split(b):sorted:last:trim %}{{ * }}{% . %}")(data),
        "zZ,z");
}

TEST(Replace, OneCharacterByAShortLiteral) {
    EXPECT_EQ(STUBBLE("{{$replace this ' ' '--'}}")(repeated("é b ", 40)), repeated("é--b--", 40));
    EXPECT_EQ(STUBBLE_MUSTACHE("{{replace(., 'a', '<')}}{{replace(., 'a', '')}}")("ab"), "&lt;bb");
}

} // namespace test
