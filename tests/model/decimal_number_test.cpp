#include "support.hpp"

#include <limits>

namespace test {

struct Euros {
    long long cents;
};

} // namespace test

template <>
struct stubble::adapter<test::Euros> {
    static constexpr decimal_number view(const test::Euros& money) { return {money.cents, 2}; }
};

namespace test {

using stubble::decimal_number;

TEST(DecimalNumber, IsReadFromText) {
    const std::pair<const char*, const char*> cases[] = {
        {"-012.50", "-12.50"}, {"+.5", "0.5"},        {"-0.0", "0.0"},
        {"1.5e3", "1500"},     {"1.234E+1", "12.34"}, {"12e-4", "0.0012"}};
    for (const auto& [text, expected] : cases)
        EXPECT_EQ(printed(decimal_number(text)), expected);
    for (const char* text : {"", "-", ".", "1.2.3", "1e", "1,5", "1e999999"})
        EXPECT_RENDER_ERROR(decimal_number(text));
}

TEST(DecimalNumber, IsANumberToTheHelpers) {
    EXPECT_EQ(
        STUBBLE("{{this}} {{$thousands (fixed this 1)}} {{$json this}} {{$abs this}}")(
            Euros{-900'719'925'474'099'395}),
        "-9007199254740993.95 -9,007,199,254,740,994.0 -9007199254740993.95 9007199254740993.95");
    EXPECT_EQ(
        STUBBLE("{{$sum this}} {{$mul this.0 0.19}} {{$sub this.0 1}} {{$join (sorted this)}}")(
            std::vector<Euros>{{20}, {10}, {-5}}),
        "0.25 0.0380 -0.80 -0.05,0.10,0.20");
    EXPECT_EQ(STUBBLE("{{this}}").with(stubble::escape::csv)(Euros{-1250}), "-12.50");
    EXPECT_EQ(code_of<Euros>(STUBBLE("{{$div this 3}}")), error_code::wrong_attribute_type);
}

TEST(DecimalNumber, RoundsTiesToEven) {
    for (const auto& [text, expected] : {std::pair("2.665", "2.66"),
                                         {"2.675", "2.68"},
                                         {"-9.9951", "-10.00"},
                                         {"0.0049", "0.00"},
                                         {"3", "3.00"}})
        EXPECT_EQ(STUBBLE("{{$fixed this 2}}")(decimal_number(text)), expected);
}

TEST(DecimalNumber, IsComparedExactly) {
    EXPECT_EQ(STUBBLE("{{#if this > 9007199254740993.01}}a{{/if}}{{#if this == "
                      "9007199254740993.020}}b{{/if}}{{#if this < 9007199254740994}}c{{/if}}")(
                  Euros{900'719'925'474'099'302}),
              "abc");
    constexpr auto less = STUBBLE("{{#if first}}{{$bool (first < second)}}{{/if}}");
    EXPECT_EQ(less(std::pair(Euros{10}, 0.1)) +
                  less(std::pair(Euros{10}, std::numeric_limits<double>::infinity())) +
                  less(std::pair(Euros{0}, 1.0)),
              "falsetrue");
}

} // namespace test
