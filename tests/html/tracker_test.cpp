#include "support.hpp"
#include "track.hpp"

namespace test {

using stubble::detail::html::problem;
using stubble::detail::html::treatment;

/// How the last value of `text` is treated.
static treatment treatment_of(std::string_view text, dialect language = dialect::stubble) {
    const tracked_page page(text, language);
    EXPECT_TRUE(page.tree.state.error.ok() && page.state.found == problem::none) << text;
    unsigned last = page.tree.state.node_count;
    while (last != 0 &&
           page.tree.nodes.data()[last].kind != stubble::detail::syntax::node_kind::value)
        --last;
    return treatment_in(page.notes[last].before);
}

static void expect_all(treatment expected, std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts)
        EXPECT_EQ(treatment_of(text), expected) << text;
}

TEST(Tracker, TextAndQuotedAttributes) {
    expect_all(treatment::html, {"{{v}}",
                                 "<!DOCTYPE html><p>a < b {{v}}",
                                 "<title>{{v}}",
                                 "<TEXTAREA><a href=\"{{v}}",
                                 "<p title='\">{{v}}",
                                 "<p title = \"{{v}}",
                                 "<a href=/x title='{{v}}",
                                 "<a data-href='{{v}}",
                                 "<p data-{{n}}='{{v}}",
                                 "<br/>{{v}}",
                                 "<h{{n}}>{{v}}",
                                 "<!-- <script> -->{{v}}",
                                 "<!-->{{v}}",
                                 "<!--->{{v}}",
                                 "<!-- a --!>{{v}}",
                                 "<script>'</div>'</script >{{v}}",
                                 "<script>\"</SCRIPT>{{v}}",
                                 "<style>a>b{}</style>{{v}}",
                                 "<script><!-- a --></script>{{v}}",
                                 "<svg><script/>{{v}}",
                                 "<svg/><title><a href='{{v}}",
                                 "<svg></svg><title><a href='{{v}}",
                                 "</p title='>'>{{v}}"});
}

TEST(Tracker, Urls) {
    expect_all(treatment::url_start,
               {"<a href='{{v}}", "<a HREF = \" {{v}}", "<img/src='{{v}}", "<form action='{{v}}",
                "<button formAction='{{v}}", "<use xlink:href='{{v}}", "<object data='{{v}}",
                "<img srcset='a.png 1x, {{v}}", "<svg><title><a href='{{v}}"});
    expect_all(treatment::url_part,
               {"<a href='/s?q={{v}}", "<a href='#{{v}}", "<a href='https://{{v}}",
                "<a href='java{{v}}", "<a href='sms:{{v}}", "<a href='{{u}}/{{v}}",
                "<a href='{{u}}&amp;a={{v}}", "<img src='data:image/png;base64,{{v}}"});
    expect_all(treatment::textless,
               {"<a href='javascript:{{v}}", "<a href=' Java\tScript:f({{v}}",
                "<a href='data:text/html,{{v}}", "<a href='data:{{v}}",
                "<a href='data:image/svg+xml,{{v}}", "<a href='javascript&colon;{{v}}",
                "<a href='&#106;avascript:{{v}}"});
}

TEST(Tracker, PlacesThatRefuseText) {
    expect_all(treatment::unquoted_start, {"<p id={{v}}", "<a href= {{v}}"});
    expect_all(treatment::textless, {"<{{v}}",
                                     "</{{v}}",
                                     "<h{{v}}",
                                     "<p {{v}}",
                                     "<p a{{v}}",
                                     "<p a='b'{{v}}",
                                     "<p id=a{{v}}",
                                     "<p style='{{v}}",
                                     "<iframe srcdoc='{{v}}",
                                     "<p {{{n}}}='{{v}}",
                                     "<style>{{v}}",
                                     "<!-- {{v}}",
                                     "<!-- > {{v}}",
                                     "<!-- -> {{v}}",
                                     "<!doctype {{v}}",
                                     "<?{{v}}",
                                     "<title></tit{{v}}",
                                     "<set to='{{v}}",
                                     "<script>'</scripts>{{v}}",
                                     "<script><!-- <script> </script>{{v}}",
                                     "<svg><![CDATA[ > {{v}}",
                                     "<p <b>{{v}}"});
}

