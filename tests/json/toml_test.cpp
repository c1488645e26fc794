#include <stubble/toml.hpp>

#include "support.hpp"

namespace test {

TEST(Toml, TablesArraysAndDates) {
    const toml::table file = toml::parse("ports = [80, 443]\n[built]\nday = 2025-03-14\nat = "
                                         "2025-03-14T09:26:53.25-03:30\nnoon = 12:00:00");
    EXPECT_EQ(
        STUBBLE("{{$json this}}")(file),
        R"({"built":{"at":"2025-03-14T09:26:53.25-03:30","day":"2025-03-14","noon":"12:00:00"},"ports":[80,443]})");
    EXPECT_EQ(STUBBLE("{{$sum this}}")(file["ports"]) + printed(file["none"]) +
                  printed(toml::date(2025, 1, 2)),
              "5232025-01-02");
    EXPECT_EQ(STUBBLE("{{$date built.day '%-d %B'}}, {{$date built.at '%R %z'}}")(file),
              "14 March, 09:26 -0330");
}

TEST(Toml, DateTakesATimeOfDay) {
    EXPECT_EQ(STUBBLE("{{$date t '%H:%M %3f'}}")(toml::parse("t = 07:32:00.25")), "07:32 250");
}

} // namespace test
