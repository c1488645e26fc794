#include "support.hpp"

#include <array>
#include <forward_list>
#include <iterator>
#include <set>
#include <sstream>
#include <tuple>
#include <unordered_map>

#include <ranges>

namespace test {

constexpr auto joined = STUBBLE("{{#each this}}{{this}}{{#if !@last}},{{/if}}{{else}}-{{/each}}");

TEST(Lists, Containers) {
    const int array[] = {1, 2};
    EXPECT_EQ(joined(array), "1,2");
    EXPECT_EQ(joined(std::array{1, 2}), "1,2");
    EXPECT_EQ(joined(std::set{2, 1}), "1,2");
    EXPECT_EQ(joined(std::forward_list{1, 2}), "1,2");
    EXPECT_EQ(joined(std::forward_list<int>{}), "-");
    EXPECT_EQ(joined(std::vector{true, false}), "true,false");
    EXPECT_EQ(joined(std::tuple(1, "a", 0.5)), "1,a,0.5");
    EXPECT_EQ(joined(std::tuple()), "-");
}

TEST(Lists, Views) {
    const std::vector numbers{1, 2, 3, 4};
    EXPECT_EQ(joined(std::views::iota(1, 4)), "1,2,3");
    EXPECT_EQ(joined(numbers | std::views::filter([](int n) { return n % 2 != 0; }) |
                     std::views::transform([](int n) { return std::to_string(n); })),
              "1,3");
}

TEST(Lists, SinglePassRangesAreReadOnce) {
    const auto from_stream = [](const auto& page) {
        std::istringstream words("a b c");
        return page(std::views::istream<std::string>(words));
    };
    EXPECT_EQ(from_stream(STUBBLE("{{#each this}}{{@index}}{{this}}{{/each}}")), "0a1b2c");
    EXPECT_EQ(from_stream(joined), "a,b,c");
    EXPECT_EQ(from_stream(STUBBLE_BEARDY("{% * %}{{ #- }}{{ * }}{% . %}")), "-3a-2b-1c");
    EXPECT_EQ(
        from_stream(
            STUBBLE("{{#each this}}{{> p}}{{/each}}").with(partial<"p">(STUBBLE("{{@last}} ")))),
        "false false true ");
}

/// Enough for a range-based `for`, and no more.
struct Countdown {
    struct Step {
        int left;

        int operator*() const { return left; }
        void operator++() { --left; }
        bool operator!=(const Step& other) const { return left != other.left; }
    };

    int from;

    Step begin() const { return {from}; }
    static Step end() { return {0}; }
};

TEST(Lists, AnythingThatAForLoopWalks) {
    EXPECT_EQ(joined(Countdown{3}) + joined(Countdown{0}), "3,2,1-");
    EXPECT_EQ(STUBBLE_BEARDY("{{ *:sorted }} {{ *:last }} {{ *.1 }}")(Countdown{3}), "1,2,3 1 2");
}

TEST(Lists, Indexes) {
    const auto data = fields(field<"rows">(std::vector<std::vector<int>>{{1}, {2, 3}}),
                             field<"pair">(std::tuple(4, "x")), field<"set">(std::set{5, 6}));
    EXPECT_EQ(
        STUBBLE_BEARDY(
            "{{ rows.1.0 }}[{{ rows.2.0 }}]{{ pair.1 }}[{{ pair.2 }}]{{ set.1 }}[{{ set.2 }}]")(
            data),
        "2[]x[]6[]");
}

TEST(Maps, TextKeysAreNames) {
    constexpr auto page = STUBBLE("{{a}}[{{b}}]{{a_name_too_long_for_a_short_string}}");
    EXPECT_EQ(page(std::map<std::string, int>{{"a", 1}, {"a_name_too_long_for_a_short_string", 2}}),
              "1[]2");
    EXPECT_EQ(page(std::map<std::string, int, std::less<>>{{"a", 1}}), "1[]");
    EXPECT_EQ(page(std::unordered_map<std::string_view, int>{{"a", 1}}), "1[]");
    EXPECT_EQ(page(std::map<const char*, int>{{"a", 1}}), "1[]");

    std::unordered_map<std::string, int> large{{"a_name_too_long_for_a_short_string", 2}};
    while (large.size() != 100)
        large.emplace(std::to_string(large.size()), 0);
    EXPECT_EQ(page(large), "[]2");
}

TEST(Maps, EachWalksValuesWithAnyKeys) {
    const std::map<int, Address> places{{1, {"Oslo"}}, {2, {"Rome"}}};
    EXPECT_EQ(STUBBLE("{{#each this}}{{@index}}:{{@key}}={{city}} {{/each}}")(places),
              "0:1=Oslo 1:2=Rome ");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#.}}{{key}}={{value.city}} {{/.}}")(places), "1=Oslo 2=Rome ");
}

} // namespace test
