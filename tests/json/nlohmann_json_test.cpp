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

} // namespace test
