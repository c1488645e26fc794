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

} // namespace test
