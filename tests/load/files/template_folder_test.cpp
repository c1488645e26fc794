#include "load/scratch_folder.hpp"
#include "support.hpp"

#include <stubble/load.hpp>

namespace test {
namespace {

Person ann() {
    return {.name = "<a b>"};
}

/// The page, or else its first mistake.
std::string shown(const scratch_folder& folder, std::string_view name, auto... options) {
    const auto result =
        stubble::directory(folder.path(), options...).template try_load<Person>(name);
    return result ? result.value()(ann()) : std::string(result.errors()[0].message());
}

} // namespace

TEST(Directory, ComposesFilesOfAllLanguages) {
    const scratch_folder folder{
        {"mail/shipped.html.stubble", "{{< layout}}{{+main}}{{> parts/link}}{{/main}}{{/layout}}"},
        {"layout.html.MUSTACHE", "[{{$main}}{{/main}}]"},
        {"parts/link.beardy", "<a href='/{{ name }}'>"},
        {"broken.stubble", "{{#if"}};
    for (const char* const name :
         {"mail/shipped", "mail/shipped.html", "mail/shipped.html.stubble"})
        EXPECT_EQ(shown(folder, name), "[<a href='/%3Ca%20b%3E'>]");
}

TEST(Directory, TheExtensionPicksTheEscape) {
    const scratch_folder folder{{"a.txt.mustache", "{{name}}"},
                                {"b.mustache", "{{name}}"},
                                {"c.SH.stubble", "{{name}}"},
                                {"d.md.stubble", "{{name}}"},
                                {"html.stubble", "{{name}}"}};
    EXPECT_EQ(shown(folder, "a"), "<a b>");
    EXPECT_EQ(shown(folder, "b"), "&lt;a b&gt;");
    EXPECT_EQ(shown(folder, "c"), "'<a b>'");
    EXPECT_EQ(shown(folder, "d"), "<a b>");
    EXPECT_EQ(shown(folder, "d", stubble::all_escapes),
              STUBBLE("{{this}}").with(stubble::escape::markdown)("<a b>"));
    EXPECT_EQ(shown(folder, "html"), "<a b>");
    EXPECT_EQ(shown(folder, "a", stubble::escape::html), "&lt;a b&gt;");
}

TEST(Directory, FilesThatShareANameNeedTheirExtensions) {
    const scratch_folder folder{{"a.html.stubble", "H"},
                                {"a.txt.stubble", "T"},
                                {"b.stubble", "{{> a.txt}}{{> c}}"},
                                {"d.stubble", "{{> a}}"},
                                {"c.html.stubble", "C"},
                                {"c.html.bak.stubble", "old"},
                                {"c.html.BASE.12.stubble", "old"},
                                {".git/c.stubble", "hidden"}};
    EXPECT_EQ(shown(folder, "b", stubble::escape::html), "TC");
    EXPECT_TRUE(has_part(shown(folder, "a"), "add the extension, as in `a.html`"));
    EXPECT_TRUE(
        has_part(shown(folder, "d", stubble::lenient), "add the extension, as in `a.html`"));
    EXPECT_TRUE(has_part(shown(folder, ".git/c"), "has no template"));
}

TEST(Directory, DecodesAsTheBuildDoes) {
    const scratch_folder folder{{"a.stubble", "\xFF\xFE\xE9\0{\0{\0a\0g\0e\0}\0}\0"sv},
                                {"b.stubble", "\xEF\xBB\xBFok"},
                                {"c.stubble", "\n\xE9"}};
    EXPECT_EQ(shown(folder, "a"), "é30");
    EXPECT_EQ(shown(folder, "b"), "ok");
    EXPECT_TRUE(shown(folder, "c").starts_with("views/c.stubble, line 2, column 1: the byte 0xE9"));
}

TEST(Directory, NoNameLeadsOut) {
    const scratch_folder folder{{"../secret.stubble", "secret"},
                                {"up.stubble", "{{> ../secret}}"},
                                {"pick.mustache", "[{{>*this}}]"},
                                {"own.stubble", "own"}};
    std::filesystem::create_symlink("../secret.stubble", folder.path() / "link.stubble");
    std::filesystem::create_symlink("own.stubble", folder.path() / "alias.stubble");
    std::filesystem::create_directory_symlink("..", folder.path() / "parent");
    const stubble::directory views(folder.path());
    for (const std::string& name :
         {"../secret"s, "up"s, "link"s, "parent/secret"s, "own/../../secret"s, "own\0"s,
          (folder.path() / "../secret").string()})
        EXPECT_FALSE(views.try_load<Person>(name)) << name;
    EXPECT_EQ(shown(folder, "alias"), "own");
}

TEST(Directory, SaysWhatIsMissing) {
    const scratch_folder folder{{"page.stubble", "\n {{nmae}}"}};
    EXPECT_TRUE(
        has_part(shown(folder, "pgae"), "the folder has no template `pgae`; did you mean `page`?"));
    EXPECT_TRUE(shown(folder, "page")
                    .starts_with("views/page.stubble, line 2, column 4: no member `nmae`"));
    EXPECT_EQ(stubble::directory(folder.path() / "none").try_load<Person>("a").errors()[0].code,
              error_code::unreadable_file);
}

TEST(Directory, APageKeepsTheFilesThatItWasLoadedFrom) {
    const scratch_folder folder{{"page.stubble", "{{+a}}{{> part}}{{/a}}"},
                                {"part.stubble", "old"}};
    const stubble::directory views(folder.path().string());
    const auto page = views.load<Person>("page");
    folder.write("part.stubble", "new");
    EXPECT_EQ(page.slot("a").with(stubble::strict)({}), "old");
    EXPECT_EQ(views.load<Person>("page")({}), "new");
}

} // namespace test
