#include "support.hpp"

namespace test {

/// Shows that data is never copied.
struct Pinned {
    Pinned() = default;
    Pinned(const Pinned&) = delete;
    int id = 8;
};
BOOST_DESCRIBE_STRUCT(Pinned, (), (id))

TEST(Fields, ReferToLvaluesAndOwnRvalues) {
    std::string name = "a";
    const Pinned pinned[2];
    const auto data = fields(field<"class">(name), field<"owned">(std::make_unique<int>(2)),
                             field<"list">(pinned));
    name = "b";
    EXPECT_EQ(
        STUBBLE("{{class}}{{owned}}{{#each list}}{{#with this}}{{id}}{{/with}}{{/each}}")(data),
        "b288");
}

} // namespace test
