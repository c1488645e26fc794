#include "parts_list.hpp"

namespace test {

TEST(Selecting, WhereAndPluck) {
    EXPECT_EQ(STUBBLE("{{$join (pluck (where this 'bin' 'b') 'maker.name')}} {{$json (pluck this "
                      "'note')}} {{(first (where this 'note')).name}} {{$count (where this 'note' "
                      "null)}} {{$count (where this 'role' 'admin')}}")(spare_parts()),
              R"(Zed,Acme [null,"rusty",null] bolt 2 1)");
    EXPECT_EQ(STUBBLE("{{$join (pluck this 'a')}}|{{$where null 'a'}}")(
                  std::vector<std::map<std::string, int>>{{{"a", 1}}, {}}),
              "1,|");
    EXPECT_EQ(
        STUBBLE_MUSTACHE("{{#where(., \"bin\", \"a\")}}{{name}}{{/where(., \"bin\", \"a\")}}")(
            spare_parts()) +
            STUBBLE_BEARDY("{{ *:pluck(name):last }}")(spare_parts()),
        "boltpin");
}

TEST(Selecting, ThePathIsChecked) {
    using parts = std::vector<Part>;
    EXPECT_EQ(code_of<parts>(STUBBLE("{{$count (pluck this 'maker.nmae')}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<parts>(STUBBLE("{{$count (where this 'bin' 1)}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<parts>(STUBBLE("{{(last this).nmae}}")), error_code::unknown_member);
}

} // namespace test
