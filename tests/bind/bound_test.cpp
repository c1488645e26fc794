#include "support.hpp"

#include <variant>

namespace test {

TEST(Join, NestedCallsKeepTheirValues) {
    EXPECT_EQ(STUBBLE("{{$sub (sub (sub (sub (sub v v) v) v) (sub v 1)) (sub 1 (sub 2 v))}}")(
                  v(std::size_t{5})),
              "-18");
    constexpr auto page =
        STUBBLE("{{$default v (default v (default v (default w (default v 'none'))))}}");
    const auto with_w = [&](std::optional<double> w) {
        return page(fields(field<"v">(std::optional<int>()), field<"w">(w)));
    };
    EXPECT_EQ(with_w(0.5) + with_w({}), "0.5none");
}

struct Odd;
struct Even {
    int id;
    std::variant<const Odd*, const Even*> next;
};
struct Odd : Even {};
BOOST_DESCRIBE_STRUCT(Even, (), (id, next))
BOOST_DESCRIBE_STRUCT(Odd, (Even), ())

TEST(Join, APathThroughManyVariants) {
    Even even{2, {}};
    const Odd odd{{1, &even}};
    even.next = &odd;
    EXPECT_EQ(STUBBLE("{{next.next.next.next.next.next.next.next.next.next.next.id}}")(odd), "2");
}

} // namespace test
