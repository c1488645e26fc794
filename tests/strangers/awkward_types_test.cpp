#include "support.hpp"

#include <cstdint>
#include <forward_list>
#include <functional>
#include <iterator>
#include <list>
#include <sstream>
#include <stdexcept>
#include <tuple>
#include <variant>

// Everything here lives beside functions that would take any call that is left open.
namespace awkward {

// NOLINTBEGIN(*-unconventional-assign-operator, *-forwarding-reference-overload)
#define CATCH_ALL(name)                                                                            \
    template <class... Ts>                                                                         \
    void name(Ts&&...) = delete;
CATCH_ALL(length_of)
CATCH_ALL(enumerator_name)
CATCH_ALL(unwrap)
CATCH_ALL(iterable)
CATCH_ALL(enter)
CATCH_ALL(print)
CATCH_ALL(spell)
CATCH_ALL(compare)
CATCH_ALL(borrow)
CATCH_ALL(stream)
CATCH_ALL(holds)
CATCH_ALL(include)
CATCH_ALL(collect)

template <class T>
static std::size_t size(const T&) {
    return 1000;
}

template <class T>
static void operator&(const T&) = delete;

template <class Left, class Right>
    requires(!std::is_void_v<Left>)
static void operator,(const Left&, const Right&) = delete;

enum class Colour : char { red, blue };
BOOST_DESCRIBE_ENUM(Colour, red, blue)
[[maybe_unused]] static constexpr bool operator==(Colour, Colour) {
    return true;
}

struct Plain {
    int n;
    constexpr bool operator<(const Plain& other) const { return n < other.n; }
};
BOOST_DESCRIBE_STRUCT(Plain, (), (n))

struct MoveOnly : Plain {
    std::unique_ptr<int> owned = std::make_unique<int>();
};
BOOST_DESCRIBE_STRUCT(MoveOnly, (Plain), ())

struct alignas(128) Aligned : Plain {};
BOOST_DESCRIBE_STRUCT(Aligned, (Plain), ())

struct Greedy : Plain {
    explicit Greedy(Plain plain) : Plain(plain) {}
    Greedy(const Greedy&) = default;
    Greedy(Greedy&&) = default;
    template <class T>
    Greedy(T&&) : Plain{-1} {}
};
BOOST_DESCRIBE_STRUCT(Greedy, (Plain), ())
// NOLINTEND(*-unconventional-assign-operator, *-forwarding-reference-overload)

template <std::size_t>
static int get(const std::tuple<Plain, Plain>&) {
    return -1;
}

/// Has `begin` only when it is not const, and gives out `Reference`.
template <class T, class Reference, class Category>
struct Row {
    struct iterator {
        using iterator_concept = Category;
        using value_type = T;
        using difference_type = std::ptrdiff_t;

        T* at = nullptr;

        Reference operator*() const { return std::as_const(*at); }
        iterator& operator++() {
            ++at;
            return *this;
        }
        iterator operator++(int) { return {at++}; }
        bool operator==(const iterator&) const = default;
    };

    T items[3] = {T{Plain{2}}, T{Plain{3}}, T{Plain{1}}};

    iterator begin() { return {items}; }
    iterator end() { return {items + 3}; }
};

} // namespace awkward

