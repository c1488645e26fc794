#include "support.hpp"

namespace test {

static_assert(STUBBLE("{{name}}").check<Person>().ok());
static_assert(STUBBLE("{{name}}").check<const Person&>().message().empty());
static_assert(stubble::renderable<decltype(STUBBLE("{{name}}")), Person>);
static_assert(!stubble::renderable<decltype(STUBBLE("{{name}}")), Address>);
static_assert(!stubble::renderable<int, Address>);

TEST(Check, GivesThePlaceAndTheFirstError) {
    constexpr stubble::diagnostic found =
        STUBBLE("{{name}}\n  {{home.cty}} {{nope}}").check<Person>();
    EXPECT_EQ(found.code, error_code::unknown_member);
    EXPECT_EQ(found.line, 2U);
    EXPECT_EQ(found.column, 10U);
    EXPECT_EQ(found.message(),
              "line 2, column 10: no member `cty` in test::Address; did you mean `city`?");
}

TEST(Check, LooksIntoEveryBranch) {
    static_assert(code_of(STUBBLE("{{#if false}}{{x}}{{/if}}")) == error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{#if true}}{{elseif x}}{{/if}}")) ==
                  error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{#if true}}{{elseif age}}{{else}}{{x}}{{/if}}")) ==
                  error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{#if true || x}}{{/if}}")) == error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{#each trips}}{{else}}{{city}}{{/each}}")) ==
                  error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{#with work}}{{x}}{{/with}}")) == error_code::unknown_member);
    static_assert(code_of(STUBBLE("{{$trim (trim x)}}")) == error_code::unknown_member);
    static_assert(code_of(STUBBLE_MUSTACHE("{{^name}}{{x}}{{/name}}")) ==
                  error_code::unknown_member);
    static_assert(code_of(STUBBLE_MUSTACHE("{{$slot}}{{x}}{{/slot}}")) ==
                  error_code::unknown_member);
    EXPECT_EQ(code_of(STUBBLE_BEARDY("{% none %}{{ x }}{% . %}")), error_code::unknown_member);
}

TEST(Check, LooksIntoBodiesInTheScopesThatTheHelperGives) {
    constexpr auto here = helper<"h">([](auto body) -> std::string { return body(); });
    constexpr auto there = helper<"h">([](auto body) -> std::string { return body(Address{}); });
    constexpr auto both = helper<"h">([](const auto& body) { return body(Tree{}) + body(); });
    constexpr auto never = helper<"h">([](auto) { return ""; });
    constexpr auto age = STUBBLE("{{#h}}{{age}}{{/h}}");
    constexpr auto city = STUBBLE("{{#h}}{{city}}{{/h}}");
    EXPECT_EQ(code_of(age.with(here)), error_code::none);
    EXPECT_EQ(code_of(city.with(here)), error_code::unknown_member);
    EXPECT_EQ(code_of(age.with(there)), error_code::outer_scope_name);
    EXPECT_EQ(code_of(city.with(there)), error_code::none);
    EXPECT_EQ(code_of(STUBBLE("{{#h}}{{name}}{{/h}}").with(both)), error_code::none);
    EXPECT_EQ(code_of(STUBBLE("{{#h}}{{kids.0.name}}{{/h}}").with(both)),
              error_code::unknown_member);
    EXPECT_EQ(code_of(city.with(never)), error_code::unknown_member);
}

TEST(Check, FollowsPartialsInOrder) {
    constexpr auto page =
        STUBBLE("{{> a}}{{y}}")
            .with(partial<"a">(STUBBLE("{{> a}}{{> b}}")), partial<"b">(STUBBLE("\n{{nmae}}")));
    EXPECT_EQ(
        message_of(page),
        "partial `b`, line 2, column 3: no member `nmae` in test::Person; did you mean `name`?");
}

struct Bare {
    char name[8];
};

TEST(Check, AnUndescribedStructDoesNotLetANameFallOutward) {
    using Data = decltype(fields(field<"name">(""), field<"v">(Bare{})));
    EXPECT_EQ(code_of<Data>(STUBBLE_MUSTACHE("{{#v}}{{name}}{{/v}}")), error_code::not_described);
    EXPECT_EQ(code_of<Bare>(STUBBLE("{{name}}")), error_code::not_described);
}

} // namespace test
