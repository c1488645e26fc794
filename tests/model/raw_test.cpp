#include "support.hpp"

namespace test {

TEST(Raw, IsNeverEscaped) {
    constexpr auto page = STUBBLE_MUSTACHE("{{v}}");
    EXPECT_EQ(page(v(stubble::raw("<"))) + page(v(stubble::raw("<"s))) +
                  page(v(stubble::raw("<"sv))),
              "<<<");
}

TEST(Raw, OutlivesALocalString) {
    const auto bold = helper<"bold">([](const std::string& text) {
        const std::string local = "<b>" + text + "</b>";
        return stubble::raw(local);
    });
    EXPECT_EQ(STUBBLE_MUSTACHE("{{bold(v)}}").with(bold)(v(repeated("x", 30))),
              "<b>" + repeated("x", 30) + "</b>");
}

} // namespace test
