#include "load/live_file.hpp"

namespace test {
namespace {

using stubble::detail::loading::try_use_theme;

template <stubble::fixed_string Name, stubble::fixed_string Text>
struct themed_file : stored<Name, Text> {
    static constexpr auto path = "built/" + Name + ".html.stubble";
    static constexpr std::string_view file = path.view();
    static constexpr std::string_view escape = "contextual_html";
    static constexpr stubble::detail::loading::file_origin origin{Name.view(), false, "shop"};
};

using footer = themed_file<"parts/footer", "({{name}})">;
using spare = themed_file<"spare", "spare">;
constexpr auto home = page_of<themed_file<"home", "{{age}}{{> parts/footer}}">, footer, spare>(
    stubble::escape::contextual_html);
// Only a loaded page counts its steps.
constexpr auto about =
    page_of<themed_file<"about", "{{#each scores}}{{this}}{{/each}}">, footer>().with(
        stubble::max_steps(1));

} // namespace

class Themes : public testing::Test {
protected:
    void TearDown() override { EXPECT_TRUE(try_use_theme("shop", "").empty()); }
};

TEST_F(Themes, ReplaceFilesOfTheSameNameAndLeaveOtherPagesCompiled) {
    const scratch_folder folder{{"parts/footer.mustache", "<a href='/{{name}}'>{{>extra}}"},
                                {"extra.stubble", "{{> spare}}"}};
    EXPECT_EQ(home(Person{}), "30(Ann)");
    ASSERT_TRUE(try_use_theme("shop", folder.path().string()).empty());
    folder.write("extra.stubble", "too late");
    EXPECT_EQ(home(Person{.name = "a b"}), "30<a href='/a%20b'>spare");
    EXPECT_EQ(about(Person{}), "123");
    ASSERT_TRUE(try_use_theme("shop", "").empty());
    EXPECT_EQ(home(Person{}), "30(Ann)");
}

TEST_F(Themes, CannotTurnEscapingOffByAnExtension) {
    const scratch_folder folder{{"home.txt.stubble", "{{name}}"}};
    ASSERT_TRUE(try_use_theme("shop", folder.path().string()).empty());
    EXPECT_EQ(home(Person{.name = "<"}), "&lt;");
}

TEST_F(Themes, AreCheckedBeforeAnyRenderAndChangeNothingIfWrong) {
    const scratch_folder folder{{"parts/footer.html.stubble", "{{nmae}}"},
                                {"about.html.stubble", "{{#if"}};
    EXPECT_EQ(try_use_theme("shop", folder.path().string()).size(), 2U);
    EXPECT_EQ(try_use_theme("shop", (folder.path() / "none").string()).at(0).code,
              error_code::unreadable_file);
    EXPECT_EQ(home(Person{}), "30(Ann)");
}

} // namespace test
