#include "support.hpp"

#include <chrono>

namespace test {

TEST(SpellTime, DatesAndTimesAreIso8601) {
    using namespace std::chrono;
    constexpr sys_days day = 2025y / March / 14;
    EXPECT_CONSTANT(STUBBLE("{{this}}")(2025y / March / 14) == "2025-03-14");
    EXPECT_EQ(printed(day), "2025-03-14");
    EXPECT_EQ(printed(day + 9h + 26min), "2025-03-14T09:26:00Z");
    EXPECT_EQ(printed(day + 53s + 7ms), "2025-03-14T00:00:53.007Z");
    EXPECT_EQ(printed(day + 1ns), "2025-03-14T00:00:00.000000001Z");
    EXPECT_EQ(printed(sys_seconds() - 250ms), "1969-12-31T23:59:59.750Z");
    EXPECT_EQ(printed(sys_time<duration<double>>(duration<double>(1.5))),
              "1970-01-01T00:00:01.500000Z");
    EXPECT_EQ(printed(local_days(2025y / March / 14) + 1s), "2025-03-14T00:00:01");
    EXPECT_EQ(STUBBLE("{{$json this}}")(day), R"("2025-03-14")");
    EXPECT_RENDER_ERROR(printed(2025y / February / 30));
    EXPECT_EQ(code_of<steady_clock::time_point>(STUBBLE("{{this}}")), error_code::unprintable);
}

TEST(SpellTime, DurationsHaveTheirUnit) {
    using namespace std::chrono;
    EXPECT_EQ(printed(250ms), "250ms");
    EXPECT_EQ(printed(-3us), "-3µs");
    EXPECT_EQ(printed(1.5s), "1.5s");
    EXPECT_EQ(printed(2min) + printed(3h) + printed(days(4)), "2min3h4d");
    EXPECT_EQ(printed(weeks(1)), "1[604800]s");
    EXPECT_EQ(printed(duration<int, std::ratio<1, 60>>(2)), "2[1/60]s");
}

} // namespace test
