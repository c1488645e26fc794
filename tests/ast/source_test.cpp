#include "shared_page.hpp"
#include "support.hpp"

#include <type_traits>

namespace test {

constexpr auto local_page = STUBBLE("here.");

struct Greeter {
    static constexpr auto page = STUBBLE("Hi {{v}}");
};

TEST(Source, OneObjectInTwoFiles) {
    EXPECT_EQ(&shared_page, shared_page_elsewhere());
    EXPECT_EQ(shared_page(1) + local_page(), "2!here.");
    EXPECT_EQ(render_elsewhere(2), "4!there");
}

TEST(Source, AnyScopeAndNoMacro) {
    static constexpr auto in_function = STUBBLE("Hi "
                                                "{{v}}");
    static_assert(std::is_same_v<decltype(in_function), decltype(Greeter::page)>);
    EXPECT_EQ(Greeter::page(v("<")), "Hi <");
    EXPECT_EQ((stubble::compile<"Hi {{v}}", dialect::mustache>()(v("<"))), "Hi &lt;");
}

} // namespace test
