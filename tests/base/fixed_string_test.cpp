#include "support.hpp"

namespace test {

TEST(FixedString, JoinsWithLiteralsAndItself) {
    constexpr stubble::fixed_string middle = "b\0c";
    constexpr auto joined = "a" + middle + stubble::fixed_string(u8"é") + "";
    static_assert(decltype(joined)::size() == 6);
    static_assert(middle == stubble::fixed_string("b\0c"));
    static_assert(stubble::fixed_string("ab") == "ab");
    EXPECT_EQ(joined.view(), "ab\0cé"sv);
}

TEST(FixedString, BuildsATemplate) {
    constexpr stubble::fixed_string tag = "{{v}}";
    EXPECT_EQ(stubble::compile<"<" + tag + ">">().render(v(1)), "<1>");
}

} // namespace test
