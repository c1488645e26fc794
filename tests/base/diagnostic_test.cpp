#include "support.hpp"

#include <string>
#include <string_view>

namespace test {

TEST(Diagnostic, NamesASpaceThatCannotBeSeenOnce) {
    const auto quoted_twice = [](std::string_view word) {
        const stubble::diagnostic made =
            stubble::detail::message_writer(stubble::detail::source_location{""})
                .add("# in #", {word, word})
                .finish(stubble::error_code::invalid_name);
        return std::string(made.message());
    };
    EXPECT_EQ(quoted_twice("a\u00A0"),
              "line 1, column 1: `a\u00A0` (with a no-break space) in `a\u00A0`");
    EXPECT_EQ(quoted_twice("\u200Ba"),
              "line 1, column 1: `\u200Ba` (with a zero-width space) in `\u200Ba`");
    EXPECT_EQ(quoted_twice("\u3000"),
              "line 1, column 1: `\u3000` (with a full-width space) in `\u3000`");
    EXPECT_EQ(quoted_twice("é"), "line 1, column 1: `é` in `é`");
}

} // namespace test
