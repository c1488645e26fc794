#include "support.hpp"

namespace test {

TEST(Partials, TakeTheCurrentScopeOrAPath) {
    EXPECT_EQ(STUBBLE("{{> who}} {{> place home}}[{{> place work}}]")
                  .with(partial<"who">(STUBBLE("{{name}}")),
                        partial<"place">(STUBBLE("{{city}}{{@parent.age}}")))(Person{}),
              "Ann Oslo30[]");
}

TEST(Partials, OfAnyDialectTakeTheIncludersOptions) {
    constexpr auto page = STUBBLE("{{> m}}{{> b}}")
                              .with(partial<"m">(STUBBLE_MUSTACHE("{{f(v)}}")),
                                    partial<"b">(STUBBLE_BEARDY("{{ v:f }}")),
                                    helper<"f">([](std::string_view text) { return text; }));
    EXPECT_EQ(page(v("<")), "<<");
    EXPECT_EQ(page.with(stubble::escape::url)(v("<")), "%3C%3C");
}

TEST(Partials, KeepTheirOwnHelpersAsAFallback) {
    constexpr auto inner = STUBBLE("{{$f}}");
    constexpr auto page = STUBBLE("{{> a}}{{> b}}")
                              .with(partial<"a">(inner.with(helper<"f">([] { return 1; }))),
                                    partial<"b">(inner.with(helper<"f">([] { return 2; }))));
    EXPECT_EQ(page() + page.with(helper<"f">([] { return 3; }))(), "1233");
}

TEST(Partials, Recurse) {
    constexpr auto stubble_node =
        STUBBLE("{{name}}({{#each kids}}{{@parent.name}}{{@index}}{{> node}}{{/each}})");
    constexpr auto mustache_node = STUBBLE_MUSTACHE("{{name}}({{#kids}}{{>node}}{{/kids}})");
    constexpr auto beardy_node = STUBBLE_BEARDY("{{ name }}({% kids %}{@ node @}{% . %})");
    EXPECT_EQ(stubble_node.with(partial<"node">(stubble_node))(family()), "a(a0b(b0c())a1d())");
    EXPECT_EQ(mustache_node.with(partial<"node">(mustache_node))(family()), "a(b(c())d())");
    EXPECT_EQ(beardy_node.with(partial<"node">(beardy_node))(family()), "a(b(c())d())");
}

struct Comment {
    int id;
    std::unique_ptr<Comment> reply;
};
BOOST_DESCRIBE_STRUCT(Comment, (), (id, reply))

TEST(Partials, CallEachOther) {
    const Comment thread{
        1, std::make_unique<Comment>(Comment{2, std::make_unique<Comment>(Comment{3, nullptr})})};
    constexpr auto page =
        STUBBLE_MUSTACHE("{{#v}}{{>odd}}{{/v}}")
            .with(partial<"odd">(STUBBLE_MUSTACHE("o{{id}}{{#reply}}{{>even}}{{/reply}}")),
                  partial<"even">(STUBBLE_MUSTACHE("e{{id}}{{mark}}{{#reply}}{{>odd}}{{/reply}}")));
    EXPECT_EQ(page(fields(field<"v">(thread), field<"mark">("!"))), "o1e2!o3");
}

TEST(Partials, StopAtTheDepthLimit) {
    constexpr auto page = STUBBLE("{{> link}}").with(partial<"link">(STUBBLE("x{{> link next}}")));
    std::vector<Link> chain(501);
    for (std::size_t at = 0; at + 1 != chain.size(); ++at)
        chain[at].next = &chain[at + 1];
    EXPECT_EQ(page(chain[1]).size(), 500U);
    EXPECT_RENDER_ERROR(page(chain[0]));
    EXPECT_EQ(page.with(stubble::max_depth(501))(chain[0]).size(), 501U);
    EXPECT_RENDER_ERROR(page.with(stubble::max_depth(1))(chain[499]));
}

TEST(Partials, CyclesThroughBlockHelpersStopToo) {
    const Link loop{1, &loop};
    EXPECT_RENDER_ERROR(STUBBLE("{{> link}}")
                            .with(partial<"link">(STUBBLE("{{#b}}{{> link next}}{{/b}}")),
                                  helper<"b">([](auto body) { return body(); }))(loop));
}

TEST(Inlays, HaveTheirOwnRoot) {
    constexpr auto city = partial<"city">(STUBBLE_BEARDY("{{ city }}"));
    EXPECT_EQ(STUBBLE_BEARDY("{@ city : home @}{% trips %}{@ city @}{% . %}{@ city : trips:last @}")
                  .with(city)(Person{}),
              "OsloRomeRigaRiga");
    EXPECT_EQ(
        code_of(STUBBLE_BEARDY("{@ p : home @}").with(partial<"p">(STUBBLE_BEARDY("{{ name }}")))),
        error_code::unknown_member);
}

TEST(Indentation, TwoTagsOnALineAreNotStandalone) {
    constexpr auto p = partial<"p">(STUBBLE_MUSTACHE("A"));
    EXPECT_EQ(STUBBLE_MUSTACHE("{{>p}} {{>p}}").with(p)(), "A A");
    EXPECT_EQ(STUBBLE_MUSTACHE(" {{>p}}{{>p}}\n {{>p}}\n").with(p)(), " AA\n A");
}

TEST(Indentation, ReachesLinesButNotValuesAndAddsUp) {
    constexpr auto page =
        STUBBLE_MUSTACHE("\t{{>p}}\r\nend")
            .with(partial<"p">(STUBBLE_MUSTACHE("a\r\n{{v}}\n\n{{!c}}\n  {{>q}}\n{{>q}}\nb{{>q}}")),
                  partial<"q">(STUBBLE("x\ny\n")));
    EXPECT_EQ(page(v("1\n2")), "\ta\r\n\t1\n2\n\t\n\t  x\n\t  y\n\tx\n\ty\n\tbx\ny\nend");
}

TEST(Indentation, GrowsWithARecursion) {
    constexpr auto link = STUBBLE_MUSTACHE("{{id}}\n{{#next}}\n     {{>link}}\n{{/next}}\n");
    std::vector<Link> chain(12);
    std::string expected;
    for (std::size_t at = 0; at != chain.size(); ++at) {
        chain[at].next = at + 1 != chain.size() ? &chain[at + 1] : nullptr;
        expected += repeated("     ", at) + "0\n";
    }
    EXPECT_EQ(link.with(partial<"link">(link))(chain[0]), expected);
}

TEST(Indentation, OfManyLines) {
    EXPECT_EQ(STUBBLE_MUSTACHE(" {{>p}}").with(
                  partial<"p">(STUBBLE_MUSTACHE("a\na\na\na\na\na\na\na\na\na\na\na\na\na\n")))(),
              repeated(" a\n", 14));
}

constexpr auto layout = partial<"layout">(STUBBLE_MUSTACHE(
    "<h1>{{$title}}Home{{/title}}</h1>\n<main>\n  {{$main}}\n  empty\n  {{/main}}\n</main>\n"));

TEST(Layouts, FillSlotsAndReindentThem) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<layout}}{{/layout}}\n").with(layout)(),
              "<h1>Home</h1>\n<main>\n  empty\n</main>\n");
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            "{{<layout}}\nignored\n    {{$title}}{{name}}{{/title}}\n    {{$main}}\n      "
            "{{#trips}}\n      {{city}}\n       .\n      {{/trips}}\n    {{/main}}\n{{/layout}}\n")
            .with(layout)(Person{}),
        "<h1>Ann</h1>\n<main>\n  Rome\n   .\n  Riga\n   .\n</main>\n");
}

TEST(Layouts, TheOutermostOverrideWins) {
    constexpr auto middle = partial<"middle">(
        STUBBLE_MUSTACHE("{{<layout}}{{$title}}M{{/title}}{{$main}}{{/main}}{{/layout}}"));
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<middle}}{{$title}}T{{$title}}t{{/title}}{{/title}}{{/middle}}")
                  .with(layout, middle)(),
              "<h1>Tt</h1>\n<main>\n</main>\n");
}

TEST(DynamicNames, PickAmongThePartials) {
    constexpr auto page = STUBBLE_MUSTACHE("{{#.}}[{{>*.}}]{{/.}}")
                              .with(partial<"a">(STUBBLE("old")), partial<"a">(STUBBLE("A")),
                                    partial<"admin">(STUBBLE("B")));
    EXPECT_EQ(page(std::vector{"a", "admin", "none", "{{>a}}"}) + page(std::vector{Role::admin}),
              "[A][B][][][B]");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{<*v}}{{$title}}T{{/title}}{{/*v}}")
                  .with(layout)(v("layout"))
                  .substr(0, 10),
              "<h1>T</h1>");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{>*name}}").with(partial<"a">(STUBBLE("{{x}}")))),
              error_code::unknown_member);
}

} // namespace test
