#include "parts_list.hpp"

#include <array>
#include <list>

namespace test {

TEST(Grouping, KeepsTheOrderOfFirstAppearance) {
    EXPECT_EQ(
        STUBBLE("{{#each (group_by this 'bin')}}{{key}}:{{$join (pluck items 'name')}};{{/each}} "
                "{{$join (unique (pluck this 'maker.name'))}} {{$count (unique this 'note')}}")(
            spare_parts()),
        "b:nut,pin;a:bolt; Zed,Acme 2");
    EXPECT_EQ(STUBBLE("{{$join (pluck (sorted this 'maker.name') 'name')}}")(spare_parts()),
              "bolt,pin,nut");
    EXPECT_CONSTANT(STUBBLE("{{$join (unique this)}}")(std::array{3, 1, 3, 2, 1}) == "3,1,2");
}

TEST(Grouping, KeysWithoutAHashAreSorted) {
    std::list<double> numbers;
    for (int at = 0; at != 200; ++at)
        numbers.push_back(at * 7 % 5 * 0.5);
    EXPECT_EQ(STUBBLE("{{$join (unique this)}}")(numbers), "0,1,2,0.5,1.5");
}

struct Weighed {
    int grams;
    int* calls;

    int weight() const { return ++*calls, grams; }
};
BOOST_DESCRIBE_STRUCT(Weighed, (), (weight))

TEST(Grouping, CallsAGetterOnceForEachElement) {
    int calls = 0;
    const std::vector<Weighed> all{{3, &calls}, {1, &calls}, {3, &calls}, {2, &calls}};
    EXPECT_EQ(STUBBLE("{{#each (group_by this 'weight')}}{{key}}x{{$count items}} "
                      "{{/each}}{{$count (sorted this 'weight')}}")(all),
              "3x2 1x1 2x1 4");
    EXPECT_EQ(calls, 8);
}

} // namespace test
