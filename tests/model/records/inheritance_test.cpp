#include "support.hpp"

namespace test {

struct Top {
    int id = 1;
    int shared = 2;
    static constexpr int version = 3;
};
BOOST_DESCRIBE_STRUCT(Top, (), (id, shared, version))

struct Quiet : virtual Top {};
BOOST_DESCRIBE_STRUCT(Quiet, (Top), ())

struct Loud : virtual Top {
    int id = 4;
};
BOOST_DESCRIBE_STRUCT(Loud, (Top), (id))

struct Diamond : Quiet, Loud {};
BOOST_DESCRIBE_STRUCT(Diamond, (Quiet, Loud), ())

TEST(Inheritance, TheDominantMemberWins) {
    EXPECT_EQ(STUBBLE("{{id}}{{shared}} {{$json this}}")(Diamond()),
              R"(42 {"id":4,"shared":2,"version":3})");
}

struct Left : Top {};
BOOST_DESCRIBE_STRUCT(Left, (Top), ())

struct Right : Top {
    int own = 5;
};
BOOST_DESCRIBE_STRUCT(Right, (Top), (own))

struct Both : Left, Right {};
BOOST_DESCRIBE_STRUCT(Both, (Left, Right), ())

TEST(Inheritance, ANameOfTwoBasesIsAnError) {
    EXPECT_EQ(
        message_of<Both>(STUBBLE("{{id}}")),
        "line 1, column 3: `id` is ambiguous: the bases test::Left and test::Right both have it; "
        "describe a getter that chooses");
    EXPECT_EQ(code_of<Both>(STUBBLE_MUSTACHE("{{#id}}{{/id}}").with(stubble::lenient)),
              error_code::ambiguous_member);
    EXPECT_EQ(code_of<Both>(STUBBLE("{{$json this}}")), error_code::wrong_attribute_type);
    EXPECT_EQ(STUBBLE("{{own}}{{version}}")(Both()), "53");
}

class Closed : public Top {
    [[maybe_unused]] int id = 0;
    BOOST_DESCRIBE_CLASS(Closed, (Top), (), (), (id))
};

TEST(Inheritance, APrivateMemberHidesThatOfABase) {
    EXPECT_EQ(code_of<Closed>(STUBBLE("{{id}}")), error_code::unknown_member);
}

} // namespace test
