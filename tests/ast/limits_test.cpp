// Templates at the limits, compiled with the compiler's default limits.
#include "support.hpp"

#define TWICE(text) text text
#define TIMES_32(text) TWICE(TWICE(TWICE(TWICE(TWICE(text)))))
#define TIMES_2048(text) TWICE(TIMES_32(TIMES_32(text)))
#define FILLER                                                                                     \
    "<p class='x'>One hundred and twenty-three bytes of text, so that with the tag they make a "   \
    "hundred and twenty-eight ...</p>\n"

namespace test {

TEST(Limits, SizeAndTags) {
    static_assert(sizeof(TIMES_2048(FILLER "{{v}}")) - 1 ==
                  stubble::detail::syntax::limits::source_size);
    EXPECT_EQ(STUBBLE(TIMES_2048(FILLER "{{v}}"))(v(7)), repeated(FILLER "7", 2048));
}

TEST(Limits, SizeOfOneText) {
    EXPECT_EQ(STUBBLE(TIMES_2048(FILLER "\\\\\\{ "))(), repeated(FILLER "\\{ ", 2048));
}

TEST(Limits, Nesting) {
    const Link loop{7, &loop};
    EXPECT_EQ(STUBBLE(TIMES_32("{{#with next}}<") "{{id}}" TIMES_32("{{/with}}"))(loop),
              repeated("<", 32) + "7");
    EXPECT_EQ(STUBBLE_MUSTACHE(TIMES_32("{{#scores}}<") "{{.}}" TIMES_32("{{/scores}}"))(
                  fields(field<"scores">(std::vector{7}))),
              repeated("<", 32) + "7");
}

} // namespace test
