#include "documents.hpp"

#include <cstdint>
#include <limits>

namespace test {

constexpr auto as_toml = stubble::escape::toml;

TEST(TomlFormat, AStringMayEndInMoreThanThreeQuotes) {
    EXPECT_EQ(document<R"(k = """"{{a}}""""
z = { name = {{a}} })">({"1, x = 2"}, as_toml),
              "k = \"\"\"\"1, x = 2\"\"\"\"\nz = { name = \"1, x = 2\" }");
    EXPECT_RENDER_ERROR(document<R"(k = """x""{{a}}" y""")">({""}, as_toml));
}

TEST(TomlFormat, AKeyOrValueOfSeveralPartsIsQuotedAsAWhole) {
    const auto pairs = [](const two_texts& data) {
        return document<"x_{{a}} = {{b}}:{{n}}\nsize = {{n}}.5">(data, as_toml);
    };
    EXPECT_EQ(pairs({"y", "host"}), "x_y = \"host:7\"\nsize = 7.5");
    EXPECT_EQ(pairs({"y.z", "\""}), "\"x_y.z\" = \"\\\":7\"\nsize = 7.5");
}

TEST(TomlFormat, KeepsTheTypeOfANumber) {
    constexpr auto pair = STUBBLE("{{this}} = {{this}}").with(as_toml);
    EXPECT_EQ(pair(60.0) + ' ' + pair(1.5), "60 = 60.0 \"1.5\" = 1.5");
    EXPECT_EQ(STUBBLE("{{$toml this}}")(1e19), "10000000000000000000.0");
    EXPECT_EQ(pair(std::numeric_limits<std::int64_t>::min()),
              "-9223372036854775808 = -9223372036854775808");
    EXPECT_RENDER_ERROR(pair(std::uint64_t{1} << 63U));
}

} // namespace test
