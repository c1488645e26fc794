#include "readings.hpp"

namespace test {

TEST(PlainMarkup, TheShortcutEndsWhereTheTokenizerWould) {
    for (const std::string_view markup :
         {R"(<p class="a>b">x</p><h1 id="c" )", "<b>x</b><script>", R"(<a href="x)", "a<i"}) {
        stubble::detail::html::context here;
        const unsigned end =
            skip_plain_markup(here, markup.data(), 0, static_cast<unsigned>(markup.size()));
        EXPECT_NE(end, 0U) << markup;
        EXPECT_TRUE(here == readings_after(markup.substr(0, end)).each[0]) << markup;
    }
}

} // namespace test
