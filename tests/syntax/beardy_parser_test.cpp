#include "support.hpp"

namespace test {

template <class T>
static auto a(T value) {
    return fields(field<"a">(std::move(value)));
}

TEST(BeardyDescription, Values) {
    const auto nested = a(fields(field<"b">(1)));
    EXPECT_EQ(STUBBLE_BEARDY("{{ a }}")(a(1)), "1");
    EXPECT_EQ(STUBBLE_BEARDY("{{ a }}")(a(nullptr)), "");
    EXPECT_EQ(STUBBLE_BEARDY("{{ a.b }}")(nested), "1");
    EXPECT_EQ(STUBBLE_BEARDY("{{ a:trim:capitalize }}")(a(" le spy ")), "Le Spy");
}

TEST(BeardyDescription, TooManyAndTooFewLevels) {
    const auto nested = a(fields(field<"b">(Address{})));
    constexpr auto object = STUBBLE_BEARDY("{{ a.b }}");
    constexpr auto missing = STUBBLE_BEARDY("{{ a.b.c }}");
    EXPECT_EQ(object.with(stubble::lenient)(nested), "[object Object]");
    EXPECT_EQ(missing.with(stubble::lenient)(nested), "");
    EXPECT_EQ(code_of<decltype(nested)>(object), error_code::unprintable);
    EXPECT_EQ(code_of<decltype(nested)>(missing), error_code::unknown_member);
}

TEST(BeardyDescription, Blocks) {
    EXPECT_EQ(STUBBLE_BEARDY("{% a %}1{% . %}")(a(false)), "");
    EXPECT_EQ(STUBBLE_BEARDY("{% a %}1{% . %}")(a("some true value")), "1");
    EXPECT_EQ(STUBBLE_BEARDY("{% a %}{{ * }}{% . %}")(a(std::vector{1, 2, 3})), "123");
}

TEST(BeardyDescription, Comments) {
    EXPECT_EQ(STUBBLE_BEARDY("{# This is a comment. #}Hey.").render(), "Hey.");
    EXPECT_EQ(STUBBLE_BEARDY("a{# {% b %}\n{{ c }} #}d{##}").render(), "ad");
}

TEST(BeardyTags, ArgumentsAreBareText) {
    EXPECT_EQ(STUBBLE_BEARDY(
                  "{{ a:split(:):join( ) }}|{{a:split(:):join(, )}}|{{ a : split(:) : join() }}|"
                  "{{ a:replace(:,(x)) }}|{{ a:split(:):join(,):split(,):join(-) }}")(a("1:2")),
              "1 2|1, 2|1,2|1(x)2|1-2");
}

TEST(BeardyTags, TrimBlocks) {
    EXPECT_EQ(
        STUBBLE_BEARDY(" {% a %}\n{# c #}\r\n{{ * }}\n{%.%}\n").with(stubble::trim_blocks)(a(1)),
        "1\n");
}

TEST(BeardySyntax, NamesEachFault) {
    const std::pair<const char*, error_code> cases[] = {
        {"{{ a", error_code::unclosed_tag},          {"{% a }}", error_code::unclosed_tag},
        {"{# a }", error_code::unclosed_comment},    {"{% %}", error_code::empty_tag},
        {"{{ a: }}", error_code::unexpected_token},  {"{{ a:f(b }}", error_code::unexpected_token},
        {"{@ a b @}", error_code::unexpected_token}, {"{{ #2 }}", error_code::invalid_name},
        {"{{ a. }}", error_code::invalid_name},      {"{% a %}", error_code::unclosed_block},
        {"{% . %}", error_code::unopened_block},
    };
    for (const auto& [text, code] : cases)
        EXPECT_EQ(syntax_code(text, dialect::beardy), code) << text;
}

} // namespace test
