#include "support.hpp"

#include <forward_list>
#include <tuple>
#include <unordered_map>

namespace test {

TEST(ListHelpers, Split) {
    constexpr auto page =
        STUBBLE("{{#each (split v)}}[{{this}}]{{/each}} {{#each (split v '')}}[{{this}}]{{/each}}");
    EXPECT_EQ(page(v("ё,,"s)), "[ё][][] [ё][,][,]");
    EXPECT_EQ(page(v(""s)), "[] ");
    EXPECT_EQ(STUBBLE_BEARDY("{% v:split(--) %}{{ #- }}{{ * }}{% . %}")(v("a--b")), "-2a-1b");
}

TEST(ListHelpers, Join) {
    EXPECT_EQ(STUBBLE("{{$join scores}} {{$join scores ' & '}} {{$join age '-'}}[{{$join none}}]")(
                  Person{}),
              "1,2,3 1 & 2 & 3 30[]");
    EXPECT_EQ(code_of(STUBBLE("{{$join trips}}")), error_code::wrong_attribute_type);
}

TEST(ListHelpers, ListAndEmpty) {
    EXPECT_EQ(STUBBLE_BEARDY("{% v:list %}[{{ * }}]{% . %}{{ v:empty }}")(v(0)), "[0]false");
    EXPECT_EQ(STUBBLE_BEARDY("{{ scores:list }} {{ scores:empty }} {{ none:empty }}")(Person{}),
              "1,2,3 false true");
    EXPECT_EQ(STUBBLE_BEARDY("{{ v:empty }}")(v("")) + STUBBLE_MUSTACHE("{{empty(v)}}")(v("")),
              "falsetrue");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{empty(stock)}} {{empty(none)}}")(Person{}), "false true");
}

TEST(ListHelpers, CountFirstAndLast) {
    constexpr auto page = STUBBLE_MUSTACHE("{{count(.)}}:{{first(.)}}{{last(.)}} ");
    EXPECT_EQ(page(std::vector{1, 2, 3}) + page(std::forward_list{4, 5}) +
                  page(std::vector<int>()) + page(std::tuple(6, "x")),
              "3:13 2:45 0: 2:6x ");
    EXPECT_EQ(
        STUBBLE_MUSTACHE("{{count(stock)}}{{count(name)}}{{#last(trips)}}{{city}}{{/last(trips)}}")(
            Person{}),
        "23Riga");
}

TEST(ListHelpers, Reversed) {
    constexpr auto page = STUBBLE_BEARDY("{{ *:reversed }} ");
    EXPECT_EQ(page(std::vector{1, 2, 3}) + page(std::forward_list{4, 5}) +
                  page(std::vector{true, false}),
              "3,2,1 5,4 false,true ");
    EXPECT_EQ(page("aё😀\xFF"s), "\xFF😀ёa ");
}

TEST(ListHelpers, Sorted) {
    EXPECT_EQ(STUBBLE_BEARDY("{{ *:sorted }}")(std::vector{5, 10, -1, 3, 3, 0, 7}),
              "-1,0,3,3,5,7,10");
    EXPECT_EQ(STUBBLE_BEARDY("{{ *:sorted }}")(std::vector{"b", "a", "B"}), "B,a,b");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#sorted(.)}}{{key}}{{value}}{{/sorted(.)}}")(
                  std::unordered_map<std::string, int>{{"b", 1}, {"c", 0}, {"a", 2}}),
              "a2b1c0");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{#sorted(trips)}}{{/sorted(trips)}}")),
              error_code::wrong_attribute_type);
}

TEST(ListHelpers, Enumerated) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#enumerated(stock)}}{{key}}={{value}};{{/enumerated(stock)}}")(
                  Person{}),
              "a=1;b=2;");
}

} // namespace test
