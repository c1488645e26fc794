#include "support.hpp"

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

} // namespace test
