#include "support.hpp"

#include <chrono>
#include <ctime>

namespace test {

TEST(Date, ReadsIso8601) {
    constexpr auto page = STUBBLE("{{$date this '%F %T.%3f'}}");
    EXPECT_EQ(page("2025-03-14"), "2025-03-14 00:00:00.000");
    EXPECT_EQ(page("20240229T092653,25Z"), "2024-02-29 09:26:53.250");
    EXPECT_EQ(
        STUBBLE("{{$date this '%R %z'}} {{$date this '%d %R' '-03:30'}}")("2025-03-14T01:00+02:00"),
        "01:00 +0200 13 19:30");
    for (const char* bad : {"2025-02-29", "2025-3-14", "2025-03-14T24:00", "2025-03-14 x", ""})
        EXPECT_RENDER_ERROR(page(bad));
#ifdef __cpp_exceptions
    EXPECT_TRUE(has_part(outcome(page, "tomorrow"), "`tomorrow` is no date"));
#endif
}

TEST(Date, TakesUnixTimeAndBrokenDownTime) {
    EXPECT_EQ(STUBBLE("{{$date (from_unix this) '%F %T.%f' '+05:45'}}")(1741944413.5),
              "2025-03-14 15:11:53.500000");
    std::tm time{};
    time.tm_year = 125;
    time.tm_mon = 2;
    time.tm_mday = 14;
    EXPECT_EQ(STUBBLE("{{$date this '%a %F'}}")(time), "Fri 2025-03-14");
    EXPECT_EQ(code_of<int>(STUBBLE("{{$date (from_unix this) '%F' '25:00'}}")),
              error_code::wrong_attribute_type);
}

#if __cpp_lib_chrono >= 201907L
TEST(Date, TakesAZonedTime) {
    const std::chrono::zoned_time noon("Europe/Oslo",
                                       std::chrono::sys_seconds(std::chrono::seconds(1741950000)));
    EXPECT_EQ(STUBBLE("{{$date this '%R %z %Z'}}")(noon), "12:00 +0100 CET");
}
#endif

} // namespace test
