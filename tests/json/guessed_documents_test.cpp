// The same libraries without their opt-in headers.

#include "support.hpp"

#include <boost/property_tree/ptree.hpp>
#include <json/value.h>
#include <yaml-cpp/yaml.h>

namespace test {

TEST(GuessedDocuments, AreWarnedOfWhereverTheyAreTestedOrPrinted) {
    EXPECT_PRED2(has_part, warning_of<with_v<YAML::Node>>(STUBBLE("{{#if v}}{{/if}}")),
                 "include <stubble/yaml_cpp.hpp>");
    EXPECT_PRED2(has_part, warning_of<with_v<std::vector<Json::Value>>>(STUBBLE("{{$json this}}")),
                 "include <stubble/jsoncpp.hpp>");
    EXPECT_PRED2(has_part,
                 warning_of<with_v<boost::property_tree::ptree>>(STUBBLE_MUSTACHE("{{#v}}{{/v}}")),
                 "specialise stubble::adapter");
    EXPECT_EQ(warning_of<with_v<Json::Value>>(
                  STUBBLE("{{$own v}}").with(helper<"own">([](const Json::Value& value) {
                      return value.size();
                  }))),
              "");
}

} // namespace test
