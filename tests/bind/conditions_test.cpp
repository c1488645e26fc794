#include "support.hpp"

namespace test {

TEST(Conditions, LogicAndPrecedence) {
    constexpr auto page = STUBBLE("{{#if a || b && !c}}x{{/if}}{{#if (a || b) && !(c)}}y{{/if}}");
    const auto with = [&](bool a, bool b, bool c) {
        return page(fields(field<"a">(a), field<"b">(b), field<"c">(c)));
    };
    EXPECT_EQ(with(true, false, true) + "|" + with(false, true, false) + "|" +
                  with(false, true, true),
              "x|xy|");
}

TEST(Conditions, StopEarly) {
    EXPECT_EQ(STUBBLE("{{#if v && (div 1 v) > 0}}a{{/if}}{{#if !v || (div 1 v)}}b{{/if}}")(v(0)),
              "b");
}

} // namespace test
