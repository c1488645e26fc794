#include "support.hpp"

#include <boost/container/flat_map.hpp>
#include <boost/container/map.hpp>
#include <boost/container/small_vector.hpp>
#include <boost/container/static_vector.hpp>
#include <boost/container/string.hpp>
#include <boost/optional.hpp>
#include <boost/range/counting_range.hpp>
#include <boost/static_string.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered_map.hpp>
#include <boost/utility/string_ref.hpp>
#include <boost/utility/string_view.hpp>
#include <boost/variant2/variant.hpp>

#ifdef STUBBLE_TEST_ABSEIL
#include <absl/container/btree_map.h>
#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>
#include <absl/strings/cord.h>
#include <absl/strings/string_view.h>
#include <absl/types/optional.h>
#include <absl/types/variant.h>
#endif

namespace test {

template <class Map>
static void expect_map() {
    Map map;
    map.emplace("a_name_of_over_fifteen_bytes", 1);
    EXPECT_EQ(
        STUBBLE("{{a_name_of_over_fifteen_bytes}}{{b}} {{#each this}}{{@key}}={{this}}{{/each}} "
                "{{$json this}} {{$count (sorted this)}}")(map),
        R"(1 a_name_of_over_fifteen_bytes=1 {"a_name_of_over_fifteen_bytes":1} 1)");
}

template <class Text>
static void expect_text() {
    EXPECT_EQ(STUBBLE("{{v}} {{#if v == 'a<'}}{{$uppercase v}}{{/if}} {{$json v}}")
                  .with(stubble::escape::xml)(v(Text("a<"))),
              "a&lt; A&lt; &quot;a\\u003c&quot;");
}

template <class List>
static void expect_list() {
    EXPECT_EQ(STUBBLE("{{v.1}} {{$join (reversed v)}} {{$json v}}")(v(List{1, 2})), "2 2,1 [1,2]");
}

template <template <class...> class Variant, class Nothing>
static void expect_variant() {
    using held = Variant<Nothing, int, std::string>;
    EXPECT_EQ(STUBBLE("{{$json this}}")(std::vector<held>{Nothing{}, 1, "a"s}), R"([null,1,"a"])");
}

TEST(Libraries, Boost) {
    expect_map<boost::container::flat_map<std::string, int>>();
    expect_map<boost::container::flat_map<boost::container::string, int>>();
    expect_map<boost::container::map<std::string, int>>();
    expect_map<boost::unordered_map<std::string, int>>();
    expect_map<boost::unordered_flat_map<std::string, int>>();
    expect_text<boost::static_string<8>>();
    expect_text<boost::container::string>();
    expect_text<boost::string_view>();
    expect_text<boost::string_ref>();
    expect_list<boost::container::small_vector<int, 2>>();
    expect_list<boost::container::static_vector<int, 2>>();
    expect_variant<boost::variant2::variant, boost::variant2::monostate>();
    EXPECT_EQ(STUBBLE("{{$json this}}")(std::vector<boost::optional<int>>{1, boost::none}),
              "[1,null]");
}

TEST(Libraries, Abseil) {
#ifdef STUBBLE_TEST_ABSEIL
    expect_map<absl::flat_hash_map<std::string, int>>();
    expect_map<absl::btree_map<std::string, int>>();
    expect_text<absl::string_view>();
    expect_list<absl::InlinedVector<int, 2>>();
    expect_variant<absl::variant, absl::monostate>();
    EXPECT_EQ(printed(absl::optional<int>(1)), "1");
    EXPECT_NE(message_of<absl::Cord>(STUBBLE("{{this}}")).find("stubble::adapter"),
              std::string_view::npos);
#else
    GTEST_SKIP() << "needs Abseil";
#endif
}

TEST(Libraries, ACountingRangeCanBeReversed) {
    EXPECT_EQ(STUBBLE("{{$join (reversed this)}}")(boost::counting_range(1, 5)), "4,3,2,1");
}

} // namespace test
