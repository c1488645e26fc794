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
    file::remove();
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

TEST(Reload, TagsChangeAndMistakesShowUntilTheyAreMended) {
    using file = live_file<"tags", "a\n{{name}}\n{{#trips}}\n{{city}}\n{{/trips}}\n">;
    file::save("{{#trips}}{{zip}}{{/trips}}{{^none}}{{age}}{{/none}}");
    EXPECT_EQ(outcome(page_of<file>(), Person{}), "1230");
    file::save("{{nmae}}\n{{#none}}{{ctiy}}{{/none}}");
    const std::string message = outcome(page_of<file>(), Person{});
    EXPECT_TRUE(message.starts_with("stubble: tags, line 1, column 3: no member `nmae`"))
        << message;
    EXPECT_TRUE(has_part(message, "\ntags, line 2, column 12: no member `ctiy`")) << message;
    file::save("a\n{{name}}\n{{#trips}}\n{{city}}\n");
    EXPECT_TRUE(outcome(page_of<file>(), Person{})
                    .starts_with("stubble: tags, line 3, column 1: the block"));
    file::save("\n\xE9");
    EXPECT_TRUE(outcome(page_of<file>(), Person{})
                    .starts_with("stubble: tags, line 2, column 1: the byte 0xE9"));
    file::write("{{=[ ]=}}[name] [#trips][city][/trips]");
    EXPECT_EQ(outcome(page_of<file>(), Person{}), "Ann RomeRiga");
}

TEST(Reload, AValueIsEscapedForItsNewPlace) {
    using part = live_file<"inner", "{{v}}">;
    using file = live_file<"context", "<p>{{>inner}}</p>">;
    constexpr auto page = page_of<file, part>(contextual_html);
    file::save("<a href='/{{>inner}}'>");
    EXPECT_EQ(outcome(page, v("<")), "<a href='/%3C'>");
    file::save("<{{>inner}}>");
    EXPECT_PRED2(has_part, outcome(page, v("<")),
                 "inner, line 1, column 6: this included text ends");
}

TEST(Reload, GenericHelpersServeTheCallsThatWereBuilt) {
    using picked = live_file<"Ann", "{{$size trips}}", dialect::stubble>;
    using file = live_file<
        "generic",
        "{{$size scores}} {{#over trips}}{{city}}{{/over}}{{#over scores}}{{/over}}{{> picker}}",
        dialect::stubble>;
    const auto page = page_of<file, picked, live_file<"picker", "{{>*name}}">>().with(
        helper<"size">([](const auto& list) { return list.size(); }),
        helper<"over">([](const auto& list, const auto& body) { return body(list.back()); }));
    file::save("{{#over trips}}{{zip}}{{/over}} {{$size none}} {{#over scores}}{{this}}{{/over}} "
               "{{> picker}}");
    EXPECT_EQ(outcome(page, Person{}), "2 0 3 2");
    file::save("{{$size stock}}");
    EXPECT_TRUE(has_part(outcome(page, Person{}), "rebuild the program"));
}

TEST(Reload, ABlockWhoseSourceIsReadMustStay) {
    using file = live_file<"source", "{{#twice}}a{{/twice}}{{#once}}b{{/once}}">;
    const auto data = fields(
        field<"twice">([](auto body) { return STUBBLE_MUSTACHE(body.source + body.source); }),
        field<"once">([](auto body) { return body(); }));
    file::save("{{#twice}}a{{/twice}}{{#once}}c{{/once}}");
    EXPECT_EQ(outcome(page_of<file>(), data), "aac");
    file::save("{{#twice}}x{{/twice}}{{#once}}c{{/once}}");
    EXPECT_TRUE(has_part(outcome(page_of<file>(), data), "rebuild the program"));
}

#endif

TEST(Reload, NewFilesBecomePartials) {
    using file = live_file<"growing", "{{>late}}.">;
    constexpr auto page = page_of<file>().with(stubble::lenient);
    file::save(file::text());
    EXPECT_EQ(page(Person{}), ".");
    save_file("live/late.html.stubble", "{{age}}");
    EXPECT_EQ(page(Person{}), "30.");
    save_file("live/late.html.stubble", "{{> parts/later}}");
    save_file("live/parts/later.beardy", "{{ name }}");
    EXPECT_EQ(page(Person{}), "Ann.");
}

TEST(Reload, AnUneditedPageRunsCompiled) {
    using file = live_file<"unedited", "{{#scores}}{{.}}{{/scores}}">;
    // Only a loaded page counts its steps.
    constexpr auto page = page_of<file>().with(stubble::max_steps(1));
    file::save(file::text());
    EXPECT_EQ(page(Person{}), "123");
    file::save("{{#scores}}{{.}},{{/scores}}");
    EXPECT_RENDER_ERROR(page(Person{}));
    file::save(file::text());
    EXPECT_EQ(page(Person{}), "123");
}

TEST(Reload, TakesAChangedLiteral) {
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
