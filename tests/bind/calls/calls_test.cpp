#include "support.hpp"

#include <cstdint>
#include <functional>

namespace test {

static std::string shout(const std::string& text) {
    return text + "!";
}

TEST(Helpers, TakeTypedAttributes) {
    constexpr auto all = helper<"all">([](int a, double b, float c, bool d, std::string_view e,
                                          const std::string& f, const char* g, char h, Role i) {
        return printed(a) + printed(b) + printed(c) + printed(d) + std::string(e) + f + g + h +
               printed(i);
    });
    EXPECT_EQ(STUBBLE("{{$all -1 2 0.1 true 'e' \"f\" name 'h' 'admin'}}").with(all)(Person{}),
              "-120.1trueefAnnhadmin");
    EXPECT_EQ(STUBBLE_BEARDY("{{ age:all(2.5,1,false,7,8, g,h,guest) }}").with(all)(Person{}),
              "302.51false78 ghguest");
}

TEST(Helpers, AreAnyCallable) {
    const auto page =
        STUBBLE("{{$a name}}{{$b (a name)}}{{$c home}}{{$d name}}{{$e 1}}{{$e 1 1}}{{$f}}")
            .with(helper<"a">(shout), helper<"b">(std::function(shout)),
                  helper<"c">(&Address::city),
                  helper<"d">([](const auto& text) { return text.size(); }),
                  helper<"e">([](int n, int step = 5) { return n + step; }), helper<"f">([] {}));
    EXPECT_EQ(page(Person{}), "Ann!Ann!!Oslo362");
}

TEST(Helpers, GenericOnesTakeLiteralsToo) {
    constexpr auto tag = helper<"tag">(
        [](const auto& value, const std::string& mark) { return printed(value) + mark; });
    EXPECT_EQ(STUBBLE("{{$tag age 'y'}}{{$tag 'x' name}}").with(tag)(Person{}), "30yxAnn");
    EXPECT_EQ(STUBBLE_BEARDY("{{ age:tag(1) }}").with(tag)(Person{}), "301");
}

TEST(Helpers, MayHoldState) {
    const auto page =
        STUBBLE("{{$next}}{{$next}}{{$owned}}")
            .with(helper<"next">([count = 0]() mutable { return ++count; }))
            .with(helper<"owned">([number = std::make_unique<int>(7)] { return *number; }));
    EXPECT_EQ(page.render(), "127");
}

TEST(Helpers, LaterOnesAndUsersWin) {
    EXPECT_EQ(STUBBLE("{{$trim name}}")
                  .with(helper<"trim">([](int) { return 0; }))
                  .with(helper<"trim">(shout))(Person{}),
              "Ann!");
}

TEST(Helpers, ReturnAnyValue) {
    constexpr auto page =
        STUBBLE("{{#each (places)}}{{city}}{{/each}}{{#if (size name) > 2}}long{{/if}}")
            .with(helper<"places">([] { return std::vector<Address>{{"a"}, {"b"}}; }),
                  helper<"size">([](std::string_view text) { return text.size(); }));
    EXPECT_EQ(page(Person{}), "ablong");
}

TEST(Helpers, TakeAnyListAsAVector) {
    constexpr auto second =
        helper<"second">([](const std::vector<std::string>& parts) { return parts.at(1); });
    EXPECT_EQ(STUBBLE_BEARDY("{{ v:split:second }}").with(second)(v("a,b")), "b");
    EXPECT_EQ(code_of(STUBBLE("{{$second scores}}").with(second)),
              error_code::wrong_attribute_type);
}

TEST(Helpers, SeeNullOnlyIfTheyCan) {
    constexpr auto page =
        STUBBLE("[{{$plain work}}][{{$maybe work}}][{{$pointer work}}][{{$deep work.zip}}]")
            .with(helper<"plain">([](const Address& place) { return place.zip; }),
                  helper<"maybe">(
                      [](const std::optional<Address>& place) { return place ? place->zip : -1; }),
                  helper<"pointer">(
                      [](const Address* place) { return place != nullptr ? place->zip : -2; }),
                  helper<"deep">([](std::optional<long> zip) { return zip.value_or(-3); }));
    EXPECT_EQ(page(Person{}), "[][-1][-2][-3]");
    EXPECT_EQ(page(Person{.work = Address{"", 5}}), "[5][5][5][5]");
}

TEST(Helpers, LoseNothingInConversion) {
    constexpr auto small = helper<"f">([](std::uint8_t n) { return n; });
    constexpr auto flag = helper<"f">([](bool on) { return on; });
    EXPECT_EQ(code_of(STUBBLE("{{$f 256}}").with(small)), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$f 1.5}}").with(small)), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<double>(STUBBLE("{{$f this}}").with(small)),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$f 'a'}}").with(flag)), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$f}}").with(flag)), error_code::wrong_attribute_count);
    EXPECT_RENDER_ERROR(STUBBLE("{{$f this}}").with(small)(256));
}

} // namespace test
