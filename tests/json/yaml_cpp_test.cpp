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

TEST(Yaml, DecimalsAreReadExactlyOrStayText) {
    EXPECT_EQ(STUBBLE("{{$json this}}")(YAML::Load(
                  "[0.1, 12.5E-1, +.25e+2, 5e-324, 1.7976931348623157e308, 0e999, 1e999, 1e-999, "
                  "1e, 1e+, 1e+-2, .e1, 1.2.3, 1e2x]")),
              R"([0.1,1.25,25,5e-324,1.7976931348623157e+308,0,"1e999","1e-999",)"
              R"("1e","1e+","1e+-2",".e1","1.2.3","1e2x"])");
}

TEST(Yaml, TheMergeKeyMerges) {
    const YAML::Node file = YAML::Load(R"(
a: &a {host: h, port: 1}
b: &b {<<: *a, user: u, host: g}
db: {name: n, <<: [*b, {user: v, pool: 3}], port: 2}
quoted: {'<<': *a}
self: &self {x: 1, <<: *self}
bad: {x: 1, <<: 5}
)");
    const std::string before = YAML::Dump(file);
    EXPECT_EQ(
        STUBBLE("{{db.host}}{{db.port}}{{db.user}}{{db.none}} {{$count db}} {{$json db}}")(file),
        R"(g2u 5 {"name":"n","user":"u","host":"g","pool":3,"port":2})");
    EXPECT_EQ(STUBBLE("{{quoted.host}}{{$count quoted}} {{$json self}}")(file), R"(1 {"x":1})");
    EXPECT_RENDER_ERROR(STUBBLE("{{$json bad}}")(file));
    EXPECT_EQ(YAML::Dump(file), before);
}

TEST(Yaml, MergesDoNotMultiply) {
    std::string text = "m0: &m0 {a: 1}\n";
    for (int level = 1; level != 100; ++level)
        text += STUBBLE("m{{first}}: &m{{first}} {<<: [*m{{second}}, *m{{second}}]}\n")(
            std::pair(level, level - 1));
    EXPECT_EQ(STUBBLE("{{$json m99}}")(YAML::Load(text)), R"({"a":1})");
}

TEST(Yaml, ANullKeyIsNotTheEmptyKey) {
    EXPECT_EQ(STUBBLE("{{$json this}} {{$lookup this ''}} {{$lookup this 'null'}}")(
                  YAML::Load("{null: 1, '': 2}")),
              R"({"null":1,"":2} 2 1)");
}

TEST(Yaml, TheElementOfALoopIsANodeOrAPair) {
    std::string text;
    for (const auto& server : YAML::Load("[{name: a}, {name: b}]"))
        text += STUBBLE("{{name}}{{$json this}}")(server);
    for (const auto& entry : YAML::Load("{k: [1, '2']}"))
        text += STUBBLE(" {{first}}={{$json second}}")(entry);
    EXPECT_EQ(text, R"(a{"name":"a"}b{"name":"b"} k=[1,"2"])");
}

} // namespace test
