#include "support.hpp"

#include <array>

namespace test {

struct Level {
    std::string_view name;
    std::array<long long, 2> bounds;
    Role role;
};
BOOST_DESCRIBE_STRUCT(Level, (), (name, bounds, role))

constexpr Level level{"<é>", {-5, 12'345'678'901}, Role::admin};
constexpr auto constant_page =
    STUBBLE("{{$uppercase name}} {{#each bounds}}{{> bound}}{{/each}}{{#if role == "
            "'admin'}}{{$json role}}{{/if}}{{$twice 4}}")
        .with(stubble::escape::html, partial<"bound">(STUBBLE_BEARDY("{{ *:add(1):thousands }} ")),
              helper<"twice">([](int n) { return 2 * n; }));
constexpr std::string_view constant_result = "&lt;É&gt; -4 12,345,678,902 &quot;admin&quot;8";

TEST(ConstantExpressions, RenderIntoASpan) {
    constexpr auto chars = [] {
        std::array<char, constant_result.size()> result{};
        constant_page.render_to(result, level);
        return result;
    }();
    EXPECT_EQ(std::string_view(chars.data(), chars.size()), constant_result);
}

template <stubble::fixed_string Text>
consteval bool renders_as(std::string_view expected) {
    std::array<char, 64> chars{};
    stubble::compile<Text>().render_to(chars, std::string_view("a, 'b'"));
    return chars.data() == expected;
}

TEST(ConstantExpressions, RenderThroughEachWatcher) {
    static_assert(renders_as<"{{% escape csv}}{{this}}!">("\"a, 'b'!\""));
    static_assert(renders_as<"{{% escape yaml}}[{{this}}!]">("[\"a, 'b'!\"]"));
    static_assert(renders_as<"{{% escape toml}}k = {{this}}!">("k = \"a, 'b'!\""));
    static_assert(renders_as<"{{% escape shell}}cat <<E\n{{this}}\nE">("cat <<E\na, 'b'\nE"));
    static_assert(renders_as<"{{% escape markdown}}> `{{this}}`">("> `a, 'b'`"));
    static_assert(
        renders_as<"{{% escape xml}}<a href='{{this}}:'/>">("<a href='a, &#39;b&#39;:'/>"));
}

TEST(ConstantExpressions, RenderToAString) {
#if defined(__clang__) && defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE < 13
    GTEST_SKIP() << "for clang, the std::string of this library is not constexpr";
#else
    static_assert(constant_page.render(level) == constant_result);
    static_assert(STUBBLE("{{#b}}{{v}}{{/b}}").with(helper<"b">([](auto body) {
        return body() + body();
    }))(v(u8"é")) == "éé");
    static_assert(STUBBLE_MUSTACHE(" {{>p}}").with(partial<"p">(STUBBLE_MUSTACHE(
                      "{{#sorted(.)}}\n{{.}}\n{{/sorted(.)}}")))(std::vector{2, 1}) == " 1\n 2\n");
    static_assert(STUBBLE("{{$repeat 'abcdefghij' 2000}}")().size() == 20'000);
    EXPECT_EQ(constant_page.render(level), constant_result);
#endif
}

} // namespace test
