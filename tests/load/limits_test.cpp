#include "load/in_memory.hpp"
#include "support.hpp"

#include <stubble/load.hpp>

namespace test {
namespace {

using stubble::max_steps;
using stubble::max_text_size;

std::string first_mistake(const std::string& texts, dialect language = dialect::stubble) {
    const page_in_memory<Person> page(std::make_shared<text_parts>(texts, language));
    return page.linked.errors.empty() ? "" : std::string(page.linked.errors[0].sentence());
}

} // namespace

TEST(LoadLimits, TheParsersLimitsHold) {
    for (const std::string& text : {repeated("{{#if age}}", 100'000), repeated("{{age}}", 3000),
                                    repeated("x", 300'000), "{{#if " + repeated("(", 4000) + "}}"})
        EXPECT_EQ(stubble::try_load<Person>(text).errors()[0].code, error_code::limit_exceeded);
}

TEST(LoadLimits, PartialsThatMultiplyAreLinkedOnceEach) {
    std::string texts;
    for (int number = 1; number != 60; ++number)
        texts += repeated("{{> p" + std::to_string(number) + "}}", 2) + '\x1e';
    EXPECT_EQ(first_mistake(texts), "");
}

TEST(LoadLimits, ScopesThatGrowWithoutEndAreRefused) {
    EXPECT_TRUE(has_part(first_mistake("{{> p1 a=scores}}\x1e{{$json a}}{{> p1 a=(batch a 2)}}"),
                         "too large to load"));
}

TEST(LoadLimits, ExactlyTheAllowedTextIsMade) {
    EXPECT_EQ(stubble::load<Person>("{{name}}ab", max_text_size(5))({}), "Annab");
    EXPECT_RENDER_ERROR(stubble::load<Person>("{{name}}abc", max_text_size(5))({}));
}

#ifdef __cpp_exceptions

TEST(LoadLimits, WorkThatWritesNothingIsStopped) {
    for (const std::string& text :
         {repeated("{{#each @root.scores}}", 30) + repeated("{{/each}}", 30),
          "{{$sum (range 0 200000)}}"s, "{{#each (range 0 200000) if false}}{{/each}}"s,
          "{{$count (sorted (range 0 200000))}}"s})
        EXPECT_TRUE(has_part(outcome(stubble::load<Person>(text, max_steps(100'000)), Person{}),
                             "max_steps"))
            << text;
}

TEST(LoadLimits, TextThatIsNeverPrintedCountsToo) {
    const auto drop = helper<"drop">([](auto body) { return body().size(); });
    for (const char* const text :
         {"{{$count (repeat name 5000)}}", "{{#if (pad_left name 20000) == ''}}{{/if}}",
          "{{#drop}}{{#each (range 0 9000)}}abc{{/each}}{{/drop}}",
          "{{$count (replace (repeat 'a' 200) 'a' (repeat 'b' 200))}}",
          "<a href='{{name}}{{#each (range 0 9000)}}abc{{/each}}'>"})
        EXPECT_TRUE(has_part(outcome(stubble::load<Person>(text, drop, max_text_size(10'000),
                                                           stubble::escape::contextual_html),
                                     Person{}),
                             "max_text_size"))
            << text;
}

TEST(LoadLimits, EachRenderHasItsOwnAndMayChangeThem) {
    const auto page = stubble::load<Person>("{{#each (range 0 100)}}{{/each}}.", max_steps(1000));
    for (int round = 0; round != 20; ++round)
        EXPECT_EQ(page({}), ".");
    EXPECT_THROW(page.with(max_steps(50))({}), stubble::render_error);
}

TEST(LoadLimits, EndlessRecursionIsAnError) {
#ifdef STUBBLE_PORTABLE // it cannot ask how large the stack is, and so trusts whoever allows more
    constexpr unsigned depth = 500;
#else
    constexpr unsigned depth = 100'000'000;
#endif
    for (const std::string& text : {"{{> p0}}"s, repeated("{{#with @root.home}}", 30) + "{{> p0}}" +
                                                     repeated("{{/with}}", 30)}) {
        const page_in_memory<Person> page(std::make_shared<text_parts>(text, dialect::stubble),
                                          stubble::max_depth(depth));
        EXPECT_THROW(page({}), stubble::render_error);
    }
}

#endif

} // namespace test
