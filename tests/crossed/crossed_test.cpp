// Crosses each way to reach a value with each way to use one. All must give the same text. It means
// most under the sanitizers, with which CI builds it for g++ and for clang.

#include <stubble/nlohmann_json.hpp>

#include "support.hpp"

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace test::crossed {

/// Its texts are too long to lie inside a `std::string`, so a view of a dead one is noticed.
struct Part {
    std::string name;
    int size;
};

struct Values {
    std::string text = "A text that has <20> bytes and more";
    int number = 2;
    Part part{"The part with a long name", 5};
    std::vector<Part> parts{{"b: the second long name", 3}, {"a: the first long name", 4}};
};

// The ways. Each has the members of `Values` under the name `v`.

struct Member {
    Values v;
};

struct Getters {
    Values held;

    const std::string& text() const { return held.text; }
    int number() const { return held.number; }
    Part part() const { return held.part; }
    std::vector<Part> parts() const { return held.parts; }
};
BOOST_DESCRIBE_STRUCT(Getters, (), (text, number, part, parts))

struct Getter {
    Getters v;
};

struct Holder {
    Values held;

    int number() const { return held.number; }
};
BOOST_DESCRIBE_STRUCT(Holder, (), (number))

struct Views : Holder {
    std::string_view text() const { return held.text; }
    const Part* part() const { return &held.part; }
    std::span<const Part> parts() const { return held.parts; }
};
BOOST_DESCRIBE_STRUCT(Views, (Holder), (text, part, parts))

struct Temporary {
    Views held;

    Views v() const { return held; }
};
BOOST_DESCRIBE_STRUCT(Temporary, (), (v))

struct Optional {
    std::function<std::optional<Values>()> v = [] { return Values(); };
};

struct Variant {
    std::variant<std::monostate, Getters, Values> v = Getters();
};

struct Json {
    nlohmann::json v = nlohmann::json::parse(STUBBLE("{{$json this}}")(Values()));
};

constexpr auto options = stubble::bundle(
    stubble::escape::html, partial<"show">(STUBBLE("{{% defaults who='nobody'}}[{{who}}]")),
    partial<"part">(STUBBLE("{{name}}={{size}}")),
    partial<"card">(STUBBLE("({{title}}:{{+content}}{{/content}})")),
    helper<"typed", "text", "count">(
        [](std::string_view text, int count) { return text.substr(0, std::size_t(count)); }),
    helper<"generic">([](const auto& value) { return value; }),
    helper<"framed">(
        [](const std::string& text, auto body) { return text.substr(0, 1) + body(); }));

template <class Way>
class Crossed : public testing::Test {};
using Ways = testing::Types<Member, Getter, Temporary, Optional, Variant, Json>;
TYPED_TEST_SUITE(Crossed, Ways, );

TYPED_TEST(Crossed, IsPrintedAndTested) {
    EXPECT_EQ(
        STUBBLE(
            "{{v.text}} {{{v.text}}} {{v.parts.1.size}} {{#if v.text && v.number > 1}}yes{{/if}}"
            " {{#if v.part.name == v.text || !v.parts}}no{{/if}}")
            .with(options)(TypeParam()),
        "A text that has &lt;20&gt; bytes and more A text that has <20> bytes and more 4 yes ");
}

TYPED_TEST(Crossed, OpensAScope) {
    EXPECT_EQ(
        STUBBLE("{{#with v.part}}{{size}}{{/with}} {{#each v.parts as p if p.size > v.number}}"
                "{{p.size}}{{@last}}{{/each}} {{> part v.part}}")
            .with(options)(TypeParam()),
        "5 3false4true The part with a long name=5");
    EXPECT_EQ(
        STUBBLE_MUSTACHE("{{#v}}{{#parts}}{{size}}{{number}}{{/parts}}{{parts.length}}{{/v}}")(
            TypeParam()),
        "32422");
    EXPECT_EQ(STUBBLE_BEARDY("{% v.part %}{{ name:truncate(3) }}{% . %}")(TypeParam()), "The");
}

TYPED_TEST(Crossed, IsNamed) {
    EXPECT_EQ(STUBBLE("{{> show who=v.part.name}} {{#with t=v.text l=v.parts}}{{$count "
                      "t}}{{l.0.size}}{{/with}} "
                      "{{#> card title=v.number}}{{v.part.size}}{{/card}} {{$typed count=v.number "
                      "text=v.text}}")
                  .with(options, stubble::strict)(TypeParam()),
              "[The part with a long name] 353 (2:5) A ");
}

TYPED_TEST(Crossed, IsChosen) {
    EXPECT_EQ(
        STUBBLE("{{$truncate (choose v.number v.text 'x') 6}} {{$choose false 'x' v.number}} "
                "{{$default v.part.name 'x'}} {{$coalesce null v.number}} {{$max v.number 1}}")
            .with(options)(TypeParam()),
        "A text 2 The part with a long name 2 2");
}

TYPED_TEST(Crossed, IsGivenToAHelper) {
    EXPECT_EQ(
        STUBBLE(
            "{{$first (split (uppercase v.text) ' ')}} {{$add v.number 1}} {{$generic v.number}} "
            "{{#framed v.text}}{{v.number}}{{/framed}} {{$sum v.parts 'size'}} "
            "{{(first (sorted v.parts 'name')).size}} {{$count (json v.part)}}")
            .with(options)(TypeParam()),
        "A 3 2 A2 7 4 45");
}

template <int Number>
static constexpr auto numbered_partial() {
    constexpr char name[] = {'p', '0' + Number / 100, '0' + Number / 10 % 10, '0' + Number % 10, 0};
    return partial<stubble::fixed_string(name)>(STUBBLE("x"));
}

/// clang limits a fold to 256 operands.
TEST(Options, MayBeMoreThanAFoldTakes) {
    const auto page = []<int... Number>(std::integer_sequence<int, Number...>) {
        return STUBBLE("{{> p259}}").with(stubble::bundle(numbered_partial<Number>()...));
    }(std::make_integer_sequence<int, 260>{});
    EXPECT_EQ(page(), "x");
}

} // namespace test::crossed
