#include "support.hpp"

namespace test {

namespace escape = stubble::escape;

template <class Escape, class T>
static std::string with(const Escape& chosen, const T& value) {
    return STUBBLE("{{this}}").with(chosen)(value);
}

TEST(Escapers, Json) {
    EXPECT_EQ(with(escape::json, "a\"\\\n\x01</script>&'é\u2028\xFF"s),
              R"(a\"\\\n\u0001\u003c/script\u003e\u0026\u0027é\u2028\ufffd)");
}

TEST(Escapers, Url) {
    EXPECT_EQ(with(escape::url, "aZ9-._~ /?&é"s), "aZ9-._~%20%2F%3F%26%C3%A9");
    EXPECT_EQ(with(escape::url, 1e21), "1e%2B21");
}

TEST(Escapers, Csv) {
    const std::pair<std::string, std::string> cases[] = {
        {"a b", "a b"},       {"", ""},          {"a,b", "\"a,b\""}, {"a\"b", R"("a""b")"},
        {"a\nb", "\"a\nb\""}, {"=1+1", "'=1+1"}, {"+1", "'+1"},      {"-1", "'-1"},
        {"@a", "'@a"},        {"\t1", "'\t1"},   {" =1", "' =1"},    {"=a,b", "\"'=a,b\""}};
    for (const auto& [text, field] : cases)
        EXPECT_EQ(with(escape::csv, text), field);
}

TEST(Escapers, CsvKnowsEveryStartOfAFormula) {
    EXPECT_EQ(with(escape::csv, "\n=1+1"), "\"'\n=1+1\"");
    for (const std::string start : {"＝", "＋", "－", " ＠"})
        EXPECT_EQ(with(escape::csv, start + "1"), "'" + start + "1");
}

TEST(Escapers, CsvLeavesNumbersNumbers) {
    EXPECT_EQ(
        STUBBLE("{{v}},{{$fixed v 1}},{{$thousands v}},{{$trim v}}").with(escape::csv)(v(-1234)),
        "-1234,-1234.0,\"-1,234\",'-1234");
}

TEST(Escapers, Shell) {
    EXPECT_EQ(with(escape::shell, "it's"s), R"('it'\''s')");
    EXPECT_EQ(with(escape::shell, ""s) + " " + with(escape::shell, std::optional<int>()), "'' ''");
    EXPECT_RENDER_ERROR(with(escape::shell, "a\0b"s));
}

TEST(Escapers, Xml) {
    EXPECT_EQ(with(escape::xml, "<é&\x01\uFFFE\xC3\n'"s), "&lt;é&amp;\uFFFD\uFFFD\uFFFD&#10;&#39;");
}

TEST(Escapers, AUsersOwn) {
    const auto brackets = stubble::escaper(
        [mark = "|"s](std::string_view text) { return mark + std::string(text) + mark; });
    constexpr auto pieces = stubble::escaper([](std::string_view text, auto& put) {
        put(text);
        put(";");
    });
    EXPECT_EQ(with(brackets, "a"s) + with(brackets, 1) + with(pieces, Role::admin), "|a||1|admin;");
    EXPECT_EQ(STUBBLE("{{$mark v}}{{> p}}")
                  .with(brackets, helper<"mark">(brackets), partial<"p">(STUBBLE("{{v}}")))(v("a")),
              "|a||a|");
    EXPECT_EQ(STUBBLE("{{$mark v}}").with(escape::html, helper<"mark">(brackets))(v("<")),
              "|&lt;|");
}

TEST(LatexEscape, KeepsPunctuationFromFormingLigatures) {
    constexpr auto text = STUBBLE("{{this}}").with(stubble::escape::latex);
    EXPECT_EQ(text("a, b,,c--d"), "a, b,{},c-{}-{}d");
    EXPECT_EQ(text("a,"), "a,{}");
}

} // namespace test
