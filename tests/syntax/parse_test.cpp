#include "support.hpp"

namespace test {

namespace limits = stubble::detail::syntax::limits;

static_assert(stubble::check_syntax("{{a}}").ok());
static_assert(stubble::check_syntax("{% a %}", dialect::beardy).code == error_code::unclosed_block);

TEST(CheckSyntax, SuccessIsEmpty) {
    const stubble::diagnostic result = stubble::check_syntax("{{a}}", dialect::mustache);
    EXPECT_TRUE(result.ok());
    EXPECT_EQ(result.line, 0U);
    EXPECT_EQ(result.message(), "");
}

TEST(CheckSyntax, CountsLinesAndCodePointsFromOne) {
    const stubble::diagnostic result = stubble::check_syntax("a\r\n\nжук {{a..b}}");
    EXPECT_EQ(result.line, 3U);
    EXPECT_EQ(result.column, 7U);
    EXPECT_EQ(result.message(),
              "line 3, column 7: `a..b` is not a valid path: a dot must stand between two names");
}

TEST(CheckSyntax, QuotesLittleOfALongMistake) {
    EXPECT_LT(stubble::check_syntax("{{-" + repeated("x", 3000) + "}}").message().size(), 200U);
}

TEST(CheckSyntax, LimitsAreExact) {
    const auto holds_to = [](std::size_t limit, const auto& make) {
        return syntax_code(make(limit)) == error_code::none &&
               syntax_code(make(limit + 1)) == error_code::limit_exceeded;
    };
    EXPECT_TRUE(holds_to(limits::source_size, [](std::size_t n) { return repeated("a", n); }));
    EXPECT_TRUE(
        holds_to(limits::tags, [](std::size_t n) { return repeated("\n {{#if a}}\n{{/if}}", n); }));
    EXPECT_TRUE(holds_to(limits::nesting, [](std::size_t n) {
        return repeated("{{#a}}", n) + repeated("{{/a}}", n);
    }));
    EXPECT_TRUE(
        holds_to(limits::nesting, [](std::size_t n) { return "{{a" + repeated(".a", n) + "}}"; }));
    EXPECT_TRUE(holds_to(limits::nesting,
                         [](std::size_t n) { return "{{#if " + repeated("!", n) + "a}}{{/if}}"; }));
    EXPECT_TRUE(holds_to(limits::terms_in_tag,
                         [](std::size_t n) { return "{{$f" + repeated(" 1", n - 1) + "}}"; }));
    EXPECT_TRUE(holds_to(limits::tag_size,
                         [](std::size_t n) { return "{{a" + repeated(" ", n - 5) + "}}"; }));
}

TEST(CheckSyntax, EndsOnLongRunsOfAnyOpener) {
    for (const dialect language : {dialect::stubble, dialect::mustache, dialect::beardy})
        for (const std::string_view unit : {"{", "{{a ", "{{#", "{{$f (", "{{f(", "{{a:f(", "{%"}) {
            const bool is_text = unit == "{%" && language != dialect::beardy;
            EXPECT_EQ(syntax_code(repeated(unit, limits::source_size / unit.size()), language) ==
                          error_code::none,
                      is_text)
                << unit;
        }
}

} // namespace test
