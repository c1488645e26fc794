#include "support.hpp"

#include <stubble/platform/integers.hpp>

#include <cstdint>
#include <limits>

namespace test {

__extension__ using exact = __int128;

template <class T>
static std::vector<T> edges_of() {
    constexpr T most = std::numeric_limits<T>::max();
    constexpr T least = std::numeric_limits<T>::min();
    return {0, 1, 2, static_cast<T>(-1), most, most - 1, most / 2, most / 2 + 1, least, least + 1};
}

template <class Result>
static void expect_exact(bool overflowed, Result stored, exact wanted) {
    ASSERT_EQ(overflowed, wanted < std::numeric_limits<Result>::min() ||
                              wanted > std::numeric_limits<Result>::max());
    ASSERT_TRUE(overflowed || stored == wanted);
}

template <class Left, class Right, class Result>
static void compare_with_exact() {
    using namespace stubble::detail;
    for (const Left left : edges_of<Left>())
        for (const Right right : edges_of<Right>()) {
            Result stored{};
            bool overflowed = sum_overflows(left, right, stored);
            expect_exact(overflowed, stored, exact{left} + right);
            overflowed = difference_overflows(left, right, stored);
            expect_exact(overflowed, stored, exact{left} - right);
            overflowed = product_overflows(left, right, stored);
            expect_exact(overflowed, stored, exact{left} * right);
        }
}

TEST(Overflow, IsToldForAnyMixOfTypes) {
    compare_with_exact<std::int64_t, std::int64_t, std::int64_t>();
    compare_with_exact<std::int64_t, std::uint64_t, std::uint64_t>();
    compare_with_exact<std::uint64_t, std::int32_t, std::int64_t>();
    compare_with_exact<std::int32_t, std::uint32_t, std::int16_t>();
    compare_with_exact<std::int16_t, std::int16_t, std::uint8_t>();
}

TEST(Overflow, AWideProductHasAllItsBits) {
    constexpr auto product = stubble::detail::multiply_wide(~0ULL, 0xFFFFFFFF00000003);
    EXPECT_EQ(product.high, 0xFFFFFFFF00000002);
    EXPECT_EQ(product.low, 0x00000000FFFFFFFDU);
}

} // namespace test
