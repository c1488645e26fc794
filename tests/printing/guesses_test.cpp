#include "support.hpp"

#include <chrono>

namespace test {

struct Branches : std::vector<Branches> {};
struct MissionClock {
    using duration = std::chrono::seconds;
};

TEST(Guesses, APointerToBytesIsWarnedOf) {
    constexpr std::string_view cure = "for a C string pass a const char*";
    EXPECT_PRED2(has_part, warning_of<with_v<const unsigned char*>>(STUBBLE("{{v}}")), cure);
    EXPECT_PRED2(has_part, warning_of<with_v<std::shared_ptr<char>>>(STUBBLE("{{$uppercase v}}")),
                 cure);
    EXPECT_PRED2(has_part,
                 warning_of<with_v<std::optional<const signed char*>>>(STUBBLE("{{$json this}}")),
                 cure);
    EXPECT_EQ(warning_of<with_v<std::optional<unsigned char>>>(STUBBLE("{{v}}")), "");
}

TEST(Guesses, AClockWhoseStartIsNotKnownIsWarnedOf) {
    EXPECT_PRED2(has_part,
                 warning_of<with_v<std::chrono::time_point<MissionClock>>>(STUBBLE("{{v}}")),
                 "a time since 1970");
    EXPECT_EQ(warning_of<with_v<std::chrono::local_seconds>>(STUBBLE("{{v}}")), "");
}

TEST(Guesses, APlainTreeOfChildrenIsAList) {
    EXPECT_EQ(STUBBLE("{{#if this}}{{$json this}}{{/if}}")(Branches{{{}, {}}}), "[[],[]]");
    EXPECT_EQ(warning_of<Branches>(STUBBLE("{{#if this}}{{$json this}}{{/if}}")), "");
}

} // namespace test
