#include "support.hpp"

#include <cstdint>
#include <limits>
#include <random>

namespace test {

template <class T>
static void expect_ends() {
    for (const T value : {std::numeric_limits<T>::min(), std::numeric_limits<T>::max()})
        EXPECT_EQ(printed(value), std::to_string(value));
}

TEST(Integers, EndsOfEachType) {
    expect_ends<std::int8_t>();
    expect_ends<std::uint8_t>();
    expect_ends<short>();
    expect_ends<unsigned short>();
    expect_ends<int>();
    expect_ends<unsigned>();
    expect_ends<long long>();
    expect_ends<unsigned long long>();
}

TEST(Integers, EveryWidth) {
    for (int value = -2000; value != 20'000; ++value)
        ASSERT_EQ(printed(value), std::to_string(value));
    std::uint64_t power = 1;
    for (int digits = 1; digits != 20; ++digits, power *= 10)
        for (const std::uint64_t value : {power * 10 - 1, power * 10, power * 10 + 1})
            ASSERT_EQ(printed(value), std::to_string(value));
    std::mt19937_64 random(1);
    for (int round = 0; round != 100'000; ++round) {
        const std::int64_t value = static_cast<std::int64_t>(random()) >> (round % 64);
        ASSERT_EQ(printed(value), std::to_string(value));
    }
}

#ifdef STUBBLE_PORTABLE
TEST(Integers, WideOnesAreRefused) {
    __extension__ using wide = __int128;
    EXPECT_EQ(code_of<wide>(STUBBLE("{{this}}")), error_code::unprintable);
}
#else
TEST(Integers, Wide) {
    __extension__ using wide = __int128;
    __extension__ using unsigned_wide = unsigned __int128;
    EXPECT_EQ(printed(~unsigned_wide{0}), "340282366920938463463374607431768211455");
    EXPECT_EQ(printed(static_cast<wide>(unsigned_wide{1} << 127U)),
              "-170141183460469231731687303715884105728");
    EXPECT_EQ(printed(wide{-5}), "-5");
}
#endif

} // namespace test
