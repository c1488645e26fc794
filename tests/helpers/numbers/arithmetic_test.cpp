#include "support.hpp"

#include <cstdint>
#include <limits>

namespace test {

using limits = std::numeric_limits<std::int64_t>;

TEST(Arithmetic, FiveOperations) {
    constexpr auto page = STUBBLE_BEARDY("{{ *:add(2) }} {{ *:sub(10) }} {{ *:mul(-3) }} {{ "
                                         "*:div(2) }} {{ *:mod(3) }} {{ *:add( 0.5 ) }}");
    EXPECT_EQ(page(7), "9 -3 -21 3.5 1 7.5");
    EXPECT_EQ(page(-8), "-6 -18 24 -4 -2 -7.5");
    EXPECT_EQ(page(std::size_t{4}), "6 -6 -12 2 1 4.5");
    EXPECT_EQ(page(-4.5), "-2.5 -14.5 13.5 -2.25 -1.5 -4");
    EXPECT_EQ(STUBBLE("{{$add this 1}}")(0.1F), "1.1");
}

TEST(Arithmetic, ByOneAndTests) {
    constexpr auto page =
        STUBBLE_MUSTACHE("{{plusone(.)}} {{minusone(.)}} {{even(.)}} {{odd(.)}} {{equalzero(.)}}");
    EXPECT_EQ(page(0U), "1 -1 true false true");
    EXPECT_EQ(page(-3), "-2 -4 false true false");
    EXPECT_EQ(page(-1.5), "-0.5 -2.5 false false false");
}

TEST(Arithmetic, UsesAllOfSixtyFourBits) {
    EXPECT_EQ(STUBBLE("{{$add this 1}}")(std::numeric_limits<int>::max()), "2147483648");
    EXPECT_EQ(STUBBLE("{{$sub this 1}}")(~std::uint64_t{0}), "18446744073709551614");
    EXPECT_EQ(STUBBLE("{{$mod this -1}} {{$div this 1}}")(limits::min()), "0 -9223372036854775808");
}

TEST(Arithmetic, OverflowAndZeroDivisorsAreErrors) {
    EXPECT_RENDER_ERROR(STUBBLE("{{$add this 1}}")(limits::max()));
    EXPECT_RENDER_ERROR(STUBBLE("{{$add this 1}}")(~std::uint64_t{0}));
    EXPECT_RENDER_ERROR(STUBBLE("{{$sub this 1}}")(limits::min()));
    EXPECT_RENDER_ERROR(STUBBLE("{{$mul this 2}}")(limits::max()));
    EXPECT_RENDER_ERROR(STUBBLE("{{$div this -1}}")(limits::min()));
    EXPECT_RENDER_ERROR(STUBBLE("{{$div 1 this}}")(0.0));
    EXPECT_RENDER_ERROR(STUBBLE("{{$mod 1 this}}")(0));
}

TEST(Arithmetic, IsTyped) {
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{{ age:mod(0) }}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$div age 0.0}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{{ age:add(x) }}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{{ name:add(1) }}")), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{{ age:add }}")), error_code::wrong_attribute_count);
}

} // namespace test
