#include "support.hpp"
#include "track.hpp"

namespace test {

using stubble::detail::analysis::context_error;
using stubble::detail::html::place;

/// The place of the last value of `text`.
static place place_of(std::string_view text) {
    const tracked_page page(text);
    EXPECT_TRUE(page.tree.state.error.ok() && page.walked.found.error == context_error::none)
        << text;
    unsigned last = page.tree.state.node_count;
    while (last != 0 &&
           page.tree.nodes.data()[last].kind != stubble::detail::syntax::node_kind::value)
        --last;
    const stubble::detail::html::treatment& how = page.walked.annotations[last].chosen.how;
    return how.is_textless ? place::textless : how.at;
}

static void expect_all(place expected, std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts)
        EXPECT_EQ(place_of(text), expected) << text;
}

TEST(Tracker, TextAndQuotedAttributes) {
    expect_all(place::text,
               {"{{v}}",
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
                "</p title='>'>{{v}}",
                "<!-- {{v}}",
                "<!-- -> {{v}}",
                "<p <b>{{v}}",
                "<x:script>{{v}}",
                "<meta name=a content='{{v}}'>",
                "<svg><g></g><title/><style/></svg>{{v}}",
                "<math><annotation encoding='{{v}}",
                "<select><option>{{v}}",
                "<noscript>{{v}}",
                "<svg><foreignObject><div><p>a</p></div></foreignObject><script/>{{v}}"});
}

TEST(Tracker, Urls) {
    expect_all(place::url,
               {"<a href='{{v}}", "<a HREF = \" {{v}}", "<img/src='{{v}}", "<form action='{{v}}",
                "<button formAction='{{v}}", "<use xlink:href='{{v}}", "<object data='{{v}}",
                "<img srcset='a.png 1x, {{v}}", "<img srcset='a.png 1x,{{v}}",
                "<svg><title><a href='{{v}}", "<svg:title><a href='{{v}}",
                "<x:xmp></x:xmp><a href='{{v}}", "<noscript><a href='{{v}}",
                "<select><title><a href='{{v}}", "<meta content='0; URL={{v}}",
                "<p style='a:url({{v}}", "<!--[if mso]><a href='{{v}}",
                "<script type=text/template><a href='{{v}}"});
    expect_all(place::url_component,
               {"<a href='/s?q={{v}}", "<a href='#{{v}}", "<a href='{{u}}?a&amp;b={{v}}"});
    expect_all(place::url, {"<a href='java{{v}}", "<a href='{{u}}/{{v}}",
                            "<a href='{{u}}&amp;a={{v}}", "<img srcset='a.png,{{v}}"});
    expect_all(place::url, {"<a href='https://{{v}}", "<a href='sms:{{v}}",
                            "<img src='data:image/png;base64,{{v}}"});
    expect_all(place::textless,
               {"<a href='javascript:{{v}}", "<a href=' Java\tScript:f({{v}}",
                "<a href='data:text/html,{{v}}", "<a href='data:{{v}}",
                "<a href='data:image/svg+xml,{{v}}", "<a href='data:image/x+xml,{{v}}",
                "<a href='javascript&colon;{{v}}", "<a href='&#106;avascript:{{v}}"});
}

