#include "support.hpp"

#include <forward_list>
#include <iterator>
#include <sstream>
#include <tuple>

namespace test {

TEST(NamedLoops, KeepTheScope) {
    EXPECT_EQ(STUBBLE("{{#each trips as t}}{{#each scores as n if n > "
                      "t.zip}}{{name}}{{t.city}}{{n}}{{@index}} {{/each}}{{/each}}")(Person{}),
              "AnnRome20 AnnRome31 AnnRiga30 ");
    EXPECT_EQ(STUBBLE("{{#each stock as n}}{{@key}}{{n}}{{> p}}{{/each}}")
                  .with(partial<"p">(STUBBLE("{{n}}{{age}}")))(Person{}),
              "a1130b2230");
    EXPECT_EQ(syntax_code("{{#each a as this}}{{/each}}"), error_code::invalid_name);
}

constexpr auto odd_ones =
    STUBBLE("{{#each this if (odd this)}}{{#if @first}}[{{/if}}{{@index}}:{{this}}{{#if "
            "@last}}]{{else}},{{/if}}{{else}}none{{/each}}");

struct ReadOnce {
    std::istream* in;

    std::istream_iterator<int> begin() const { return *in; }
    static std::istream_iterator<int> end() { return {}; }
};

TEST(FilteredLoops, CountOnlyWhatIsShown) {
    std::istringstream numbers("2 3 4 5 6");
    for (const std::string& page :
         {odd_ones(std::vector{2, 3, 4, 5, 6}), odd_ones(std::forward_list{3, 5}),
          odd_ones(std::tuple(2, 3L, 5.0, 6)), odd_ones(ReadOnce{&numbers})})
        EXPECT_EQ(page, "[0:3,1:5]");
    EXPECT_CONSTANT(odd_ones(std::array{2, 4}) == "none");
}

TEST(FilteredLoops, TestEachElementOnce) {
    int calls = 0;
    EXPECT_EQ(STUBBLE("{{#each scores if (seen this)}}{{@last}}{{/each}}")
                  .with(helper<"seen">([&](int n) { return ++calls, n != 3; }))(Person{}),
              "falsetrue");
    EXPECT_EQ(calls, 3);
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{#each trips if zpi > 1}}{{/each}}")),
                 "column 18: no member `zpi`");
}

} // namespace test
