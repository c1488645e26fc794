#include "support.hpp"

#include <limits>

namespace test {

constexpr auto all_roundings = STUBBLE("{{$floor this}} {{$ceil this}} {{$round this}}");

TEST(Rounding, HalvesGoAwayFromZero) {
    const std::pair<const char*, const char*> cases[] = {{"2.5", "2 3 3"},
                                                         {"-2.5", "-3 -2 -3"},
                                                         {"3.5", "3 4 4"},
                                                         {"-0.4", "-1 0 0"},
                                                         {"0.49999999999999994", "0 1 0"},
                                                         {"7", "7 7 7"}};
    for (const auto& [number, expected] : cases) {
        EXPECT_EQ(all_roundings(std::stod(number)), expected);
        EXPECT_EQ(all_roundings(stubble::decimal_number(number)), expected);
    }
    EXPECT_EQ(STUBBLE("{{$join (range (ceil (div this 2)))}}")(5), "0,1,2");
    EXPECT_RENDER_ERROR(all_roundings(1e19));
    EXPECT_RENDER_ERROR(all_roundings(std::numeric_limits<double>::quiet_NaN()));
}

TEST(Rounding, AQuotientMatchesMod) {
    constexpr auto both = STUBBLE("{{$quotient first second}} {{$mod first second}}");
    EXPECT_EQ(both(std::pair(-7, 2)) + ", " + both(std::pair(7.5, -2.0)), "-3 -1, -3 1.5");
    EXPECT_RENDER_ERROR(both(std::pair(1, 0)));
}

} // namespace test