namespace test {

template <class List>
class AwkwardList : public testing::Test {};

using awkward_lists = testing::Types<
    awkward::Row<awkward::MoveOnly, const awkward::MoveOnly&, std::forward_iterator_tag>,
    awkward::Row<awkward::Aligned, awkward::Aligned, std::forward_iterator_tag>,
    awkward::Row<awkward::Greedy, const awkward::Greedy&, std::input_iterator_tag>>;
TYPED_TEST_SUITE(AwkwardList, awkward_lists, testing::internal::DefaultNameGenerator);

TYPED_TEST(AwkwardList, ServesEveryListHelperAndBlock) {
    TypeParam list;
    TypeParam other;
    EXPECT_EQ(STUBBLE("{{#each this}}{{n}}{{#if @last}}.{{/if}}{{/each}}")(list), "231.");
    EXPECT_EQ(STUBBLE_BEARDY("{% * %}{{ #- }}:{{ n }}{% . %}")(list), "-3:2-2:3-1:1");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{#reversed(.)}}{{n}}{{/reversed(.)}}")(list), "132");
    EXPECT_EQ(STUBBLE("{{$json (sorted (list this))}}")(list), R"([{"n":1},{"n":2},{"n":3}])");
    EXPECT_EQ(STUBBLE("{{> n (first this)}}").with(partial<"n">(STUBBLE("{{n}}")))(list), "2");
    EXPECT_EQ(STUBBLE("{{#with (default (last a) (first b))}}{{n}}{{/with}}")(
                  fields(field<"a">(list), field<"b">(other))),
              "1");
    EXPECT_EQ(STUBBLE("{{$count this}}")(list) + STUBBLE("{{$empty this}}")(list), "3false");
    EXPECT_EQ(
        STUBBLE("{{#at this.1}}{{n}}{{/at}}").with(helper<"at">([](const auto& item, auto body) {
            return body(item);
        }))(list),
        "3");
}

TEST(AwkwardTypes, NoFreeFunctionOrOperatorIsTakenForOurs) {
    using awkward::Plain;
    constexpr auto each =
        STUBBLE("{{#each this}}{{n}}{{#if @last}}.{{/if}}{{/each}}{{$count this}}");
    EXPECT_EQ(each(std::vector<Plain>{{1}, {2}}), "12.2");
    EXPECT_EQ(each(std::forward_list<Plain>{{1}, {2}}), "12.2");
    EXPECT_EQ(each(std::tuple<Plain, Plain>{{1}, {2}}), "12.2");
    EXPECT_EQ(STUBBLE("{{n}}")(std::variant<int, Plain>(Plain{4})), "4");
    EXPECT_EQ(printed(awkward::Colour::blue), "blue");
}

TEST(AwkwardTypes, EverySinkTakesThem) {
    constexpr auto page =
        STUBBLE_MUSTACHE("  {{>p}}\n")
            .with(partial<"p">(STUBBLE("{{n}}")), helper<"unused">(&awkward::Plain::n));
    const awkward::Aligned data{{7}};
    std::string text;
    std::ostringstream stream;
    char room[3];
    page.render_to(text, data);
    page.render_to(std::back_inserter(text), data);
    page.render_to([&](std::string_view piece) { text += piece; }, data);
    page.render_to(stream, data);
    page.render_to(room, data);
    EXPECT_EQ(text + stream.str() + std::string(room, 3), repeated("  7", 5));
}

/// Its elements can neither be copied nor be reached again.
using Fleeting = awkward::Row<awkward::MoveOnly, const awkward::MoveOnly&, std::input_iterator_tag>;

TEST(AwkwardTypes, WhatCannotBeKeptIsRefused) {
    EXPECT_EQ(code_of<Fleeting>(STUBBLE("{{$count (reversed this)}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<Fleeting>(STUBBLE("{{$json (last this)}}")),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of<Fleeting>(STUBBLE("{{#each this}}{{@last}}{{/each}}")),
              error_code::outside_loop);
    Fleeting list;
    EXPECT_EQ(STUBBLE("{{$json (first this)}}")(list), R"({"n":2})");
}

#ifdef __cpp_exceptions
TEST(AwkwardTypes, AThrowInTheMiddleLeaksNothing) {
    const std::list<std::function<std::string()>> calls{
        [] { return repeated("x", 20'000); }, []() -> std::string { throw std::out_of_range(""); }};
    std::string text = "before";
    EXPECT_THROW(STUBBLE("{{$default (join this) ''}}").render_to(text, calls), std::out_of_range);
    EXPECT_THROW(STUBBLE("{{$json (sorted this)}}").render_to(text, calls), std::out_of_range);
    EXPECT_EQ(text, "before");
}
#endif

} // namespace test
