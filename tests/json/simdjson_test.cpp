#include <stubble/simdjson.hpp>

#include "model/dynamic_cases.hpp"

#include <list>

namespace test {

struct Simdjson {
    /// Each element lives in a parser of its own.
    static simdjson::dom::element parse(const std::string& text) {
        static std::list<simdjson::dom::parser> parsers;
        simdjson::dom::parser& parser = parsers.emplace_back();
        EXPECT_EQ(parser.allocate(text.size(), 1'000'000), simdjson::SUCCESS);
        return parser.parse(text).value();
    }
};
INSTANTIATE_TYPED_TEST_SUITE_P(Simdjson, Dynamic, Simdjson, );

TEST(SimdjsonParts, ResultsObjectsAndArrays) {
    simdjson::dom::parser parser;
    const auto result = parser.parse(R"({"name": "Ada", "tags": [1, 2]})"s);
    EXPECT_EQ(STUBBLE("{{name}}")(result) + STUBBLE("{{name}}")(result.get_object()) +
                  STUBBLE("{{$join this}}")(result["tags"].get_array()),
              "AdaAda1,2");
    EXPECT_RENDER_ERROR(printed(result["none"]));
}

template <class Parser>
static void expect_digits_of_big_integers(Parser parser) {
    if constexpr (requires { parser.number_as_string(true); }) {
        parser.number_as_string(true);
        EXPECT_EQ(STUBBLE("{{$join this}}")(parser.parse("[-123456789012345678901234567890, 1]"s)),
                  "-123456789012345678901234567890,1");
    } else {
        EXPECT_RENDER_ERROR(printed(parser.parse("123456789012345678901234567890"s)));
    }
}

TEST(SimdjsonParts, ABigIntegerLosesNoDigit) {
    expect_digits_of_big_integers(simdjson::dom::parser());
}

} // namespace test
