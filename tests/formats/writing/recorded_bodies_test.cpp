#include "../documents.hpp"

#include <algorithm>

namespace test {

constexpr auto shouts_body = helper<"shout">([](auto body) {
    std::string text = body();
    std::ranges::replace(text, 'x', 'X');
    return text;
});

TEST(FormatHelperBodies, KeepThePlaceAndTheColumn) {
    EXPECT_EQ(document<"k: |\n  {{#box}}{{a}}{{/box}}\n  {{#shout}}{{a}}{{/shout}}\n">(
                  {"x\nadmin: true"}, stubble::escape::yaml, returns_body, shouts_body),
              "k: |\n  x\n  admin: true\n  X\n  admin: true\n");
}

TEST(FormatHelperBodies, AreJudgedWithTheTextAroundThem) {
    EXPECT_EQ(document<"{{#box}}{{a}}{{/box}}-y,y{{#shout}}{{a}}{{/shout}}">(
                  {"x,"}, stubble::escape::csv, returns_body, shouts_body),
              R"("x,-y","yX,")");
}

TEST(FormatHelperBodies, ALambdaIsFollowedToo) {
    const auto data = fields(field<"a">("EO"), field<"box">([](auto body) { return body(); }));
    EXPECT_RENDER_ERROR(STUBBLE_MUSTACHE("cat <<EOF\n{{#box}}{{a}}{{/box}}F\nEOF\n")
                            .with(stubble::escape::shell)(data));
}

} // namespace test
