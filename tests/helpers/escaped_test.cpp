#include "support.hpp"

#include <cmath>
#include <tuple>

namespace test {

namespace escape = stubble::escape;

TEST(Escaping, DefaultsByDialectAndLaterOptionsWin) {
    EXPECT_EQ(STUBBLE("{{v}}")(v("<")) + STUBBLE_BEARDY("{{v}}")(v("<")) +
                  STUBBLE_MUSTACHE("{{v}}")(v("<")),
              "<<&lt;");
    EXPECT_EQ(STUBBLE("{{v}}{{{v}}}{{{$trim v}}}").with(escape::url).with(escape::html)(v("<")),
              "&lt;<<");
}

TEST(Escaping, NothingSlipsBy) {
    const auto page =
        STUBBLE("{{#each this}}{{@key}}{{this}}{{$own}}{{$pad_left 1 2 '<'}}{{> p}}{{/each}}")
            .with(escape::html, helper<"own">([] { return "<"; }),
                  partial<"p">(STUBBLE_BEARDY("{{ *:list }}")));
    EXPECT_EQ(page(std::map<std::string, char>{{"<", '<'}}), "&lt;&lt;&lt;&lt;1&lt;");
}

TEST(Escaping, EachEscapeIsAHelper) {
    EXPECT_EQ(
        STUBBLE("{{$html v}} {{$xml v}} {{$url v}} {{$csv v}} {{$shell v}} {{$escape_json v}}")(
            v("<,")),
        R"(&lt;, &lt;, %3C%2C "<," '<,' \u003c,)");
}

TEST(Escaping, NothingIsEscapedTwice) {
    constexpr auto page = STUBBLE_BEARDY("{{ v:escape }}{{ v:escape:escape }}{{ v:xml }}");
    EXPECT_EQ(page(v("&")) + page.with(escape::html)(v("&")) + page.with(escape::xml)(v("&")),
              repeated("&amp;", 9));
    EXPECT_EQ(STUBBLE("{{$url v}}").with(escape::url)(v("&")) +
                  STUBBLE("{{$shell v}}").with(escape::shell)(v("&")),
              "%26'&'");
    EXPECT_EQ(STUBBLE("{{$json v}}").with(escape::json)(v("\"")), R"("\"")");
}

TEST(Escaping, AnotherEscapeIsNoExcuse) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{shell(v)}} {{json(v)}}")(v("<")),
              R"(&#39;&lt;&#39; &quot;\u003c&quot;)");
}

TEST(Escaping, LongPiecewiseResultsKeepTheirRoom) {
    EXPECT_EQ(STUBBLE_MUSTACHE("{{repeat(v, 20000)}}")(v("abcdefghijklmnop")),
              repeated("abcdefghijklmnop", 20000));
}

TEST(Json, WritesWholeValues) {
    constexpr auto page = STUBBLE("{{$json this}}");
    EXPECT_EQ(
        page(Person{}),
        R"({"name":"Ann","age":30,"role":"guest","home":{"city":"Oslo","zip":150},"work":null,)"
        R"("trips":[{"city":"Rome","zip":1},{"city":"Riga","zip":2}],"scores":[1,2,3],"none":[],"stock":{"a":1,"b":2}})");
    EXPECT_EQ(page(std::tuple(true, std::nan(""), 0.5, std::pair(1, '"'),
                              std::map<int, stubble::raw<>>{{1, stubble::raw("<"s)}}, fields())),
              R"([true,null,0.5,[1,"\""],{"1":"\u003c"},{}])");
    EXPECT_EQ(page(Tree{"a", {{"b"}}}), R"({"name":"a","kids":[{"name":"b","kids":[]}]})");
}

TEST(Json, StopsAtCyclesAndRefusesOpaqueValues) {
    const Link loop{1, &loop};
    EXPECT_RENDER_ERROR(STUBBLE("{{$json this}}")(loop));
    struct Opaque {};
    EXPECT_EQ(code_of<std::vector<Opaque>>(STUBBLE("{{$json this}}")),
              error_code::wrong_attribute_type);
}

} // namespace test
