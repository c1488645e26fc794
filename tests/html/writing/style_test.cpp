#include "support.hpp"

namespace test {

TEST(StyleValues, FunctionsThatOnlyComputePass) {
    for (const char* value : {"brightness(1.2)", "rotateY(45deg) scale(2)",
                              "linear-gradient(red, rgb(1 2 3))", "cubic-bezier(0, 1, 1, 0)"})
        EXPECT_TRUE(stubble::detail::html::is_harmless_style_value(value)) << value;
    for (const char* value :
         {"image-set(x)", "brightnes(1)", "attr(x)", "element(#a)", "blur(url(x))"})
        EXPECT_FALSE(stubble::detail::html::is_harmless_style_value(value)) << value;
}

} // namespace test
