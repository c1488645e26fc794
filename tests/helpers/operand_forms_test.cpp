#include "support.hpp"

namespace test {

TEST(Sizes, FromTheDataAreBounded) {
    constexpr int large = 100'000'001;
    EXPECT_RENDER_ERROR(STUBBLE("{{$pad_left 'a' this}}")(large));
    EXPECT_RENDER_ERROR(STUBBLE("{{$repeat 'ab' this}}")(large));
    EXPECT_RENDER_ERROR(STUBBLE("{{$indent 'a\nb' this}}")(large));
    EXPECT_RENDER_ERROR(STUBBLE("{{#each (range this)}}{{/each}}")(large));
    EXPECT_EQ(STUBBLE("{{$truncate 'a' this}}")(large), "a");
}

TEST(Sizes, AnOptionChangesTheBound) {
    EXPECT_EQ(
        STUBBLE("{{$contains (range this) 1}}").with(stubble::max_size<~std::size_t{0}>)(1 << 30),
        "true");
    constexpr auto page = STUBBLE("{{> p}}").with(stubble::max_size<2>,
                                                  partial<"p">(STUBBLE("{{$center 'a' this}}")));
    EXPECT_EQ(page(2), "a ");
    EXPECT_RENDER_ERROR(page(3));
}

} // namespace test
