#include "support.hpp"

namespace test {

TEST(WildMustache, LengthIsFalseAtZero) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            "{{trips.length}}{{none.length}}{{name.length}}{{#trips.length}}a{{.}}{{/"
            "trips.length}}{{#none.length}}b{{/none.length}}{{^none.length}}c{{/none.length}}")(
            Person{}),
        "203a2c");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#v.length}}{{.}}{{/v.length}}")(v(fields(field<"length">(0)))),
              "0");
    EXPECT_EQ(message_of(STUBBLE_MUSTACHE("{{home.length}}")).substr(0, 37),
              "line 1, column 8: no member `length` ");
}

TEST(WildMustache, ThePlaceInALoop) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            "{{#trips}}{{#-first}}>{{/-first}}{{-index}}{{city}}{{^-last}},{{/-last}}{{/trips}}")(
            Person{}),
        ">1Rome,2Riga");
    const std::vector<std::map<std::string, int>> rows{{{"-index", 7}}, {}};
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#.}}{{-index}}{{/.}}")(rows), "72");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{-index}}")), error_code::unknown_member);
}

} // namespace test
