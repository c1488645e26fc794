#include "support.hpp"

namespace test {

constexpr auto base = partial<"base">(STUBBLE_MUSTACHE("{{$title}}t{{/title}}{{>foot}}"));
constexpr auto foot = partial<"foot">(STUBBLE_MUSTACHE("{{$notes}}{{$note}}n{{/note}}{{/notes}}"));

TEST(Overrides, OneThatNearlyNamesAnUnfilledSlotIsATypo) {
    constexpr auto page =
        STUBBLE_MUSTACHE("{{<base}}{{$titel}}x{{/titel}}{{/base}}").with(base, foot);
    EXPECT_EQ(message_of(page),
              "line 1, column 13: the layout has no slot `titel`; did you mean `title`?");
    EXPECT_EQ(page.with(stubble::lenient)(), "tn");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{<middle}}{{$titel}}{{/titel}}{{/middle}}")
                          .with(base, foot,
                                partial<"middle">(
                                    STUBBLE_MUSTACHE("{{<base}}{{$title}}m{{/title}}{{/base}}")))),
              error_code::unknown_slot);
}

TEST(Overrides, OtherUnusedOnesAreIgnored) {
    EXPECT_EQ(STUBBLE_MUSTACHE(
                  "{{<base}}{{$other}}x{{/other}}{{$title}}y{{/title}}{{$titles}}z{{/titles}}"
                  "{{$note}}m{{/note}}{{/base}}")
                  .with(base, foot)(),
              "ym");
}

} // namespace test