TEST(Tracker, PlacesThatRefuseText) {
    expect_all(place::textless,
               {"<p id={{v}}",
                "<a href= {{v}}",
                "<{{v}}",
                "</{{v}}",
                "<h{{v}}",
                "<p {{v}}",
                "<p a{{v}}",
                "<p a='b'{{v}}",
                "<p id=a{{v}}",
                "<p style='{{v}}",
                "<iframe srcdoc='{{v}}",
                "<math><annotation-xml encoding='text/html{{v}}",
                "<math><annotation{{#if a}}-xml{{/if}} en{{#if b}}coding{{/if}}='{{v}}",
                "<p {{{n}}}='{{v}}",
                "<style>{{v}}",
                "<!doctype {{v}}",
                "<?{{v}}",
                "<title></tit{{v}}",
                "<set to='{{v}}",
                "<script><!-- <script> </script>{{v}}",
                "<svg><![CDATA[ > {{v}}",
                "<!-- -{{v}}->",
                "<style>@import '{{v}}",
                "<p style='a:{{v}}(1)'",

                "<p style=\"a:image-set('{{v}}",
                R"(<svg><style><a href="</style><b title="{{v}}">)"});
}

TEST(Tracker, WhereAScriptExpectsAnExpression) {
    expect_all(place::script_expression, {"<script>{{v}}",
                                          "<script>let a = {{v}}",
                                          "<script>f('a', \"'\", {{v}}",
                                          "<script>return {{v}}",
                                          "<script>a = b / {{v}}",
                                          "<script>a = (b) / 2 + {{v}}",
                                          "<script>a = /['\"/]\\/'/; b = {{v}}",
                                          "<script>if (a) /'/.test(b); c = {{v}}",
                                          "<script>// it's\na = {{v}}",
                                          "<script>/* ' **/ a = {{v}}",
                                          "<script>a = `'${ {b: 1}.b }` + {{v}}",
                                          "<script>a = `${ {{v}}",
                                          "<script>a = b.return / 2 + {{v}}",
                                          "<script>a = b <{{v}}",
                                          R"(<script>a = '\\\\' + {{v}})",
                                          "<p onclick='f({{v}}",
                                          "<p ONLOAD=\"a && f('x', {{v}}",
                                          "<script><!--\na = {{v}}",
                                          "<svg><script>a = {{v}}",
                                          "<script>{} /'/;\n{{v}}",
                                          "<svg><foreignObject><script/>{{v}}",
                                          "<script type=importmap>{{v}}"});
    expect_all(place::script_string,
               {"<script>'{{v}}", R"(<script>"\"{{v}})", "<script>`{{v}}", "<script>`${a}{{v}}",
                "<script>'</scripts>{{v}}", "<p onclick='f(&quot;, {{v}}", "<p onclick=\"f('{{v}}",
                "<script>// \u2028`\n{{v}}"});
    expect_all(place::textless,
               {"<script>a = /{{v}}", "<script>//{{v}}", "<script>/*{{v}}", "<script>a{{v}}",
                "<script>{} /'/; {{v}}", "<script>var a\n/'/; b = {{v}}", "<script>'</{{v}}",
                "<script>`${{v}}\\{", R"(<script>'\\{{v}})"});
}

TEST(Tracker, AValueMustSuitEveryReading) {
    for (const char* text :
         {"<svg><p></p><script/>{{v}}", "<select><title><script>{{v}}", "<svg></div><script/>{{v}}",
          "<scr{{#if f}} x{{/if}}ipt>{{v}}", "<template><col><title></template><script>{{v}}"})
        EXPECT_GE(place_of(text), place::script_expression) << text;
}

TEST(Tracker, BranchesThatAgree) {
    expect_all(place::text,
               {"<input {{#if a}}checked{{/if}}>{{v}}",
                "<input{{#if a}} checked{{/if}} value='{{v}}",
                "<input {{#if a}}checked {{/if}}value='{{v}}",
                "<p {{#if a}}id='x'{{else}}hidden{{/if}} title='{{v}}",
                "<{{#if a}}ol{{else}}ul{{/if}}>{{v}}", "<p class='{{#each a}}{{v}} {{/each}}",
                "<p {{#each a}}data-x='{{v}}' {{/each}}>",
                "{{#if a}}<a href='x'{{else}}<span{{/if}}>{{v}}", "<p {{> attributes}}>{{v}}",
                "<p {{#each a}}checked{{/each}}{{#each b}}hidden{{/each}}>{{v}}",
                "<a href='{{#if a}}mailto:a{{/if}}{{#if b}}https://b{{/if}}'>{{v}}",
                "<svg>{{#each a}}<g>{{/each}}</svg>{{v}}"});
    expect_all(place::url_component, {"<a href='{{#if home}}/{{else}}/p/{{id}}{{/if}}?{{v}}"});
    expect_all(place::url, {"<a href='{{#if a}}/x{{/if}}{{v}}",
                            "<a href='{{#each a}}{{v}}{{/each}}", "<a href='{{> p}}{{v}}"});
    expect_all(place::script_expression, {"<script>[{{#each a}}{{#if b}},{{/if}}{{v}}{{/each}}]"});
    expect_all(place::textless,
               {"<script>{{#if a}}'{{/if}}{{v}}", "<a href='{{#if a}}javascript:{{/if}}{{v}}",
                "<a href='{{#if a}}java{{/if}}script:{{v}}"});
    expect_all(place::script_expression, {"<p {{#if a}}on{{/if}}title='{{v}}"});
}

TEST(Tracker, BranchesThatDisagree) {
    for (const char* text :
         {"{{#if a}}<p{{/if}}", "<p id={{#if a}}x{{/if}}>", "{{#if a}}<script>{{/if}}",
          "{{#each a}}<!--{{/each}}", "<p {{#if a}}title='{{else}}href='{{/if}}",
          "<p title={{#if a}}'{{else}}\"{{/if}}", "<{{#if a}}script{{else}}p{{/if}}>"})
        EXPECT_EQ(tracked_page(text).walked.found.error, context_error::branches_disagree) << text;
}

TEST(Tracker, ASchemeIsLeftToTheRenderUnlessAnUnknownReferenceMayEndIt) {
    for (const char* text : {"<a href='{{#if a}}{{v}}{{/if}}:", "<a href='java{{v}}:",
                             "<a href='{{v}}&#58;", "<a href='{{> p}}:"})
        EXPECT_EQ(tracked_page(text).walked.found.error, context_error::none) << text;
    EXPECT_EQ(tracked_page("<a href='{{v}}&colon;").walked.found.error,
              context_error::unchecked_scheme);
}

TEST(Tracker, ResumesWithinLongText) {
    EXPECT_EQ(place_of("<script>" + repeated("f('</p>', a / 2);", 5000) + "b = {{v}}"),
              place::script_expression);
}

} // namespace test
