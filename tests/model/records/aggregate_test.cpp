#include "support.hpp"

#include <any>
#include <array>
#include <atomic>
#include <functional>
#include <variant>

namespace test::aggregates {

struct Item {
    std::string name;
    std::optional<int> left;
};

struct Basket {
    std::vector<Item> items;
    Item best;
    Address home;
};

struct Chain {
    int id;
    std::unique_ptr<Chain> next;
    const Chain* back;
};

struct Needy {
    explicit Needy(int) {}
};

struct Mixed {
    std::any any;
    std::variant<int, std::string> either;
    std::function<int()> call;
    std::array<int, 2> pair;
    std::atomic<int> shared;
    Needy needy;
    const int größe = 3;
};

struct Point {
    int x;
    double y;
};

// clang-format off
struct Wide {
    int a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7, c0, c1, c2, c3, c4, c5, c6, c7,
        d0, d1, d2, d3, d4, d5, d6, d7, e0, e1, e2, e3, e4, e5, e6, e7, f0, f1, f2, f3, f4, f5, f6, f7,
        g0, g1, g2, g3, g4, g5, g6, g7, h0, h1, h2, h3, h4, h5, h6, h7;
};
// clang-format on

namespace {
struct Hidden {
    int secret;
    std::optional<Point> where;
};
} // namespace

TEST(Aggregate, NeedsNoMacro) {
    const Basket basket{{{"Tea", 2}, {"Jam", {}}}, {"Pie", 1}, {"Oslo", 150}};
    EXPECT_EQ(
        STUBBLE("{{#each items}}{{name}}:{{left}} {{/each}}{{best.name}} {{home.city}}")(basket),
        "Tea:2 Jam: Pie Oslo");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#best}}{{name}} {{home.zip}}{{/best}}")(basket), "Pie 150");
    EXPECT_EQ(STUBBLE("{{$json items}}")(basket),
              R"([{"name":"Tea","left":2},{"name":"Jam","left":null}])");
    EXPECT_CONSTANT(STUBBLE("{{x}} {{y}}")(Point{1, 2.5}) == "1 2.5");
}

TEST(Aggregate, MistakesAreStatic) {
    EXPECT_EQ(message_of<Item>(STUBBLE("{{nmae}}")),
              "line 1, column 3: no member `nmae` in test::aggregates::Item; did you mean `name`?");
}

TEST(Aggregate, TakesAwkwardMembers) {
    const Chain chain{1, std::make_unique<Chain>(Chain{2, nullptr, nullptr}), nullptr};
    EXPECT_EQ(STUBBLE("{{$json this}}")(chain),
              R"({"id":1,"next":{"id":2,"next":null,"back":null},"back":null})");
    const Mixed mixed{{}, "v", [] { return 4; }, {5, 6}, 7, Needy(1)};
    EXPECT_EQ(STUBBLE("{{either}}{{call}}{{pair.1}}{{#if shared}}!{{/if}}")(mixed), "v46!");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{größe}}")(mixed), "3");
    Wide wide{};
    wide.a0 = 1;
    wide.e3 = 2;
    wide.h7 = 3;
    EXPECT_EQ(STUBBLE("{{a0}}{{e3}}{{h6}}{{h7}}")(wide), "1203");
}

TEST(Aggregate, MayBeLocalOrWithoutLinkage) {
    struct Local {
        std::string word;
    };
    EXPECT_EQ(STUBBLE("{{word}}")(Local{"here"}), "here");
    EXPECT_EQ(STUBBLE("{{secret}}{{where.x}}")(Hidden{1, Point{2, 0}}), "12");
}

struct Derived : Point {
    int a;
};
struct OnlyBase : Point {};
struct Array {
    int a;
    char text[4];
};
struct ArrayOfOne {
    int a;
    int one[1];
};
struct Bits {
    int a;
    unsigned flag : 1;
};
struct Reference {
    int a;
    int& other;
};
struct ConstReference {
    int a;
    const std::string& other;
};
struct Anonymous {
    int a;
    union {
        int b;
        float c;
    };
};
struct [[gnu::packed]] Packed {
    char c;
    int a;
};
struct TooWide {
    int a;
    int many[70];
};

template <class T>
constexpr bool is_refused = code_of<T>(STUBBLE("{{a}}")) == error_code::not_described;

TEST(Aggregate, WhatCannotBeReflectedIsRefused) {
    EXPECT_TRUE(is_refused<Derived>);
    EXPECT_TRUE(is_refused<OnlyBase>);
    EXPECT_TRUE(is_refused<Array>);
    EXPECT_TRUE(is_refused<ArrayOfOne>);
    EXPECT_TRUE(is_refused<Bits>);
    EXPECT_TRUE(is_refused<Reference>);
    EXPECT_TRUE(is_refused<ConstReference>);
    EXPECT_TRUE(is_refused<Anonymous>);
    EXPECT_TRUE(is_refused<Packed>);
    EXPECT_TRUE(is_refused<TooWide>);
    EXPECT_NE(message_of<with_v<std::vector<Array>>>(STUBBLE("{{$json this}}"))
                  .find("write BOOST_DESCRIBE_STRUCT(Array, (), ("),
              std::string_view::npos);
}

struct Partly {
    int shown;
    int kept_back;
};
BOOST_DESCRIBE_STRUCT(Partly, (), (shown))

struct OnUndescribed : Point {
    int own;
};
BOOST_DESCRIBE_STRUCT(OnUndescribed, (Point), (own))

struct Printed {
    int cents;
};

struct Bold {
    int unused;
    std::string operator()(auto body) const { return "*" + body() + "*"; }
};

} // namespace test::aggregates

template <>
struct stubble::printer<test::aggregates::Printed> {
    static int print(const test::aggregates::Printed& value) { return value.cents; }
};

namespace test::aggregates {

TEST(Aggregate, AnyOtherMeaningWins) {
    constexpr auto json = STUBBLE("{{$json this}}");
    EXPECT_EQ(json(Partly{1, 2}), R"({"shown":1})");
    EXPECT_EQ(json(OnUndescribed{{1, 2}, 3}), R"({"own":3})");
    EXPECT_EQ(json(Printed{5}), R"("5")");
    EXPECT_EQ(json(std::array{1, 2}), "[1,2]");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#v}}x{{/v}}")(v(Bold{})), "*x*");
}

} // namespace test::aggregates
