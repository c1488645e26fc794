#include "support.hpp"

#include <stubble/api/embedded.hpp>

namespace test {

using stubble::bundle;

inline constexpr auto shouting =
    bundle(helper<"shout">([](const std::string& text) { return text + "!"; }),
           partial<"tag">(STUBBLE("<{{name}}>")), stubble::escape::url);

TEST(Bundle, StandsForItsOptionsInTheirOrder) {
    constexpr auto page = STUBBLE("{{$shout name}}{{> tag}}");
    EXPECT_EQ(page.with(shouting)(Person{}), "Ann%21<Ann>");
    EXPECT_EQ(page.with(shouting, stubble::escape::none)(Person{}), "Ann!<Ann>");
    EXPECT_EQ(page.with(stubble::escape::none, shouting)(Person{}), "Ann%21<Ann>");
    EXPECT_EQ(page.with(bundle(bundle(), shouting, partial<"tag">(STUBBLE("x"))))(Person{}),
              "Ann%21x");
}

TEST(Bundle, HoldsFlagsLimitsAndWhatCanOnlyBeMoved) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#v}}a{{/v}}{{nothing}}b")
                  .with(bundle(stubble::lenient, stubble::empty_is_false))(v(0)),
              "b");
    EXPECT_RENDER_ERROR(
        STUBBLE("{{> a}}").with(bundle(stubble::max_depth(0), partial<"a">(STUBBLE("a"))))());
    EXPECT_EQ(STUBBLE("{{$one}}").with(bundle(helper<"one">([held = std::make_unique<int>(1)] {
        return *held;
    })))(),
              "1");
}

struct counted_file {
    static constexpr std::string_view name = "counted";
    static constexpr std::string_view file = "counted";
    static constexpr dialect language = dialect::stubble;
    static constexpr std::string_view text() { return "{{$next}}{{nothing}}"; }
};

struct counted_folder {
    using files = stubble::detail::types<counted_file>;
};

inline const auto counting =
    bundle(stubble::lenient, helper<"next">([text = "<"s]() mutable { return text += "i"; }));

TEST(Bundle, FilesShareOneThatIsNoConstant) {
    constexpr auto plain = stubble::detail::embedded<counted_file, counted_folder, counting>();
    constexpr auto escaped =
        stubble::detail::embedded<counted_file, counted_folder, counting, stubble::escape::html>(
            stubble::escape::url);
    EXPECT_EQ(plain(), "<i");
    EXPECT_EQ(escaped(), "&lt;ii");
}

} // namespace test
