#include "support.hpp"

#include <limits>

namespace test {

TEST(Sum, FloatsCountAsTheyPrint) {
    constexpr auto total = STUBBLE("{{$sum this}}");
    EXPECT_EQ(total(std::vector{19.99F}) + " " + total(std::vector{0.1F, 0.2F}) + " " +
                  total(std::vector{1e6F, 0.01F}),
              "19.99 0.3 1000000.01");
    EXPECT_EQ(STUBBLE("{{$mul first second}} {{$add second 0.1}}")(std::pair(123'456'789LL, 1.0F)),
              "123456789 1.1");
    EXPECT_EQ(STUBBLE("{{$add first second}}")(std::pair(19.99F, 0.0)), "19.99");
}

TEST(Sum, OverflowsOnlyIfTheResultDoesNotFit) {
    constexpr auto total = STUBBLE("{{$sum this}}");
    constexpr long long most = std::numeric_limits<long long>::max();
    EXPECT_EQ(total(std::vector{1ULL << 63U, 1ULL}), "9223372036854775809");
    EXPECT_EQ(total(std::vector{most, most, -most, -most, -1LL}), "-1");
    EXPECT_RENDER_ERROR(total(std::vector{1ULL << 63U, 1ULL << 63U}));
    EXPECT_RENDER_ERROR(total(std::vector{most, 1LL}));
}

TEST(Sum, FollowsAPath) {
    EXPECT_EQ(STUBBLE("{{$sum this 'home.zip'}} {{$sum this 'work.zip'}}")(std::vector<Person>(2)),
              "300 0");
    EXPECT_EQ(
        STUBBLE("{{$sum this 'a.b'}}")(std::vector<std::map<std::string, int>>{{{"a.b", 2}}, {}}),
        "2");
}

} // namespace test
