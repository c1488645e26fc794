#include "support.hpp"

#include <cstdlib>
#include <random>

namespace test {

using stubble::detail::classify_numeral;
using stubble::detail::numeral_form;
using stubble::detail::read_decimal;

TEST(Numeral, Forms) {
    for (const char* text : {"0", "-1", "18446744073709551615", "-9223372036854775808"})
        EXPECT_EQ(classify_numeral(text), numeral_form::integer) << text;
    EXPECT_EQ(classify_numeral("-0.50"), numeral_form::decimal);
    for (const char* text : {"", "-", "1.", ".5", "1e5", "1.2.3", "+1", "18446744073709551616",
                             "-9223372036854775809"})
        EXPECT_EQ(classify_numeral(text), numeral_form::none) << text;
}

TEST(Numeral, DecimalsRoundAsTheCLibraryDoes) {
    std::vector<std::string> texts = {"0.0",
                                      "16777217.0",
                                      "16777219.0",
                                      "9007199254740993.0",
                                      "0." + repeated("0", 44) + "1",
                                      repeated("9", 60) + ".0"};
    std::mt19937_64 random(1);
    while (texts.size() != 2000)
        texts.push_back(std::to_string(random() >> (random() % 64)) + "." +
                        repeated("0", random() % 4) + std::to_string(random() >> (random() % 64)));
    for (const std::string& text : texts) {
        ASSERT_EQ(read_decimal<double>(text), std::strtod(text.c_str(), nullptr)) << text;
        ASSERT_EQ(read_decimal<float>(text), std::strtof(text.c_str(), nullptr)) << text;
        ASSERT_EQ(read_decimal<long double>(text), std::strtold(text.c_str(), nullptr)) << text;
    }
}

} // namespace test
