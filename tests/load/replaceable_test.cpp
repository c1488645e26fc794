#include "live_file.hpp"

namespace test {

using stubble::escape::contextual_html;

TEST(Reload, TextAppearsAndVanishesAnywhereInStubble) {
    using file =
        live_file<"a",
                  "x{{name}}{{#each scores}}{{this}},{{else}}{{/each}}"
                  "{{#if age > 40}}old{{elseif age}}{{else}}{{/if}}{{#with work}}{{/with}}",
                  dialect::stubble>;
    constexpr auto page = page_of<file>();
    EXPECT_EQ(page(Person{}), "xAnn1,2,3,");
    file::save("{{ name }}:{{! new }}\\{{{#each scores}}<{{this}}{{else}}none{{/each}}; "
               "{{~#if age > 40}}{{else if age}}young{{else}}new{{/if}}{{#with work}}w{{/with}}.");
    EXPECT_EQ(page(Person{}), "Ann:{<1<2<3;young.");
    EXPECT_EQ(page(Person{.age = 0, .scores = {}}), "Ann:{none;new.");
}

TEST(Reload, BeardyAndItsInlays) {
    using inlay = live_file<"i", "{{ city }}", dialect::beardy>;
    using file = live_file<"b", "{% trips %}{@ i @}{%.%}", dialect::beardy>;
    inlay::save("({{ city }})");
    file::save("[\n{% trips %}\n{@ i @}\n{%.%}\n]");
    EXPECT_EQ((page_of<file, inlay>()(Person{})), "[\n\n(Rome)\n\n(Riga)\n\n]");
    EXPECT_EQ((page_of<file, inlay>().with(stubble::trim_blocks)(Person{})),
              "[\n(Rome)\n(Riga)\n]");
}

TEST(Reload, IndentationFollowsTheEditAsARebuildWould) {
    using part = live_file<"part", "{{name}}">;
    using layout = live_file<"layout", "{{$a}}{{/a}}{{$b}}{{/b}}{{$c}}c{{/c}}">;
    using file = live_file<"page", "{{<layout}}{{$a}}{{>part}}{{/a}}{{$b}}b{{/b}}{{/layout}}">;
    constexpr stubble::fixed_string new_part = "1\n{{name}}\n{{! c }}\n2\n";
    constexpr stubble::fixed_string new_layout =
        "<\n  {{$a}}\n  {{/a}}\n\t{{$b}}{{/b}}!\n {{$c}}d{{/c}}\n>\n";
    constexpr stubble::fixed_string new_page =
        " {{<layout}}\n{{$a}}\n    x\n      {{>part}}\n{{/a}}{{$b}}{{/b}}\n{{/layout}}\nend";
    EXPECT_EQ((page_of<file, layout, part>()(Person{})), "Annbc");
    part::save(new_part);
    layout::save(new_layout);
    file::save(new_page);
    const std::string rebuilt =
        STUBBLE_MUSTACHE(new_page).with(partial<"part">(STUBBLE_MUSTACHE(new_part)),
                                        partial<"layout">(STUBBLE_MUSTACHE(new_layout)))(Person{});
    EXPECT_EQ(rebuilt, " <\n   x\n     1\n     Ann\n     2\n \t!\n  d\n >\nend");
    EXPECT_EQ((page_of<file, layout, part>()(Person{})), rebuilt);
    EXPECT_EQ((page_of<file, layout, part>().slot<"c">()(Person{})), "  d");
}

TEST(Reload, LongFilesAndLongTexts) {
    constexpr stubble::fixed_string eight = "{{v}}{{v}}.{{v}}{{v}}{{v}}{{v}}{{v}}{{v}}";
    using file = live_file<"long", eight + eight + eight + eight + eight>;
    const std::string text = repeated("0123456789\n", 4000);
    file::save(repeated("-{{v}}", 40) + text);
    EXPECT_EQ(page_of<file>()(v(7)), repeated("-7", 40) + text);
}

TEST(Reload, AnEmptyFileGainsText) {
    using file = live_file<"empty", "">;
    file::save("now");
    EXPECT_EQ(page_of<file>()(), "now");
    file::save("");
    EXPECT_EQ(page_of<file>()(), "");
}

TEST(Reload, AMissingFileKeepsItsLastText) {
    using file = live_file<"missing", "built">;
    EXPECT_EQ(page_of<file>()(), "built");
    file::save("saved");
    EXPECT_EQ(page_of<file>()(), "saved");
    file::save("never seen");
    file::path.remove();
    EXPECT_EQ(page_of<file>()(), "saved");
}

TEST(Reload, AConstantExpressionHasTheTextThatWasBuilt) {
    using part = live_file<"p", "{{v}}\n!\n">;
    using file = live_file<"constant", "a\n {{>p}}\n">;
    EXPECT_CONSTANT(page_of<file, part>()(v(1)) == "a\n 1\n !\n");
}

TEST(Reload, ValuesThatShareASchemeAreStillCheckedAsOne) {
    using file = live_file<"scheme", "<a href='{{a}}x{{b}}y:x'>">;
    constexpr auto page = page_of<file>(contextual_html);
    const auto data = [](const char* a, const char* b) {
        return fields(field<"a">(std::string(a)), field<"b">(std::string(b)));
    };
    file::save("<a href='{{a}}t{{b}}s:x'>");
    EXPECT_EQ(page(data("ht", "p")), "<a href='https:x'>");
    file::save("<a href='{{a}}asc{{b}}t:x'>");
    EXPECT_EQ(
        page(data("jav", "rip")),
        STUBBLE_MUSTACHE("<a href='{{a}}asc{{b}}t:x'>").with(contextual_html)(data("jav", "rip")));
    EXPECT_EQ(page(data("jav", "rip")).find("javascript:"), std::string::npos);
}

#ifdef __cpp_exceptions

TEST(Reload, ChangedTagsAreRefusedUntilTheyAreRightAgain) {
    using file = live_file<"tags", "a\n{{name}}\n{{#trips}}\n{{city}}\n{{/trips}}\n">;
    const std::pair<const char*, const char*> edits[] = {
        {"a\n{{age}}\n{{#trips}}\n{{city}}\n{{/trips}}\n", "2"},
        {"a\n{{{name}}}\n{{#trips}}\n{{city}}\n{{/trips}}\n", "2"},
        {"a\n{{name}}\n{{^trips}}\n{{city}}\n{{/trips}}\n", "3"},
        {"a\n{{name}}\n{{#trips}}\n{{city}}\n{{zip}}{{/trips}}\n", "5"},
        {"a\n{{name}}\n{{#trips}}\n{{/trips}}\n{{city}}\n", "4"},
        {"a\n\n\n{{#trips}}\n{{city}}\n{{/trips}}\n", "2"},
        {"{{% CONTENT_TYPE:TEXT}}\n{{name}}\n{{#trips}}\n{{city}}\n{{/trips}}\n", "2"}};
    for (const auto& [text, line] : edits) {
        file::save(text);
        EXPECT_EQ(outcome(page_of<file>(), Person{}),
                  "stubble: tags, line "s + line + ": the tags have changed; rebuild the program");
    }
    file::save("a\n{{name}}\n{{#trips}}\n{{city}}\n");
    EXPECT_TRUE(outcome(page_of<file>(), Person{})
                    .starts_with("stubble: tags, line 3, column 1: the block"));
    file::save("\n\xE9");
    EXPECT_TRUE(
        outcome(page_of<file>(), Person{}).starts_with("stubble: tags, line 2: the byte 0xE9"));
    file::write("{{=[ ]=}}[name] [#trips][city][/trips]");
    EXPECT_EQ(outcome(page_of<file>(), Person{}), "Ann RomeRiga");
}

TEST(Reload, AValueKeepsItsContext) {
    using file = live_file<"context", "<p>\n{{v}}</p>">;
    constexpr auto page = page_of<file>(contextual_html);
    for (const char* const text : {"<script>\n{{v}}</script>", "\n<a href='{{v}}'>", "<p\na={{v}}>",
                                   "<style>\n{{v}}", "<p onclick='\n{{v}}'>", "\n<{{v}}>"}) {
        file::save(text);
        EXPECT_EQ(
            outcome(page, v("<")),
            "stubble: context, line 2: the HTML context of a tag has changed; rebuild the program");
        EXPECT_NE(outcome(page.with(stubble::escape::html), v("<")).find("&lt;"),
                  std::string::npos);
    }
    file::save("<script>x</script><h1>{{v}}</h1>");
    EXPECT_EQ(outcome(page, v("<")), "<script>x</script><h1>&lt;</h1>");
}

TEST(Reload, AnIncludedTemplateKeepsItsContext) {
    using part = live_file<"inner", "{{v}}">;
    using layout = live_file<"frame", "{{$a}}{{/a}}">;
    using file = live_file<"outer", "{{<frame}}{{$a}}{{>inner}}{{/a}}{{/frame}}{{v}}">;
    constexpr auto page = page_of<file, layout, part>(contextual_html);
    const auto expect_refused = [&]<class File>(File, const char* text) {
        File::save(text);
        const std::string message = outcome(page, v("<"));
        EXPECT_TRUE(message.starts_with("stubble: " + std::string(File::name) + ", line 1:"))
            << message;
        EXPECT_NE(message.find("rebuild"), std::string::npos);
        File::save(File::text());
        EXPECT_EQ(outcome(page, v("<")), "&lt;&lt;");
    };
    expect_refused(layout{}, "<script>{{$a}}{{/a}}</script>");
    expect_refused(part{}, "{{v}}<script>");
    expect_refused(file{}, "{{<frame}}{{$a}}<script>{{>inner}}</script>{{/a}}{{/frame}}{{v}}");
    expect_refused(file{}, "{{<frame}}{{$a}}{{>inner}}<a href='{{/a}}{{/frame}}{{v}}");
}

TEST(Reload, ABlockWhoseSourceIsReadMustStay) {
    using file = live_file<"source", "{{#twice}}a{{/twice}}{{#once}}b{{/once}}">;
    const auto data = fields(
        field<"twice">([](auto body) { return STUBBLE_MUSTACHE(body.source + body.source); }),
        field<"once">([](auto body) { return body(); }));
    file::save("{{#twice}}a{{/twice}}{{#once}}c{{/once}}");
    EXPECT_EQ(outcome(page_of<file>(), data), "aac");
    file::save("{{#twice}}x{{/twice}}{{#once}}c{{/once}}");
    EXPECT_NE(outcome(page_of<file>(), data).find("reads `body.source`; rebuild"),
              std::string::npos);
}

#endif

TEST(Reload, TakesAChangedLiteralUnlessTheCompilerReadIt) {
    using file = live_file<
        "literals",
        "{{$default work.city 'none'}} {{#with to='a'}}{{to}}{{/with}} {{$sum trips 'zip'}}",
        dialect::stubble>;
    constexpr auto page = page_of<file>(stubble::escape::html);
    file::save("{{$default work.city '<at home>'}} {{#with to='b\\n'}}{{to}}{{/with}} {{$sum trips "
               "'zip'}}");
    EXPECT_EQ(page(Person{}), "&lt;at home&gt; b\n 3");
    file::save(
        "{{$default work.city 'none'}} {{#with to='a'}}{{to}}{{/with}} {{$sum trips 'city'}}");
    EXPECT_RENDER_ERROR(page(Person{}));
}

#ifdef __cpp_exceptions
TEST(Reload, AFailureNamesTheLineAsItIsNow) {
    using file = live_file<"moved", "{{$mod 1 this}}", dialect::stubble>;
    file::save("\n\n {{$mod 1 this}}");
    EXPECT_EQ(outcome(page_of<file>(), 0),
              "stubble: division by zero (at moved, line 3, column 2)");
}
#endif

} // namespace test
