#include "inside.hpp"

#include <limits>

namespace test {

TEST(ScriptValues, NullIsOneExpression) {
    EXPECT_EQ((inside<"<script>", "f({{a}}, 1); x = [{{a}}]; y = {{a}};", "</script>",
                      std::optional<int>>({})),
              "f(null, 1); x = [null]; y = null;");
}

TEST(ScriptValues, ANumberThatIsNotFiniteIsValidInEitherLanguage) {
    using limits = std::numeric_limits<double>;
    const auto json = inside<"<script type='application/ld+json'>", "[{{a}}, {{$fixed a 1}}]",
                             "</script>", double>;
    EXPECT_EQ(json(limits::quiet_NaN(), "") + json(-limits::infinity(), ""),
              "[null, null][null, null]");
    EXPECT_EQ((inside<"<script>", "f({{a}})", "</script>", double>(-limits::infinity())),
              "f(-Infinity)");
}

TEST(ScriptValues, AFormattedNumberIsOneArgument) {
    EXPECT_EQ(
        (inside<"<script>", "f({{$thousands a}}, '{{$thousands a \"'\"}}')", "</script>", int>(
            1'234'567)),
        R"x(f("1,234,567", '1\u0027234\u0027567'))x");
    EXPECT_EQ((inside<"<script>", "f({{$thousands a}})", "</script>", int>(123)), "f(123)");
}

} // namespace test
