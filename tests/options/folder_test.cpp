#include "bind/stored.hpp"
#include "support.hpp"

#include <stubble/api/embedded.hpp>

#include <forward_list>

namespace test {

/// To parse it would stop the build.
struct never_read {
    static constexpr std::string_view name = "never_read";
#ifdef STUBBLE_TEST_LOADED // a loaded page is given all texts, and must not parse this one either
    static constexpr std::string_view file = name;
    static constexpr dialect language{};
    static constexpr std::string_view text() { return "{{#"; }
#endif
};

template <class... Files>
struct files_of {
    using files = stubble::detail::types<Files..., never_read>;
};

template <class Page, class... Others>
inline constexpr auto file_page = stubble::detail::embedded<Page, files_of<Page, Others...>>();

TEST(Folder, ALoopKnowsWhatTheFilesInItsReachNeed) {
    using last = stored<"last", "{{#if @last}}.{{/if}}">;
    using between = stored<"between", "{{this}}{{> last}}">;
    const std::forward_list<int> numbers{1, 2};
    EXPECT_EQ(
        (file_page<stored<"a", "{{#each v}}{{> between}}{{/each}}">, between, last>(v(numbers))),
        "12.");
    EXPECT_EQ((file_page<stored<"b", "{{#each v}}{{> given}}{{/each}}">, last>.with(
                  partial<"given">(STUBBLE("{{> last}}")))(v(numbers))),
              ".");
}

TEST(Folder, ATemplateFromAHelperReachesFilesAndTheirScopes) {
    using far_out = stored<"out", "{{@parent.@parent.name}}">;
    using page = stored<"c", "{{#with home}}{{#with @root.home}}{{$made}}{{/with}}{{/with}}">;
    EXPECT_EQ((file_page<page, far_out>.with(helper<"made">([] { return STUBBLE("{{> out}}"); }))(
                  Person{})),
              "Ann");
}

TEST(Folder, AFileOfAnotherFolderBringsItsOwn) {
    using inner = stored<"inner", "{{> last}}">;
    constexpr auto included = file_page<inner, stored<"last", "{{#if @last}}.{{/if}}">>;
    EXPECT_EQ((file_page<stored<"outer", "{{#each v}}{{> inner}}{{/each}}">>.with(
                  partial<"inner">(included))(v(std::forward_list<int>{1, 2}))),
              ".");
}

TEST(Folder, ANameWithoutTextIsRefusedEvenWhenLenient) {
    using stubble::detail::shared_file_name;
    using stubble::detail::unreached_file;
    using page = stored<"d", "{{> mail}}">;
    EXPECT_EQ(
        message_of(file_page<page, shared_file_name<"mail", "mail.html">>.with(stubble::lenient)),
        "d, line 1, column 5: cannot include the file `mail`: several files have that name; "
        "add the extension, as in `mail.html`");
    EXPECT_EQ(code_of(file_page<page, unreached_file<"mail">>), error_code::unknown_partial);
}

TEST(Folder, ALoneCarriageReturnEndsALineOfAFile) {
    using part = stored<"part", "a\r{{name}}\r\nb\r", dialect::mustache>;
    using page = stored<"e", "{{#home}}\r  {{>part}}\r{{/home}}\r!", dialect::mustache>;
    EXPECT_EQ((file_page<page, part>(Person{})), "  a\r  Ann\r\n  b\r!");
    EXPECT_EQ(decltype(file_page<stored<"f", "\r\r\n\n {{nmae}}">>)::check<Person>().line, 4U);
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#home}}\r{{/home}}\r")(Person{}), "\r\r");
}

} // namespace test
