#include "support.hpp"

#include <compare>
#include <cstdint>
#include <limits>
#include <variant>

namespace test {

struct Version {
    int major;
    auto operator<=>(const Version&) const = default;
};

constexpr auto all_six = STUBBLE("{{#if a==b}}={{/if}}{{#if a!=b}}!{{/if}}{{#if a<b}}<{{/if}}"
                                 "{{#if a<=b}}[{{/if}}{{#if a>b}}>{{/if}}{{#if a>=b}}]{{/if}}");

template <class A, class B>
static std::string relations(const A& a, const B& b) {
    return all_six(fields(field<"a">(a), field<"b">(b)));
}

template <class A, class B>
using pair_of = decltype(fields(field<"a">(std::declval<A>()), field<"b">(std::declval<B>())));

TEST(Compare, AllSixOperators) {
    EXPECT_EQ(relations(1, 2), "!<[");
    EXPECT_EQ(relations(2, 2), "=[]");
    EXPECT_EQ(relations(3, 2), "!>]");
}

TEST(Compare, NumbersByValue) {
    EXPECT_EQ(relations(-1, std::numeric_limits<std::uint64_t>::max()), "!<[");
    EXPECT_EQ(relations(1U, -1), "!>]");
    EXPECT_EQ(relations(std::int64_t{9007199254740993}, 9007199254740992.0), "!>]");
    EXPECT_EQ(relations(std::numeric_limits<double>::quiet_NaN(), 1), "!");
}

TEST(Compare, ADecimalLiteralTakesTheTypeItMeets) {
    constexpr auto page =
        STUBBLE("{{#if v == 0.1}}a{{/if}}{{#if 0.1 == v}}b{{/if}}{{#if v > -1.5}}c{{/if}}");
    EXPECT_EQ(page(v(0.1F)) + page(v(0.1)) + page(v(0.1L)) + page(v(0U)), "abcabcabcc");
}

TEST(Compare, TextByContent) {
    const std::string copy = "abc";
    EXPECT_EQ(relations(copy.c_str(), "abc"), "=[]");
    EXPECT_EQ(relations('a', "b"sv), "!<[");
    EXPECT_EQ(STUBBLE("{{#if name=='Ann'}}a{{/if}}{{#if \"B\" > name}}b{{/if}}")(Person{}), "ab");
}

TEST(Compare, BooleansAndEnums) {
    EXPECT_EQ(STUBBLE("{{#if v == true}}a{{/if}}{{#if false != v}}b{{/if}}")(v(true)), "ab");
    EXPECT_EQ(STUBBLE("{{#if role == 'guest'}}a{{/if}}{{#if 'admin' < role}}b{{/if}}{{#if role == "
                      "role}}c{{/if}}")(Person{}),
              "abc");
}

TEST(Compare, UserTypesByTheirOperators) {
    EXPECT_EQ(relations(Version{1}, Version{2}), "!<[");
}

TEST(Compare, NullEqualsOnlyNull) {
    EXPECT_EQ(relations(std::optional<int>(), nullptr), "=[]");
    EXPECT_EQ(relations(std::optional<int>(), 0), "!");
    EXPECT_EQ(relations(std::optional(0), 0), "=[]");
}

TEST(Compare, VariantsByWhatTheyHold) {
    using Cell = std::variant<int, std::string>;
    EXPECT_EQ(relations(Cell(1), 1) + relations(Cell("1"), 1), "=[]!");
}

TEST(Compare, RefusesWhatCannotBeCompared) {
    EXPECT_EQ((code_of<pair_of<std::string, int>>(all_six)), error_code::incomparable);
    EXPECT_EQ((code_of<pair_of<bool, int>>(all_six)), error_code::incomparable);
    EXPECT_EQ((code_of<pair_of<Version, int>>(all_six)), error_code::incomparable);
    EXPECT_EQ((code_of<pair_of<Address, Address>>(all_six)), error_code::incomparable);
    EXPECT_EQ((code_of<pair_of<std::vector<Address>, std::vector<Address>>>(all_six)),
              error_code::incomparable);
    EXPECT_EQ((code_of<pair_of<Role, std::string>>(all_six)), error_code::incomparable);
}

} // namespace test
