#include "../reading/readings.hpp"

namespace test {

TEST(UnitedChoice, IsSafeInEveryReading) {
    using stubble::detail::html::place;
    const auto place_in_both = [](std::string_view one, std::string_view other) {
        auto both = readings_after(one);
        both.add(readings_after(other).each[0]);
        const stubble::detail::html::treatment how = choose(both, " ").how;
        return how.is_textless ? place::textless : how.at;
    };
    EXPECT_EQ(place_in_both("<p>", "<a href='?"), place::url_component);
    EXPECT_EQ(place_in_both("<a href='?", "<a href='/"), place::url);
    EXPECT_EQ(place_in_both("<p>", "<script>'"), place::script_string);
    EXPECT_EQ(place_in_both("<script>'", "<script>"), place::textless);
}

} // namespace test
