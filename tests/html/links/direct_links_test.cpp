#include "support.hpp"

#include <cstddef>
#include <random>
#include <string>
#include <string_view>

namespace test {

struct UrlParts {
    std::string a;
    std::string b;
    std::string c;
};

static std::string random_url_part(std::mt19937& random) {
    constexpr std::string_view pieces[] = {"/",
                                           "/",
                                           "/",
                                           ".",
                                           "..",
                                           "a",
                                           "docs",
                                           "x.example",
                                           "https://",
                                           ":",
                                           "8080",
                                           "?",
                                           "#",
                                           "&",
                                           "'",
                                           "%",
                                           "%2e",
                                           "%20",
                                           "\\",
                                           " ",
                                           "é",
                                           "-",
                                           "@",
                                           "javascript:",
                                           "=",
                                           "mailto:",
                                           "http://h.example",
                                           "%2E",
                                           "\t",
                                           "tel",
                                           "0123456",
                                           "a-path-that-is-longer-than-one-block"};
    std::string text;
    for (std::size_t left = random() % 16 == 0 ? 40 : random() % 5; left != 0; --left)
        text += pieces[random() % std::size(pieces)];
    return text;
}

/// All that a block helper's body writes is held, and so goes through `link_writer`.
template <stubble::fixed_string Url>
static void expect_same_as_held() {
    constexpr auto direct =
        stubble::compile<"<a href='" + Url + "'>">().with(stubble::escape::contextual_html);
    constexpr auto held = stubble::compile<"<a href='{{#same}}" + Url + "{{/same}}'>">().with(
        stubble::escape::contextual_html, helper<"same">([](auto body) { return body(); }));
    std::mt19937 random(1);
    for (int round = 0; round != 4000; ++round) {
        const UrlParts parts{random_url_part(random), random_url_part(random),
                             random_url_part(random)};
        ASSERT_EQ(direct(parts), held(parts))
            << Url.view() << " with " << parts.a << " | " << parts.b << " | " << parts.c;
    }
}

TEST(DirectLinks, AreWhatTheWholeUrlWouldGive) {
    expect_same_as_held<"{{a}}{{b}}{{c}}">();
    expect_same_as_held<"{{a}}/{{b}}/x/{{c}}">();
    expect_same_as_held<"{{a}}{{b}}/{{c}}?q">();
    expect_same_as_held<"https://{{a}}.example{{b}}/{{c}}">();
    expect_same_as_held<"https://h.example{{a}}/{{b}}{{c}}">();
    expect_same_as_held<"/{{a}}{{b}}.{{c}}">();
}

TEST(DirectLinks, APathKeepsItsCodesAndCannotClimb) {
    const auto link = [](const char* path) {
        return STUBBLE("<a href='{{first}}{{second}}'>")
            .with(stubble::escape::contextual_html)(std::pair("https://h.example:8080/x", path));
    };
    EXPECT_EQ(link("/a%20b/é:1/?t=1:2&u=%#top"),
              "<a href='https://h.example:8080/x/a%20b/%C3%A9%3A1/?t=1:2&amp;u=%25#top'>");
    EXPECT_EQ(link("/0123456789abcd/../.well-known/%2E?/../"),
              "<a href='https://h.example:8080/x/0123456789abcd/%EF%BF%BD%EF%BF%BD/.well-known/"
              "%EF%BF%BD?/../'>");
}

} // namespace test
