#include "support.hpp"

#include <limits>

namespace test {

TEST(Series, Range) {
    EXPECT_EQ(STUBBLE("{{$json (range 1 4)}}{{$json (range 2)}}{{$json (range 4 1)}}{{$json (range "
                      "5 0 -2)}}")(),
              "[1,2,3][0,1][][5,3,1]");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#range(1, 3)}}{{.}}{{/range(1, 3)}}")(), "12");
    EXPECT_EQ(
        STUBBLE("{{$join (range (sub this 1) this 5)}}")(std::numeric_limits<long long>::max()),
        "9223372036854775806");
    EXPECT_EQ(code_of(STUBBLE("{{$json (range 1 2 0)}}")), error_code::wrong_attribute_type);
}

TEST(Series, Sum) {
    EXPECT_EQ(STUBBLE("{{$sum scores}} {{$sum none}} {{$sum trips 'zip'}}")(Person{}), "6 0 3");
    EXPECT_EQ(STUBBLE("{{$sum this}}")(std::vector<std::optional<double>>{1.5, {}, 1}), "2.5");
    EXPECT_EQ(code_of(STUBBLE("{{$sum trips 'city'}}")), error_code::wrong_attribute_type);
    EXPECT_RENDER_ERROR(
        STUBBLE("{{$sum this}}")(std::vector{std::numeric_limits<long long>::max(), 1LL}));
}

TEST(Series, ExtremesAndMagnitude) {
    EXPECT_EQ(
        STUBBLE("{{$min age 2.5}} {{$max age 2.5}} {{$min name 'B'}} {{$abs -1.5}}")(Person{}),
        "2.5 30 Ann 1.5");
    EXPECT_EQ(STUBBLE("{{$abs this}}")(std::numeric_limits<long long>::min()),
              "9223372036854775808");
}

} // namespace test
