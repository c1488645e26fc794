#include "../writing/inside.hpp"

#include <optional>
#include <vector>

namespace test {

template <stubble::fixed_string Text>
static std::string href(const std::string& a, const std::string& b = "") {
    return inside<"<a href=\"", Text, "\">">(a, b);
}

constexpr std::string_view two_dots = "%EF%BF%BD%EF%BF%BD";

TEST(Links, ASecondValueGoesOnWhereTheFirstEnded) {
    const auto both = href<"{{a}}{{b}}">;
    EXPECT_EQ(both("../", "Classes/A.html#/s:4a"), "../Classes/A.html#/s:4a");
    EXPECT_EQ(both("/s?q=", "a/b&c"), "/s?q=a%2Fb%26c");
    EXPECT_EQ(both("/s#", "a/b"), "/s#a%2Fb");
    EXPECT_EQ(both("https", "://h.test/a"), "https://h.test/a");
    EXPECT_EQ(both("https://h.test", "@evil.test"), "https://h.test/@evil.test");
    EXPECT_EQ(both("/", "/evil.test"), "/evil.test");
    EXPECT_EQ(both("/u/", "../x"), "/u/" + std::string(two_dots) + "/x");
    EXPECT_EQ(href<"{{#if a}}{{a}}{{/if}}{{b}}">("../", "c/d e"), "../c/d%20e");
    EXPECT_EQ(href<"{{$url a}}{{$html b}}">("java", "script:x"), "about:invalid");
}

TEST(Links, WhereTheBufferIsEmptiedMakesNoDifference) {
    constexpr auto page = STUBBLE("{{first}}<a href='{{#if true}}{{second}}{{/if}}{{second}}'>")
                              .with(stubble::escape::contextual_html);
    for (std::size_t size = 16'350; size != 16'400; ++size)
        ASSERT_EQ(page(std::pair(repeated("x", size), "/a/b")).substr(size), "<a href='/a/b/a/b'>")
            << size;
}

TEST(Links, NoValueChangesAHostThatIsWritten) {
    const auto after_host = href<"https://h.test{{a}}">;
    EXPECT_EQ(after_host("/a/b?c=d&e", "") + after_host("", ""),
              "https://h.test/a/b?c=d&amp;ehttps://h.test");
    EXPECT_EQ(after_host(".evil.test", ""), "https://h.test/.evil.test");
    EXPECT_EQ(href<"https://{{a}}.h.test/">("evil.test/:"), "https://evil.test%2F%3A.h.test/");
    EXPECT_EQ(href<"/{{a}}/{{b}}">("", "evil.test"), "/./evil.test");
    EXPECT_EQ(href<"/{{$url_path a}}">("//evil.test"), "/evil.test");
    EXPECT_EQ(href<"{{#if a}}{{a}}{{/if}}https://h.test">("web+"), "web+/https://h.test");
}

TEST(Links, NoValueCutsOffADomainThatFollowsOtherTags) {
    using list = std::vector<std::string>;
    const auto labels =
        inside<"<a href='", "https://{{#each a}}{{this}}{{/each}}.h.test/", "'>", list>;
    EXPECT_EQ(labels({"evil.test/", "?"}, ""), "https://evil.test%2F%3F.h.test/");
    EXPECT_EQ(labels({"eu", "-1"}, ""), "https://eu-1.h.test/");
    EXPECT_EQ(href<"https://{{a}}{{#if b}}{{#if a}}{{b}}{{else}}x{{/if}}{{/if}}.h.test">(
                  "evil.test", "/"),
              "https://evil.test%2F.h.test");
    EXPECT_EQ(href<"https://{{a}}{{b}}{{#if b}}x{{/if}}{{a}}-{{a}}.h.test">("e", "/"),
              "https://e%2Fxe-e.h.test");
    EXPECT_EQ(href<"https://{{a}}{{b}}{{b}}/{{a}}.tar.gz">("h", "/x"), "https://h/x/x/h.tar.gz");
    EXPECT_EQ(href<"https://{{a}}{{#if b}}{{b}}{{/if}}.html">("h.test", "/a/b"),
              "https://h.test/a/b.html");
    EXPECT_EQ(href<"https://h.test{{#if a}}{{a}}{{/if}}.tar.gz">("/a/b"),
              "https://h.test/a/b.tar.gz");
}

TEST(Links, NoValueJoinsASchemeThatIsWritten) {
    const std::string far_back = repeated("a", 600);
    EXPECT_EQ(href<"{{#if a}}{{a}}{{/if}}https://h.test">(far_back), far_back + "/https://h.test");
    const auto unquoted = inside<"<a href=", "x{{#if a}}{{a}}{{/if}}https://h.test", ">", int>;
    EXPECT_EQ(unquoted(5, ""), "x5/https://h.test");
    EXPECT_EQ((inside<"<a href=", "java{{a}}https:", ">", int>(5)), "java5/https:");
}

template <stubble::fixed_string Text>
static std::string with_helpers(const std::string& a) {
    using stubble::helper;
    return stubble::compile<Text>().with(
        stubble::escape::contextual_html, helper<"same">([](auto body) { return body(); }),
        helper<"none">([](auto) { return std::optional<std::string>(); }),
        helper<"some">([](auto body) { return std::optional(body()); }),
        stubble::partial<"host">(STUBBLE("https://h.test")))(fields(field<"a">(a)));
}

TEST(Links, NoValueJoinsASchemeInTheBodyOfAHelper) {
    const auto direct = with_helpers<"<a href='{{a}}{{#same}}https://h.test{{/same}}'>">;
    EXPECT_EQ(direct("web+"), "<a href='web+/https://h.test'>");
    EXPECT_EQ(direct(""), "<a href='https://h.test'>");
    EXPECT_EQ(direct("/go?to="), "<a href='/go?to=https://h.test'>");
    EXPECT_EQ(with_helpers<"<a href='{{a}}{{#some}}{{#same}}tel:1{{/same}}{{/some}}'>">("web+"),
              "<a href='web+/tel:1'>");
    EXPECT_EQ(with_helpers<"<a href='{{a}}{{#same}}{{> host}}{{/same}}'>">("web+"),
              "<a href='web+/https://h.test'>");
}

TEST(Links, AHelperThatWritesNoSchemeLeavesTheValueAlone) {
    EXPECT_EQ(with_helpers<"<a href='{{a}}{{#none}}https://h.test{{/none}}'>">("page"),
              "<a href='page'>");
    EXPECT_EQ(with_helpers<"<a href='{{a}}{{#same}}.html{{/same}}'>">("page"),
              "<a href='page.html'>");
}

TEST(Links, NoValueJoinsASchemeInTheBodyOfALambda) {
    constexpr auto page = STUBBLE_MUSTACHE("<a href='{{first}}{{#second}}tel:1{{/second}}'>")
                              .with(stubble::escape::contextual_html);
    EXPECT_EQ(page(std::pair("web+", [](auto body) { return body(); })), "<a href='web+/tel:1'>");
}

TEST(Links, NoValueInTheBodyOfAHelperChangesAHostBeforeIt) {
    const auto after_host = with_helpers<"<a href='https://h.test{{#same}}{{a}}{{/same}}'>">;
    EXPECT_EQ(after_host(".evil.test"), "<a href='https://h.test/.evil.test'>");
    EXPECT_EQ(after_host("/a/b"), "<a href='https://h.test/a/b'>");
    EXPECT_EQ(with_helpers<"<a href='/{{#same}}{{a}}/evil.test{{/same}}'>">(""),
              "<a href='/./evil.test'>");
    EXPECT_EQ(with_helpers<"<a href='/{{#some}}{{#same}}{{$url_path a}}{{/same}}{{/some}}'>">(
                  "/evil.test"),
              "<a href='/evil.test'>");
}

TEST(Links, AValueInTheBodyOfAHelperMayBeAWholeUrl) {
    EXPECT_EQ(with_helpers<"<a href='{{#same}}{{a}}{{/same}}'>">("tel:1"), "<a href='tel:1'>");
    EXPECT_EQ(with_helpers<"<a href='{{#same}}{{a}}{{/same}}'>">("javascript:x"),
              "<a href='about:invalid'>");
    EXPECT_EQ(with_helpers<"<a{{#same}} href='{{#if false}}/{{/if}}{{a}}'{{/same}}>">("tel:1"),
              "<a href='tel:1'>");
}

TEST(Links, HostsAndAddresses) {
    EXPECT_EQ(href<"https://{{a}}{{b}}/">("www.", "h.test") +
                  href<"https://{{a}}{{b}}">("h.test", "/a"),
              "https://www.h.test/https://h.test/a");
    EXPECT_EQ((inside<"<a href='", "//node{{a}}/", "'>", int>(5)), "//node5/");
    EXPECT_EQ(href<"{{a}}&{{b}}=1">("?a", "b c"), "?a&b%20c=1");
    EXPECT_EQ(href<"https://{{a}}/">("h.test:8080") + href<"https://{{a}}/">("u@h/"),
              "https://h.test:8080/https://u%40h%2F/");
    EXPECT_EQ(href<"mailto:{{a}}">("a+b@h.test?bcc=c"), "mailto:a+b@h.test%3Fbcc%3Dc");
    EXPECT_EQ(href<"tel:{{a}}">("+47 1"), "tel:+47%201");
}

TEST(Links, AValueAfterASlashIsOneSegment) {
    EXPECT_EQ(href<"/u/{{a}}/x">("a/b"), "/u/a%2Fb/x");
    EXPECT_EQ(href<"/u/{{a}}/x">(".."), "/u/" + std::string(two_dots) + "/x");
    EXPECT_EQ(href<"/u/{{$url a}}">(".."), "/u/" + std::string(two_dots));
    EXPECT_EQ(href<"/u/{{a}}.txt">(".."), "/u/...txt");
    EXPECT_EQ(href<"/files/{{$url_path a}}">("a b/../c?"),
              "/files/a%20b/" + std::string(two_dots) + "/c%3F");
}

TEST(Links, Images) {
    const auto image = inside<"<img src='", "{{a}}", "'>">;
    for (const std::string url : {"cid:logo@h", "data:image/png;base64,AA+/="})
        EXPECT_EQ(image(url, "") + href<"{{a}}">(url), url + "about:invalid");
    EXPECT_EQ(image("data:image/svg+xml,x", "") + image("data:text/html,x", ""),
              "about:invalidabout:invalid");
    EXPECT_EQ((inside<"<img src='data:image/png;base64,", "{{a}}", "'>">("AA+/='")), "AA+/=%27");
    const auto set = inside<"<img srcset='", "{{a}} 1x,{{b}}", "'>">;
    EXPECT_EQ(set("/a/1.png", "/b/2.png 2x, /c/3.png 3x"), "/a/1.png 1x,/b/2.png 2x, /c/3.png 3x");
    EXPECT_EQ(set("a", "b 2x,javascript:x"), "a 1x,about:invalid");
}

TEST(Links, Refresh) {
    const auto url = inside<"<meta http-equiv=refresh content='0; url=", "{{a}}", "'>">;
    EXPECT_EQ(url("/a?b", "") + url("'javascript:x", ""), "/a?babout:invalid");
    const auto whole = inside<"<meta content='", "{{a}}", "' http-equiv=Refresh>">;
    EXPECT_EQ(whole("5;url=/a", "") + whole("0;javascript:x", ""), "5;url=/aabout:invalid");
    EXPECT_EQ((inside<"<meta content='", "{{a}}", "' name=description>">("5 reasons: why")),
              "5 reasons: why");
}

TEST(Links, AValueCannotFinishACharacterReference) {
    constexpr auto html = stubble::escape::contextual_html;
    EXPECT_EQ(STUBBLE("<a href='//h&{{v}}'>").with(html)(v("#64;evil.test")),
              "<a href='//h&amp;#64;evil.test'>");
    EXPECT_EQ(code_of(STUBBLE("<a onclick='f(\"&#{{age}};\")'>").with(html)),
              error_code::unsafe_context);
}

TEST(Links, AreTheSameWhereverTheBufferIsEmptied) {
    const auto both = href<"{{a}}{{b}}">;
    for (const std::size_t size :
         {std::size_t{40}, std::size_t{15'000}, std::size_t{16'000}, std::size_t{40'000}}) {
        const std::string name(size, 'n');
        EXPECT_EQ(both("/" + name, "/a/b"), "/" + name + "/a/b");
        EXPECT_EQ(both("https://" + name, "/a/b"), "https://" + name + "/a/b");
        EXPECT_EQ(href<"/u/{{a}}{{b}}">(name, "/a"), "/u/" + name + "%2Fa");
    }
}

TEST(Links, ALongLoopIsJudgedAsAShortOne) {
    constexpr auto page = STUBBLE("<a href='https://{{#each this}}{{this}}.{{/each}}h.test/'><a "
                                  "href='{{#each this}}{{this}}{{/each}}'>")
                              .with(stubble::escape::contextual_html);
    // It would take minutes if each value read all that follows it.
    constexpr std::size_t count = 30'000;
    EXPECT_EQ(page(std::vector(count, "a/"s)).substr(0, 30), "<a href='https://a%2F.a%2F.a%2");
    EXPECT_EQ(page(std::vector(count, "a"s)), "<a href='https://" + repeated("a.", count) +
                                                  "h.test/'><a href='" + repeated("a", count) +
                                                  "'>");
    EXPECT_EQ(page(std::vector(count, ""s)),
              "<a href='https://" + repeated(".", count) + "h.test/'><a href=''>");
}

} // namespace test
