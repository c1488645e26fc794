#include "support.hpp"

namespace test {

TEST(IndentPartials, APartialTakesTheIndentationOfItsLine) {
    constexpr auto node =
        STUBBLE("{{% trim_blocks}}\n- {{name}}\n{{#each kids}}\n  {{> node}}\n{{/each}}\n");
    EXPECT_EQ(node.with(partial<"node">(node), stubble::indent_partials)(family()),
              "- a\n  - b\n    - c\n  - d\n");
    constexpr auto lines = partial<"p">(STUBBLE("a\nb\n"));
    EXPECT_EQ(STUBBLE("  {{> p}}\n {{> p}}.").with(lines, stubble::indent_partials)(),
              "  a\n  b\n a\nb\n.");
    EXPECT_EQ(STUBBLE("  {{> p}}\n").with(lines)(), "  a\nb\n\n");
}

TEST(IndentPartials, ChildrenTakeTheIndentationOfTheirSlot) {
    constexpr auto box = partial<"box">(
        STUBBLE("box:\n  {{+head}}\n  none\n  {{/head}}\n  {{+content}}\n  {{/content}}\n"));
    constexpr auto page =
        STUBBLE("{{% indent_partials}}\ntop:\n    {{#> box}}\n     a: {{v}}\n     {{+head}}\n      "
                " h:\n       {{@super}}\n     {{/head}}\n     b:\n       c\n    {{/box}}\nend");
    EXPECT_EQ(page.with(box)(v(1)),
              "top:\n    box:\n      h:\n      none\n      a: 1\n      b:\n        c\nend");
}

TEST(IndentPartials, IndentationNeverLeaksToTheCallersNextLine) {
    const auto under_key = [](auto lines, const std::vector<int>& list) {
        return STUBBLE("k:\n  {{> p}}\nz\n")
            .with(stubble::indent_partials, partial<"p">(lines),
                  helper<"twice">([](auto body) { return body() + body(); }))(list);
    };
    constexpr auto loop = STUBBLE("{{#each this}}{{this}}\n{{/each}}");
    EXPECT_EQ(under_key(loop, {1, 2}), "k:\n  1\n  2\nz\n");
    EXPECT_EQ(under_key(loop, {}), "k:\nz\n");
    EXPECT_EQ(under_key(STUBBLE("{{#twice}}a\n{{/twice}}"), {}), "k:\n  a\n  a\nz\n");
    EXPECT_EQ(under_key(STUBBLE("{{% trim_blocks}}\n{{#each this}}-\n{{/each}}\n"), {1, 2}),
              "k:\n  -\n  -\nz\n");
}

TEST(IndentPartials, SuperIsIndentedOnce) {
    constexpr auto base = partial<"base">(STUBBLE("top:\n  {{+s}}\n  d: 1\n  {{/s}}\n"));
    EXPECT_EQ(STUBBLE("{{< base}}\n{{+s}}\nx:\n  {{@super}}\n{{@super}}\n{{/s}}\n{{/base}}\n")
                  .with(stubble::indent_partials, base)(),
              "top:\n  x:\n    d: 1\n  d: 1\n");
}

} // namespace test
