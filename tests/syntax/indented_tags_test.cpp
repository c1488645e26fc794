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
              "top:\n    box:\n      h:\n        none\n      a: 1\n      b:\n        c\nend");
}

} // namespace test
