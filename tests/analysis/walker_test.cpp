#include "support.hpp"

namespace test {

TEST(Walker, ReadsTheTextAsItIsWritten) {
    constexpr auto shell = stubble::escape::shell;
    // One backslash is written, and takes the quote after it.
    EXPECT_EQ(STUBBLE(R"(\\' {{v}})").with(shell)(v("a")), R"(\' 'a')");
    // Trimmed, the `#` is no comment.
    EXPECT_EQ(STUBBLE("a {{~! x ~}} #'{{v}}'").with(shell)(v("\n")), "a#'\n'");
    // The content of a slot gives up its indentation, so its delimiter ends the document.
    EXPECT_EQ(STUBBLE("{{< p}}\n{{+s}}\n  cat <<E\n  \\\\\n  x\n  E\n  {{v}}\n{{/s}}\n{{/p}}\n")
                  .with(shell, stubble::indent_partials,
                        partial<"p">(STUBBLE("{{+s}}\n{{/s}}\n")))(v("a")),
              "cat <<E\n\\\nx\nE\n'a'\n");
}

} // namespace test
