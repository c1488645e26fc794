#include "support.hpp"

namespace test {

constexpr auto mixed =
    helper<"f">([](const auto& any, short small) { return printed(any) + printed(small); });

TEST(HiddenParameters, AreCheckedLikeAnyOther) {
    constexpr auto page = STUBBLE("{{$f 'a' this}}").with(mixed);
    EXPECT_EQ(page(7L), "a7");
    EXPECT_RENDER_ERROR(page(70000));
    EXPECT_EQ(code_of<double>(page), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<char>(page), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$f name 70000}}").with(mixed)), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{{ name:f(2.9) }}").with(mixed)),
              error_code::wrong_attribute_type);
}

TEST(HiddenParameters, OfEveryScalarKind) {
    constexpr auto page = STUBBLE("{{$f 1 v}}");
    constexpr auto flag = page.with(helper<"f">([](auto, bool on) { return on; }));
    EXPECT_EQ(flag(v(true)), "true");
    EXPECT_EQ(code_of<with_v<int>>(flag), error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<decltype(v("text"))>(flag), error_code::wrong_attribute_type);
    constexpr auto maybe =
        page.with(helper<"f">([](auto, std::optional<short> n) { return n.value_or(-1); }));
    EXPECT_EQ(maybe(v(std::optional<int>())) + maybe(v(2)), "-12");
    EXPECT_RENDER_ERROR(maybe(v(70000)));
    EXPECT_RENDER_ERROR(
        STUBBLE("{{#f 1 this}}{{/f}}").with(helper<"f">([](auto, unsigned, auto body) {
            return body();
        }))(-1));
}

struct Overloaded {
    const char* operator()(short) const { return "short"; }
    const char* operator()(std::floating_point auto) const { return "floating"; }
    const char* operator()(std::string_view) const { return "text"; }
};

struct Final final {
    int operator()(const auto&, int n) const { return n; }
};

TEST(HiddenParameters, OverloadsAreChosenAsInCpp) {
    constexpr auto page = STUBBLE("{{$f this}}").with(helper<"f">(Overloaded{}));
    EXPECT_EQ(page(1) + page(1.5) + page("a"s), "shortfloatingtext");
    EXPECT_RENDER_ERROR(page(70000));
    EXPECT_EQ(code_of(STUBBLE("{{$f 1 2.9}}").with(helper<"f">(Final{}))),
              error_code::wrong_attribute_type);
}

} // namespace test
