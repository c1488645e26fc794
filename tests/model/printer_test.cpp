#include "support.hpp"

namespace test {

struct Money {
    int cents;
};
BOOST_DESCRIBE_STRUCT(Money, (), (cents))

struct Point {
    int x;
    int y;
};

struct Bold {
    std::string text;
};

} // namespace test

template <>
struct stubble::printer<test::Money> {
    static std::string print(const test::Money& money) {
        return "<" + std::to_string(money.cents) + "c>";
    }
};

template <>
struct stubble::printer<test::Point> {
    static void print(const test::Point& point, auto& out) {
        out(point.x);
        out("&");
        out(point.y);
    }
};

template <>
struct stubble::printer<test::Bold> {
    static auto print(const test::Bold& bold) { return stubble::raw("<b>" + bold.text + "</b>"); }
};

namespace test {

TEST(Printer, PrintsAndIsEscaped) {
    EXPECT_EQ(printed(Money{5}) + printed(Point{1, 2}), "<5c>1&2");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{v}}{{v.cents}}")(v(std::optional(Money{5}))), "&lt;5c&gt;5");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{v}}")(v(Point{1, 2})), "1&amp;2");
    EXPECT_EQ(STUBBLE("{{v}}").with(stubble::escape::shell)(v(Point{1, 2})), "'1&2'");
}

TEST(Printer, MayReturnRawText) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{v}}")(v(Bold{"x"})), "<b>x</b>");
}

TEST(Printer, ServesHelpersAndBeardyLists) {
    EXPECT_EQ(STUBBLE("{{$pad_left v 6}}")(v(Money{5})), "  <5c>");
    EXPECT_EQ(STUBBLE_BEARDY("{{ v }}")(v(std::vector<Point>{{1, 2}, {3, 4}})), "1&2,3&4");
}

} // namespace test
