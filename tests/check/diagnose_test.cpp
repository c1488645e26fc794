#include "support.hpp"

namespace test {

TEST(Messages, ListWhatThereIs) {
    EXPECT_EQ(
        message_of<Address>(STUBBLE("{{country}}")),
        "line 1, column 3: no member `country` in test::Address; the members are `city`, `zip`");
    EXPECT_EQ(message_of(STUBBLE("{{#eahc trips}}{{/eahc}}")),
              "line 1, column 4: no block helper `eahc`; did you mean `each`?");
    EXPECT_EQ(message_of(STUBBLE("{{#if role == 'root'}}{{/if}}")),
              "line 1, column 12: no enumerator `root` in test::Role; the enumerators are `admin`, "
              "`guest`");
    EXPECT_EQ(message_of(STUBBLE("{{name.size}}")),
              "line 1, column 8: no member `size` in std::string");
}

TEST(Messages, ShowTheWayOut) {
    EXPECT_EQ(message_of(STUBBLE("{{#each trips}}{{#each @root.scores}}{{zip}}{{/each}}{{/each}}")),
              "line 1, column 40: no member `zip` in int; it is in an outer scope, so write "
              "`@parent.zip`");
    EXPECT_EQ(message_of(STUBBLE("{{scores}}")).substr(0, 65),
              "line 1, column 3: cannot print `scores`, which is std::vector<int");
}

TEST(Messages, LeaveOutTheStandardLibrarysInnerNamespaces) {
    for (const char* spelling : {"std::__cxx11::list", "std::__debug::list", "std::__1::list"})
        EXPECT_EQ(std::string_view(stubble::detail::check::tidy_name(spelling)), "std::list");
}

TEST(Messages, TellWhatABlockHelperLooksLike) {
    EXPECT_EQ(message_of(STUBBLE("{{#b}}{{/b}}").with(helper<"b">([](int n) { return n; }))),
              "line 1, column 4: helper `b` cannot be called with (); a block helper takes `auto "
              "body` after its attributes, and is not mutable");
}

TEST(Diagnose, PointsIntoALoopsConditionThoughItsListHasTheSameName) {
    EXPECT_TRUE(message_of(STUBBLE("{{#each (sorted scores) as n if nmae}}{{/each}}"))
                    .starts_with("line 1, column 33: "));
    EXPECT_TRUE(message_of(STUBBLE("{{#each trips if trips.0.zip}}{{/each}}"))
                    .starts_with("line 1, column 18: no member `trips`"));
}

} // namespace test
