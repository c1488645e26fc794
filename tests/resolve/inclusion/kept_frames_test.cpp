#include "support.hpp"

namespace test {

struct Leaf {
    int id;
};
struct Twig {
    std::vector<Leaf> leaves;
    std::string tone = "twig";
};
struct Branch {
    std::vector<Twig> twigs;
    std::string label = "branch";
    Address place{"branch"};
};
struct Trunk {
    std::vector<Branch> branches{{{{{{1}}}}}};
    std::string label = "trunk";
    std::string site = "site";
    int place = 0;
};
BOOST_DESCRIBE_STRUCT(Leaf, (), (id))
BOOST_DESCRIBE_STRUCT(Twig, (), (leaves, tone))
BOOST_DESCRIBE_STRUCT(Branch, (), (twigs, label, place))
BOOST_DESCRIBE_STRUCT(Trunk, (), (branches, label, site, place))

template <class Inner>
static constexpr auto reaching(const Inner& inner) {
    return STUBBLE_MUSTACHE(
               "{{#branches}}{{#twigs}}{{#leaves}}{{>outer}}{{/leaves}}{{/twigs}}{{/branches}}")
        .with(partial<"outer">(STUBBLE_MUSTACHE("{{>inner}}")), partial<"inner">(inner),
              partial<"city">(STUBBLE_MUSTACHE("{{city}}{{tone}}")));
}

TEST(OuterFrames, APartialKeepsThoseThatItLooksInto) {
    EXPECT_EQ(reaching(STUBBLE_MUSTACHE("{{id}}{{site}}{{label}}"))(Trunk{}), "1sitebranch");
    EXPECT_EQ(reaching(STUBBLE_MUSTACHE("{{#place}}{{>city}}{{/place}}"))(Trunk{}), "branchtwig");
    EXPECT_EQ(reaching(STUBBLE("{{@parent.@parent.label}}"))(Trunk{}), "branch");
    EXPECT_EQ(code_of<Trunk>(reaching(STUBBLE("{{tone}}"))), error_code::outer_scope_name);
}

TEST(OuterFrames, AndAllWhereItCannotBeSeenInto) {
    EXPECT_EQ(reaching(STUBBLE_MUSTACHE("{{f()}}")).with(helper<"f">([] {
        return STUBBLE_MUSTACHE("{{tone}}");
    }))(Trunk{}),
              "twig");
}

TEST(OuterFrames, ARecursivePartialAsksForTheNamesThatItMisses) {
    constexpr auto node = STUBBLE_MUSTACHE("{{name}}{{>mark}}({{#kids}}{{>node}}{{/kids}})");
    constexpr auto page =
        STUBBLE_MUSTACHE("{{#v}}{{>node}}{{/v}}")
            .with(partial<"node">(node), partial<"mark">(STUBBLE_MUSTACHE("{{sign}}")));
    EXPECT_EQ(page(fields(field<"v">(family()), field<"sign">('!'))), "a!(b!(c!())d!())");
    EXPECT_EQ(code_of<with_v<Tree>>(page), error_code::unknown_member);
}

} // namespace test
