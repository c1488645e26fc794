#include "support.hpp"

#include <stubble/platform/builtins.hpp>

#include <cmath>
#include <limits>

namespace test {

TEST(Builtins, TheRemainderIsThatOfFmod) {
    using limits = std::numeric_limits<double>;
    const double values[] = {0,
                             0.1,
                             -0.3,
                             1,
                             -2,
                             7.5,
                             1e300,
                             limits::max(),
                             limits::denorm_min() * 3,
                             limits::infinity(),
                             limits::quiet_NaN()};
    for (const double left : values)
        for (const double right : values) {
            const double found = stubble::detail::float_remainder(left, right);
            if (std::isnan(std::fmod(left, right)))
                EXPECT_TRUE(std::isnan(found));
            else
                EXPECT_EQ(found, std::fmod(left, right)) << left << ' ' << right;
        }
}

TEST(Builtins, BitsAndBytes) {
    EXPECT_EQ(stubble::detail::reverse_bytes(0x0102030405060708), 0x0807060504030201U);
    EXPECT_EQ(stubble::detail::trailing_zeros(0x0100000000000000), 56U);
    EXPECT_EQ(stubble::detail::leading_zeros(0x0100000000000000), 7U);
}

} // namespace test
