#include <stubble/yaml_cpp.hpp>

#include "support.hpp"

namespace test {

TEST(Yaml, PlainScalarsFollowTheCoreSchema) {
    const YAML::Node all = YAML::Load(
        "[true, FALSE, no, ~, '1', \"true\", !!str 2, !!int '3', +012, -7, 0x1F, 0o17, 1e3, -.5, "
        "1., .inf, 1_000, 0x, ., '', 18446744073709551615, 18446744073709551616]");
    EXPECT_EQ(
        STUBBLE("{{$json this}}")(all),
        R"([true,false,"no",null,"1","true","2",3,12,-7,31,15,1000,-0.5,1,null,"1_000","0x",".","",18446744073709551615,"18446744073709551616"])");
}

TEST(Yaml, PathsLoopsAndConditionsChangeNothing) {
    const YAML::Node file = YAML::Load("debug: true\nbase: &b {z: 1, a: [3, 2]}\ncopy: *b\n");
    const std::string before = YAML::Dump(file);
    EXPECT_EQ(STUBBLE("{{#if debug}}on{{/if}}{{no.such}} {{copy.a.1}} {{#each (sorted "
                      "base)}}{{key}}{{/each}} {{$join (sorted base.a)}} {{base.z}}")(file),
              "on 2 az 2,3 1");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#base}}{{#a}}{{.}}{{z}}{{debug}}{{/a}}{{/base}}")(file),
              "31true21true");
    EXPECT_EQ(YAML::Dump(file), before);
    EXPECT_EQ(printed(file["missing"]), "");
    EXPECT_RENDER_ERROR(STUBBLE("{{$json this}}")(YAML::Load("{[1]: 2}")));
}

} // namespace test