TEST(Tracker, WhereAScriptExpectsAnExpression) {
    expect_all(treatment::script_expression,
               {"<script>{{v}}", "<script>let a = {{v}}", "<script>f('a', \"'\", {{v}}",
                "<script>return {{v}}", "<script>a = b / {{v}}", "<script>a = (b) / 2 + {{v}}",
                "<script>a = /['\"/]\\/'/; b = {{v}}", "<script>if (a) /'/.test(b); c = {{v}}",
                "<script>// it's\na = {{v}}", "<script>/* ' **/ a = {{v}}",
                "<script>a = `'${ {b: 1}.b }` + {{v}}", "<script>a = `${ {{v}}",
                "<script>a = b.return / 2 + {{v}}", "<script>a = b <{{v}}",
                R"(<script>a = '\\\\' + {{v}})"});
    expect_all(treatment::handler_expression,
               {"<p onclick='f({{v}}", "<p ONLOAD=\"a && f('x', {{v}}"});
    expect_all(treatment::textless,
               {"<script>'{{v}}", R"(<script>"\"{{v}})", "<script>`{{v}}", "<script>`${a}{{v}}",
                "<script>a = /{{v}}", "<script>//{{v}}", "<script>/*{{v}}", "<script>a{{v}}",
                "<script>{} /'/; {{v}}", "<script><!--\na = {{v}}", "<p onclick='f(&quot;, {{v}}",
                "<p onclick=\"f('{{v}}", "<svg><script>a = {{v}}"});
}

TEST(Tracker, BranchesThatAgree) {
    expect_all(treatment::html,
               {"<input {{#if a}}checked{{/if}}>{{v}}",
                "<input{{#if a}} checked{{/if}} value='{{v}}",
                "<input {{#if a}}checked {{/if}}value='{{v}}",
                "<p {{#if a}}id='x'{{else}}hidden{{/if}} title='{{v}}",
                "<{{#if a}}ol{{else}}ul{{/if}}>{{v}}", "<p class='{{#each a}}{{v}} {{/each}}",
                "<p {{#each a}}data-x='{{v}}' {{/each}}>",
                "{{#if a}}<a href='x'{{else}}<span{{/if}}>{{v}}", "<p {{> attributes}}>{{v}}",
                "<a href='{{#if a}}mailto:a{{/if}}{{#if b}}https://b{{/if}}'>{{v}}"});
    expect_all(treatment::url_part, {"<a href='{{#if home}}/{{else}}/p/{{id}}{{/if}}?{{v}}"});
    expect_all(treatment::url_maybe_start,
               {"<a href='{{#if a}}/x{{/if}}{{v}}", "<a href='{{#each a}}{{v}}{{/each}}",
                "<a href='{{> p}}{{v}}"});
    expect_all(treatment::script_expression,
               {"<script>[{{#each a}}{{#if b}},{{/if}}{{v}}{{/each}}]"});
    expect_all(treatment::textless,
               {"<script>{{#if a}}'{{/if}}{{v}}", "<p {{#if a}}on{{/if}}title='{{v}}",
                "<a href='{{#if a}}javascript:{{/if}}{{v}}"});
}

TEST(Tracker, BranchesThatDisagree) {
    for (const char* text :
         {"{{#if a}}<p{{/if}}", "<p id={{#if a}}x{{/if}}>", "{{#if a}}<script>{{/if}}",
          "{{#each a}}<!--{{/each}}", "<p {{#if a}}title='{{else}}href='{{/if}}",
          "<p title={{#if a}}'{{else}}\"{{/if}}", "<{{#if a}}script{{else}}p{{/if}}>"})
        EXPECT_EQ(tracked_page(text).state.found, problem::branches_disagree) << text;
}

TEST(Tracker, SchemesThatCannotBeChecked) {
    for (const char* text :
         {"<a href='{{#if a}}{{v}}{{/if}}:", "<a href='java{{v}}:", "<a href='{{v}}&colon;",
          "<a href='{{v}}&#58;", "<a href='{{> p}}:", "<a href='{{#if a}}java{{/if}}script:"})
        EXPECT_EQ(tracked_page(text).state.found, problem::unchecked_scheme) << text;
}

TEST(Tracker, ResumesWithinLongText) {
    EXPECT_EQ(treatment_of("<script>" + repeated("f('</p>', a / 2);", 5000) + "b = {{v}}"),
              treatment::script_expression);
}

} // namespace test
