#include <stubble/jsoncpp.hpp>

#include "support.hpp"

namespace test {

TEST(JsonCpp, ValuesKeepTheirTypesAndNames) {
    Json::Value value;
    value["a_name_too_long_for_a_small_string"] = "a\0b"s;
    value["off"] = false;
    value["sparse"][2] = Json::UInt64{1} << 63U;
    EXPECT_EQ(
        STUBBLE("{{$json this}}")(value),
        R"({"a_name_too_long_for_a_small_string":"a\u0000b","off":false,"sparse":[null,null,9223372036854775808]})");
    EXPECT_EQ(STUBBLE("{{#if v.off}}on{{/if}}{{$count "
                      "v.a_name_too_long_for_a_small_string}}{{v.sparse.1}}{{v.no}}")(v(value)),
              "3");
}

} // namespace test
