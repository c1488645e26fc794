#include "support.hpp"

namespace test {

TEST(Choose, ComputesOnlyWhatItChooses) {
    constexpr auto share = STUBBLE("{{$choose (this != 0) (div 6 this) 'none'}}");
    EXPECT_EQ(share(0) + share(3), "none2");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{choose(age, name, 1)}}")(Person{}), "Ann");
    EXPECT_EQ(code_of(STUBBLE("{{$choose 1 2 nmae}}")), error_code::unknown_member);
    EXPECT_EQ(code_of(STUBBLE("{{$choose 1 2}}")), error_code::wrong_attribute_count);
}

TEST(Null, IsALiteralUnlessAMemberHasThatName) {
    EXPECT_EQ(
        STUBBLE("{{$concat name null work.city '!' age}}{{#if work == null}}.{{/if}}")(Person{}),
        "Ann!30.");
    EXPECT_EQ(STUBBLE("{{null}}")(fields(field<"null">(1))), "1");
}

} // namespace test
