#include "support.hpp"

#include <cmath>
#include <tuple>

namespace test {

TEST(Json, WritesWholeValues) {
    constexpr auto page = STUBBLE("{{$json this}}");
    EXPECT_EQ(
        page(Person{}),
        R"({"name":"Ann","age":30,"role":"guest","home":{"city":"Oslo","zip":150},"work":null,)"
        R"("trips":[{"city":"Rome","zip":1},{"city":"Riga","zip":2}],"scores":[1,2,3],"none":[],"stock":{"a":1,"b":2}})");
    EXPECT_EQ(page(std::tuple(true, std::nan(""), 0.5, std::pair(1, '"'),
                              std::map<int, stubble::raw<>>{{1, stubble::raw("<"s)}}, fields())),
              R"([true,null,0.5,[1,"\""],{"1":"\u003c"},{}])");
    EXPECT_EQ(page(Tree{"a", {{"b"}}}), R"({"name":"a","kids":[{"name":"b","kids":[]}]})");
}

TEST(Json, StopsAtCyclesAndRefusesOpaqueValues) {
    const Link loop{1, &loop};
    EXPECT_RENDER_ERROR(STUBBLE("{{$json this}}")(loop));
    struct Opaque {
        Opaque() = default;
    };
    EXPECT_EQ(code_of<std::vector<Opaque>>(STUBBLE("{{$json this}}")),
              error_code::wrong_attribute_type);
}

} // namespace test
