#include "../documents.hpp"

namespace test {

TEST(FormatFilter, HoldsATokenAcrossAnyNumberOfBuffers) {
    const std::string long_text = repeated("x", 40'000);
    EXPECT_EQ(document<"{{#each (range 3000)}}y{{/each}}{{a}}{{b}},z">(
                  {long_text, ","}, stubble::escape::csv, stubble::small_buffer),
              '"' + repeated("y", 3000) + long_text + ",\",z");
}

TEST(FormatFilter, WorksInAConstantExpression) {
    EXPECT_CONSTANT(STUBBLE("k: {{this}}:{{this}}").with(stubble::escape::yaml)(22) ==
                    "k: \"22:22\"");
}

TEST(FormatFilter, ASlotAloneIsEscapedAsInItsPage) {
    constexpr auto page =
        STUBBLE("k: |\n  {{b}}\n{{+s}}  {{a}}\n{{/s}}z: {{a}}").with(stubble::escape::yaml);
    EXPECT_EQ(page.slot<"s">()(two_texts{"x\ny"}), "  x\n  y\n");
}

} // namespace test
