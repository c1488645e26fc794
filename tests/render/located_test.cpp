#include "support.hpp"

#include <map>
#include <string>

#ifdef __cpp_exceptions
namespace test {

TEST(RenderErrors, NameTheInnermostTag) {
    const auto zero = fields(field<"n">(0), field<"list">(std::vector{0}));
    EXPECT_EQ(outcome(STUBBLE("é\n é{{#each list}}{{$mod 1 this}}{{/each}}"), zero),
              "stubble: division by zero (at line 2, column 17, in `{{$mod 1 this}}`)");
    EXPECT_TRUE(has_part(outcome(STUBBLE("{{#if n}}\n{{elseif (mod 1 n)}}{{/if}}"), zero),
                         "(at line 2, column 1, in `{{elseif"));
    EXPECT_TRUE(has_part(outcome(STUBBLE_MUSTACHE("{{#range(1, 2, n)}}{{/range(1, 2, n)}}"), zero),
                         "(at line 1, column 1,"));
    EXPECT_TRUE(
        has_part(outcome(STUBBLE("{{> p}}").with(partial<"p">(STUBBLE("\n\n{{> p}}"))), zero),
                 "(at line 3, column 1, in `{{> p}}`)"));
}

TEST(RenderErrors, OfASinkBlameNoTag) {
    try {
        STUBBLE("{{$repeat 'a' 99999}}").render_to(static_cast<std::FILE*>(nullptr));
        ADD_FAILURE();
    } catch (const stubble::render_error& error) {
        EXPECT_STREQ(error.what(), "stubble: could not write to the file");
    }
}

TEST(Strict, RequiresTheKeysOfAMapThatArePrinted) {
    constexpr auto page = STUBBLE("{{% strict}}{{#if !stock.c}}{{stock.a}}{{/if}}{{work.city}}");
    EXPECT_EQ(page(Person{}), "1");
    EXPECT_EQ(outcome(page, Person{.stock = {}}),
              "stubble: the data has no `stock.a` (at line 1, column 29, in `{{stock.a}}`)");
}

} // namespace test
#endif
