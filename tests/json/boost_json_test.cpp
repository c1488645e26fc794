#define Bool int // as X11 does
#include <stubble/boost_json.hpp>
static_assert(std::is_same_v<Bool, int>);
#undef Bool

#include "model/dynamic_cases.hpp"

#include <boost/json/src.hpp>

namespace test {

struct Boost {
    static boost::json::value parse(const std::string& text) {
        boost::json::parse_options options;
        options.max_depth = 1000;
        return boost::json::parse(text, {}, options);
    }
};
INSTANTIATE_TYPED_TEST_SUITE_P(Boost, Dynamic, Boost, );

TEST(BoostJson, ObjectsArraysAndStringsAreDataToo) {
    const boost::json::object object{{"a", 1}};
    EXPECT_EQ(STUBBLE("{{a}}{{b}} {{$json this}}")(object), R"(1 {"a":1})");
    EXPECT_EQ(STUBBLE("{{#each this}}{{this}}{{/each}}")(boost::json::array{1, "x"}), "1x");
    EXPECT_EQ(printed(boost::json::string("s")), "s");
}

} // namespace test
