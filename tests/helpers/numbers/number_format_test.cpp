#include "support.hpp"

#include <cstdint>
#include <cstdio>
#include <limits>
#include <random>

namespace test {

TEST(NumberFormat, FixedRoundsAsPrintfDoes) {
    constexpr auto page = STUBBLE("{{$fixed first second}}");
    std::vector<double> values{0.125, 0.375, 2.5, 1.005, -0.001, -0.0, 0, 1e300};
    std::mt19937_64 random(1);
    while (values.size() != 20'000)
        values.push_back(static_cast<double>(random() >> (10 + random() % 54)) /
                         (random() % 2 != 0 ? 1000 : 7));
    for (const double value : values)
        for (int decimals = 0; decimals != 6; ++decimals) {
            char wanted[400];
            ASSERT_GT(std::snprintf(wanted, sizeof wanted, "%.*f", decimals, value), 0);
            ASSERT_EQ(page(std::pair(value, decimals)), wanted);
        }
    EXPECT_EQ(page(std::pair(std::numeric_limits<std::int64_t>::max(), 2)) + " " +
                  page(std::pair(0.1F, 10)),
              "9223372036854775807.00 0.1000000015");
    EXPECT_RENDER_ERROR(page(std::pair(1.0, 101)));
    EXPECT_EQ(code_of(STUBBLE("{{$fixed age -1}}")), error_code::wrong_attribute_type);
}

TEST(NumberFormat, Thousands) {
    constexpr auto page = STUBBLE("{{$thousands this}}|{{$thousands (fixed this 2) \"\u202F\"}} ");
    EXPECT_EQ(page(0) + page(999) + page(-1000), "0|0.00 999|999.00 -1,000|-1\u202F000.00 ");
    EXPECT_EQ(page(1234567.1234), "1,234,567.1234|1\u202F234\u202F567.12 ");
}

TEST(Thousands, TakesADecimalMark) {
    EXPECT_EQ(STUBBLE("{{$thousands (fixed this 2) '.' ','}} {{$thousands (fixed this 2) '.'}} "
                      "{{$thousands this ' ' ','}}")(-1234.5),
              "-1.234,50 -1.234,50 -1 234,5");
}

} // namespace test
