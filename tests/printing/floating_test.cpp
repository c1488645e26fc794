#include "support.hpp"

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>

namespace test {

/// JavaScript's layout of the digits that `std::to_chars` finds, written the slow way.
template <class Float>
static std::string reference(Float value) {
    if (!std::isfinite(value) || value == 0)
        return value == 0 ? "0" : std::isnan(value) ? "NaN" : value < 0 ? "-Infinity" : "Infinity";
    char text[64] = {};
    std::to_chars(text, text + 63, std::abs(value), std::chars_format::scientific);
    const std::string_view whole = text;
    std::string digits(whole.substr(0, whole.find('e')));
    std::erase(digits, '.');
    const int point = std::stoi(std::string(whole.substr(whole.find('e') + 1))) + 1;
    const auto place = static_cast<std::size_t>(std::abs(point));
    if (point > 21 || point < -5)
        digits = (digits.size() > 1 ? digits.insert(1, ".") : digits) + (point > 0 ? "e+" : "e") +
                 std::to_string(point - 1);
    else if (point <= 0)
        digits.insert(0, "0." + std::string(place, '0'));
    else if (place >= digits.size())
        digits.resize(place, '0');
    else
        digits.insert(place, ".");
    return value < 0 ? "-" + digits : digits;
}

template <class Float>
static bool agrees(Float value) {
    char text[stubble::detail::max_floating_size];
    const std::string_view written(text, stubble::detail::write_floating(text, value));
    if (written == reference(value))
        return true;
    ADD_FAILURE() << written << " should be " << reference(value);
    return false;
}

template <class Float>
static bool agrees_around(Float value) {
    constexpr Float infinity = std::numeric_limits<Float>::infinity();
    return agrees(value) && agrees(-value) && agrees(std::nextafter(value, infinity)) &&
           agrees(std::nextafter(value, -infinity));
}

TEST(Floating, LaidOutAsInJavaScript) {
    const std::pair<double, const char*> cases[] = {{2, "2"},
                                                    {0.1, "0.1"},
                                                    {100000, "100000"},
                                                    {0.0001, "0.0001"},
                                                    {1e21, "1e+21"},
                                                    {1e20, "100000000000000000000"},
                                                    {1e-7, "1e-7"},
                                                    {1.5e-6, "0.0000015"},
                                                    {-0.0, "0"},
                                                    {-1.25e100, "-1.25e+100"},
                                                    {0.1 + 0.2, "0.30000000000000004"},
                                                    {0x1p64, "18446744073709552000"},
                                                    {5e-324, "5e-324"},
                                                    {std::nan(""), "NaN"},
                                                    {-std::nan(""), "NaN"},
                                                    {-HUGE_VAL, "-Infinity"}};
    for (const auto& [value, text] : cases)
        EXPECT_EQ(printed(value), text);
    EXPECT_EQ(printed(0.1F) + " " + printed(1e10F) + " " + printed(0.1L), "0.1 10000000000 0.1");
}

TEST(Floating, Edges) {
    for (int exponent = -1075; exponent <= 1024; ++exponent)
        ASSERT_TRUE(agrees_around(std::ldexp(1.0, exponent)) &&
                    agrees_around(std::ldexp(1.0F, exponent)));
    for (int exponent = -324; exponent <= 308; ++exponent)
        ASSERT_TRUE(agrees_around(std::pow(10.0, exponent)) &&
                    agrees_around(std::pow(10.0F, static_cast<float>(exponent))));
}

TEST(Floating, MillionsOfSeededValues) {
    std::mt19937_64 random(1);
    for (int round = 0; round != 300'000; ++round) {
        const std::uint64_t bits = random();
        const double decimal =
            static_cast<double>(bits >> (11 + round % 53)) / std::pow(10.0, round % 7);
        ASSERT_TRUE(agrees(std::bit_cast<double>(bits)) &&
                    agrees(std::bit_cast<float>(static_cast<std::uint32_t>(bits))) &&
                    agrees_around(decimal) && agrees_around(static_cast<float>(decimal)));
    }
}

TEST(Floating, RendersInConstantExpressions) {
    EXPECT_CONSTANT(STUBBLE("{{this}}")(0.1 + 0.2) == "0.30000000000000004");
    EXPECT_CONSTANT(STUBBLE("{{this}}")(-1.5e300) == "-1.5e+300");
    EXPECT_CONSTANT(STUBBLE("{{this}}")(0.1F) == "0.1");
    EXPECT_CONSTANT(STUBBLE("{{this}}")(5e-324) == "5e-324");
    EXPECT_CONSTANT(STUBBLE("{{$fixed this 2}}")(2.675) == "2.67");
    EXPECT_CONSTANT(STUBBLE("{{$fixed this 1}}")(1e22) == "10000000000000000000000.0");
    EXPECT_EQ(STUBBLE("{{this}}")(0.1 + 0.2), "0.30000000000000004");
}

} // namespace test
