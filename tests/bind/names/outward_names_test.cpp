#include "support.hpp"

#include <variant>

namespace test {

TEST(MustachePaths, FallOutward) {
    EXPECT_EQ(
        STUBBLE_MUSTACHE("{{#trips}}{{city}}{{name}}{{home.zip}}{{.zip}} {{/trips}}")(Person{}),
        "RomeAnn1501 RigaAnn1502 ");
    EXPECT_EQ(code_of(STUBBLE_MUSTACHE("{{#trips}}{{.name}}{{/trips}}")),
              error_code::outer_scope_name);
}

TEST(MustachePaths, ANullMemberStopsTheSearch) {
    constexpr auto page = STUBBLE_MUSTACHE("{{#kid}}[{{n}}]{{/kid}}");
    const auto with_kid = [&](auto kid) {
        return page(fields(field<"n">("P"), field<"kid">(kid)));
    };
    EXPECT_EQ(with_kid(fields(field<"n">(std::optional<std::string>()))), "[]");
    EXPECT_EQ(with_kid(fields(field<"n">(std::optional("K"s)))), "[K]");
    EXPECT_EQ(with_kid(fields(field<"other">(1))), "[P]");
    EXPECT_EQ(with_kid(std::map<std::string, const char*>{{"n", nullptr}}), "[]");
}

TEST(MustachePaths, MapsAndVariantsAreSearchedAtRunTime) {
    using Map = std::map<std::string, std::string>;
    constexpr auto page = STUBBLE_MUSTACHE("{{#v}}{{name}},{{/v}}");
    EXPECT_EQ(
        page(fields(field<"name">("out"), field<"v">(std::vector<Map>{{{"name", "in"}}, {}}))),
        "in,out,");
    EXPECT_EQ(page(fields(field<"name">("out"), field<"v">(std::vector<std::variant<Tree, Address>>{
                                                    Tree{"in"}, Address{}}))),
              "in,out,");
}

struct Shelf {
    std::map<std::string, std::string> labels;
    std::vector<Shelf> below = {};
};
BOOST_DESCRIBE_STRUCT(Shelf, (), (labels, below))

TEST(MustachePaths, OuterMapsOfOneTypeStayVisibleInARecursion) {
    constexpr auto shelf =
        STUBBLE_MUSTACHE("{{#labels}}({{a}}{{b}}{{#below}}{{>shelf}}{{/below}}){{/labels}}");
    const Shelf top{{{"a", "1"}, {"b", "2"}}, {{{{"b", "3"}}, {{{}, {{{{"a", "4"}}}}}}}}};
    EXPECT_EQ(shelf.with(partial<"shelf">(shelf))(top), "(12(13(13(43))))");
}

} // namespace test
