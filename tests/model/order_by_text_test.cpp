#include "support.hpp"

#include <tuple>

namespace test {

TEST(OrderByText, CStringsInPairsAndTuplesGoByTheirText) {
    const char words[] = "pear\0apple\0apple";
    const std::vector<std::pair<const char*, int>> pairs{
        {words, 1}, {words + 5, 3}, {words + 11, 2}};
    EXPECT_EQ(STUBBLE("{{$json (sorted this)}}")(pairs), R"([["apple",2],["apple",3],["pear",1]])");
    const std::vector<std::tuple<int, std::vector<const char*>>> tuples{
        {1, {words}}, {1, {words + 5}}, {1, {words + 11}}};
    EXPECT_EQ(STUBBLE("{{$json (sorted this)}} {{$bool (this.1 == this.2)}}")(tuples),
              R"([[1,["apple"]],[1,["apple"]],[1,["pear"]]] true)");
}

TEST(OrderByText, Utf16SortsAsUtf8Does) {
    EXPECT_EQ(STUBBLE("{{$join (sorted this)}}")(std::vector<std::u16string>{u"😀", u"Ａ"}),
              "Ａ,😀");
}

} // namespace test
