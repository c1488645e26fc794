#include "support.hpp"

#include <chrono>
#include <ctime>

namespace test {

using namespace std::chrono;

#define ALL_FIELDS                                                                                 \
    "%a %A %b %B %C %d %D %e %F %G %h %H %I %j %m %M %n %p %R %S %t %T %u %V %w %y %Y %z %%"

TEST(Date, AgreesWithStrftime) {
    for (std::time_t time = -5'000'000'000; time < 9'000'000'000; time += 1'234'567) {
        std::tm parts{};
        char wanted[256];
        ASSERT_GT(std::strftime(wanted, sizeof wanted, ALL_FIELDS, gmtime_r(&time, &parts)), 0U);
        ASSERT_EQ(STUBBLE("{{$date this '" ALL_FIELDS "'}}")(sys_seconds(seconds(time))), wanted);
    }
}

TEST(Date, TakesTimePointsAndDates) {
    constexpr auto page = STUBBLE_BEARDY("{{ *:date }}|{{ *:date(%b %-d, %H:%M:%S %Z) }}");
    EXPECT_EQ(page(2024y / February / 29), "2024-02-29|Feb 29, 00:00:00 UTC");
    EXPECT_EQ(page(sys_days(2024y / March / 1)), "2024-03-01|Mar 1, 00:00:00 UTC");
    EXPECT_EQ(page(system_clock::time_point(-1ms)), "1969-12-31|Dec 31, 23:59:59 UTC");
    EXPECT_EQ(page(sys_time<duration<double>>(duration<double>(-0.5))),
              "1969-12-31|Dec 31, 23:59:59 UTC");
}

TEST(Date, RefusesWhatIsNoDate) {
    constexpr auto page = STUBBLE("{{$date this}}");
    EXPECT_RENDER_ERROR(page(2023y / February / 29));
    EXPECT_RENDER_ERROR(page(sys_seconds::min()));
    EXPECT_EQ(code_of<steady_clock::time_point>(page), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<sys_days>(STUBBLE("{{$date this '%Q'}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<sys_days>(STUBBLE("{{$date this '%'}}")), error_code::wrong_attribute_type);
}

TEST(Date, ALocalTimeHasNoZone) {
    EXPECT_EQ(code_of<std::chrono::local_seconds>(STUBBLE("{{$date this '%Z'}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<std::chrono::local_days>(STUBBLE("{{$date this '%z'}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(STUBBLE("{{$date this '%F %%Z'}}")(std::chrono::local_seconds{}), "1970-01-01 %Z");
}

TEST(Date, NoOffsetMovesADay) {
    constexpr auto west = STUBBLE("{{$date this '%F %R %z' '-03:00'}}");
    constexpr auto day = std::chrono::year(2025) / 3 / 14;
    EXPECT_EQ(west(day), "2025-03-14 00:00 -0300");
    EXPECT_EQ(west(std::chrono::sys_days(day)), west(day));
    EXPECT_EQ(west("2025-03-14"), west(day));
    EXPECT_EQ(west(std::chrono::sys_seconds(std::chrono::sys_days(day))), "2025-03-13 21:00 -0300");
}

TEST(Date, TakesATimeOfDay) {
    constexpr auto clock = STUBBLE("{{$date this '%T.%3f %-I%p'}}");
    EXPECT_EQ(clock("19:32"), "19:32:00.000 7PM");
    EXPECT_EQ(clock("T073205,25"), "07:32:05.250 7AM");
    EXPECT_EQ(clock(std::chrono::hh_mm_ss(std::chrono::milliseconds(3'723'004))),
              "01:02:03.004 1AM");
    EXPECT_EQ(STUBBLE("{{$date this '%R %z' '-03:00'}}")("01:30+01:00"), "21:30 -0300");
    EXPECT_RENDER_ERROR(clock("24:00"));
    EXPECT_RENDER_ERROR(clock(std::chrono::hh_mm_ss(std::chrono::hours(24))));
    EXPECT_RENDER_ERROR(STUBBLE("{{$date this}}")("07:32"));
    EXPECT_RENDER_ERROR(STUBBLE("{{$date this '%A' 'Z'}}")("07:32Z"));
}

} // namespace test
