#include "documents.hpp"

namespace test {

template <class Template>
constexpr bool is_watched = std::is_base_of_v<
    stubble::detail::formats::any_filter,
    typename stubble::detail::page<typename stubble::detail::opened<Template>::source,
                                   typename stubble::detail::opened<Template>::options,
                                   two_texts>::resolved::program::mode::escaping::watcher>;

TEST(FormatTracker, FollowsQuotesThroughBlocksPartialsAndSlots) {
    constexpr auto page =
        STUBBLE(R"({{< frame}}{{+s}}{{#if v}}{{> word}}{{/if}}{{/s}}{{/frame}} {{> word}})")
            .with(stubble::escape::shell, partial<"frame">(STUBBLE(R"("{{+s}}{{/s}}")")),
                  partial<"word">(STUBBLE("{{v}}")));
    EXPECT_EQ(page(v("$a")), R"("\$a" '$a')");
    EXPECT_EQ(warning_of<with_v<std::string>>(page), "");
}

TEST(FormatTracker, WhereBranchesDisagreeOnlyHarmlessValuesAreWritten) {
    constexpr auto page = STUBBLE("{{#if yes}}'{{/if}}{{a}}").with(stubble::escape::shell);
    EXPECT_PRED2(has_part, warning_of<two_texts>(page),
                 "the escape cannot keep `a` from being code");
    EXPECT_EQ(code_of<two_texts>(page.with(stubble::strict)), error_code::ambiguous_context);
    EXPECT_EQ(despite_warning(page, {"web-1"}), "'web-1");
    EXPECT_RENDER_ERROR(despite_warning(page, {"a b"}));
}

TEST(FormatTracker, WarnsOfAPartialThatLeavesAQuoteOpen) {
    EXPECT_PRED2(has_part,
                 warning_of<two_texts>(
                     STUBBLE("{{> p}}").with(stubble::escape::shell, partial<"p">(STUBBLE("'")))),
                 "ends in another place");
}

TEST(FormatTracker, AsksForTheWatcherOnlyWhereNeighboursMatter) {
    const auto rows = [](auto row) {
        return STUBBLE("{{#each l}}{{> row @root}}{{/each}}")
            .with(stubble::escape::csv, partial<"row">(row));
    };
    EXPECT_FALSE(is_watched<decltype(rows(STUBBLE("{{a}},\"{{b}}\"\n")))>);
    EXPECT_TRUE(is_watched<decltype(rows(STUBBLE("{{a}} {{b}}\n")))>);
    EXPECT_FALSE(is_watched<decltype(STUBBLE("{{a}}: [{{b}}] # {{a}}\nk: \"{{a}}\"")
                                         .with(stubble::escape::yaml))>);
}

TEST(FormatTracker, ARecursivePartialIsFollowed) {
    constexpr auto node = STUBBLE(
        R"(\{"name": {{name}}, "kids": [{{#each kids}}{{> node}}{{#if !@last}},{{/if}}{{/each}}]})");
    EXPECT_EQ(node.with(stubble::escape::json, stubble::strict,
                        partial<"node">(node))(Tree{"a", {{"b", {}}}}),
              R"({"name": "a", "kids": [{"name": "b", "kids": []}]})");
}

TEST(FormatTracker, AByteOrderMarkIsNoTextAtTheStart) {
    EXPECT_EQ(document<"\uFEFF{{a}}\n\uFEFF{{a}}\n">({"=1,"}, stubble::escape::csv),
              "\uFEFF\"'=1,\"\n\"'\uFEFF=1,\"\n");
    EXPECT_EQ(document<"{{a}},\n">({"\uFEFF=1"}, stubble::escape::csv), "'\uFEFF=1,\n");
    EXPECT_EQ(document<"\uFEFF[{{a}}]">({"1, 2"}, stubble::escape::json), "\uFEFF[\"1, 2\"]");
    EXPECT_EQ(document<"\uFEFF# it's\n- {{a}}">({"no"}, stubble::escape::yaml),
              "\uFEFF# it's\n- \"no\"");
    EXPECT_EQ(document<"\uFEFF```\n{{a}}\n```\n{{a}}">({"<"}, stubble::escape::markdown),
              "\uFEFF```\n<\n```\n\\<");
}

} // namespace test
