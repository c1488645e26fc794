#include <stubble/nlohmann_json.hpp>

#include "model/dynamic_cases.hpp"

namespace test {

struct Nlohmann {
    static nlohmann::json parse(const std::string& text) { return nlohmann::json::parse(text); }
};
INSTANTIATE_TYPED_TEST_SUITE_P(Nlohmann, Dynamic, Nlohmann, );

TEST(NlohmannJson, OrderedKeepsItsOrder) {
    EXPECT_EQ(STUBBLE("{{#each this}}{{@key}}{{/each}}{{a}}")(
                  nlohmann::ordered_json::parse(R"({"b": 1, "a": 2})")),
              "ba2");
}

TEST(NlohmannJson, MayBeAnOptionalMemberOfAnAggregate) {
    struct Page {
        int id;
        std::optional<nlohmann::json> meta;
    };
    EXPECT_EQ(STUBBLE("{{id}}{{meta.a}}")(Page{1, nlohmann::json{{"a", 2}}}), "12");
}

TEST(NlohmannJson, BinaryIsRefused) {
    EXPECT_RENDER_ERROR(printed(nlohmann::json::binary({1})));
}

#ifdef __cpp_exceptions
TEST(NlohmannJson, TextThatIsRefusedAtRunTimeIsToldTheCure) {
    constexpr auto page = STUBBLE("<a width={{w}}>").with(stubble::escape::contextual_html);
    EXPECT_PRED2(has_part, outcome(page, nlohmann::json{{"w", "a b"}}),
                 "cannot stand in an unquoted attribute, where a space would end it; put the value "
                 "in quotes");
}
#endif

TEST(NlohmannJson, StrictRefusesTheLengthOfAnArrayOrAString) {
    const auto data =
        nlohmann::json::parse(R"({"tags": [1], "name": "Ada", "box": {"length": 3}})");
    const auto strictly = [&](const auto& page) {
        return outcome(page.with(stubble::strict), data);
    };
    EXPECT_EQ(STUBBLE("{{#if tags.length}}some{{/if}}")(data), "");
    EXPECT_EQ(strictly(STUBBLE("{{box.length}}{{#if none.length}}?{{/if}}")), "3");
    EXPECT_EQ(strictly(STUBBLE_MUSTACHE("{{tags.length}}")), "1");
    EXPECT_RENDER_ERROR(STUBBLE("{{% strict}}{{#if name.length > 0}}{{/if}}")(data));
#ifdef __cpp_exceptions
    for (const std::string& message : {strictly(STUBBLE("{{#if tags.length}}some{{/if}}")),
                                       strictly(STUBBLE("{{#with tags}}{{length}}{{/with}}")),
                                       strictly(STUBBLE("{{$default tags.length 0}}"))})
        EXPECT_TRUE(has_part(message, "use the helper `count`") && has_part(message, "line 1"))
            << message;
#endif
}

} // namespace test
