// Every block and helper over iterators that yield values, proxies, and references into themselves.
// It means most under AddressSanitizer, where CI runs it too.

#include "support.hpp"

#include <variant>

namespace test {

enum class yields : char { value, proxy, own_reference, own_view };

/// Too long to lie inside a `std::string`.
static std::string word_number(int number) {
    std::string word(20, static_cast<char>('c' - number));
    return word;
}

struct WordProxy {
    std::string word;

    operator std::string_view() const { return word; }
};

template <yields How>
struct Words {
    struct iterator {
        using value_type =
            std::conditional_t<How == yields::own_view, std::string_view,
                               std::conditional_t<How == yields::proxy, WordProxy, std::string>>;
        using difference_type = std::ptrdiff_t;

        int number = 0;
        mutable std::string word = {};

        std::conditional_t<How == yields::own_reference, const std::string&, value_type>
        operator*() const {
            word = word_number(number);
            if constexpr (How == yields::proxy)
                return {word};
            else
                return word;
        }
        iterator& operator++() { return ++number, *this; }
        iterator& operator--() { return --number, *this; }
        iterator operator++(int) { return {number++}; }
        iterator operator--(int) { return {number--}; }
        bool operator==(const iterator& other) const { return number == other.number; }
    };

    static iterator begin() { return {0}; }
    static iterator end() { return {3}; }
};

template <class List>
static std::string through_everything(const List& list) {
    return STUBBLE("{{#each this}}{{this}}{{@last}}{{/each}} {{this.1}} {{$first this}} {{$last "
                   "this}} {{$lookup this 2}} {{$count this}} "
                   "{{$join (reversed this)}} {{$join (sorted this)}} {{$last (reversed this)}} "
                   "{{$join (reversed (slice this 1))}} "
                   "{{$json (batch this 2)}} {{$contains this (last this)}} {{$join (default (list "
                   "this) 1)}} {{$views this}} "
                   "{{#with x=(first (sorted (reversed this)))}}{{x}}{{/with}}")
        .with(helper<"views">([](const std::vector<std::string_view>& all) {
            return std::string(all[0]).append(all[2]);
        }))(list);
}

TEST(Iterators, NothingDanglesWhateverTheyYield) {
    const std::string expected =
        through_everything(std::vector{word_number(0), word_number(1), word_number(2)});
    EXPECT_EQ(through_everything(Words<yields::value>{}), expected);
    EXPECT_EQ(through_everything(Words<yields::proxy>{}), expected);
    EXPECT_EQ(through_everything(Words<yields::own_reference>{}), expected);
    EXPECT_EQ(through_everything(Words<yields::own_view>{}), expected);
}

/// A dynamic value whose object makes each name and value anew. At the bottom it is text.
struct Generated {
    int depth;
    std::string text;

    struct iterator {
        int depth = 0;
        int number = 0;

        std::pair<std::string, Generated> operator*() const {
            return {word_number(number), {depth - 1, word_number(number)}};
        }
        iterator& operator++() { return ++number, *this; }
        iterator operator++(int) { return {depth, number++}; }
        bool operator==(const iterator&) const = default;
    };

    struct members {
        int depth;

        iterator begin() const { return {depth, 0}; }
        iterator end() const { return {depth, 2}; }
        static std::size_t size() { return 2; }
    };
};

} // namespace test

template <>
struct stubble::dynamic<test::Generated> {
    using list = std::vector<test::Generated>;
    using object = test::Generated::members;

    static void visit(const test::Generated& value, const auto& use) {
        value.depth != 0 ? use(object{value.depth}) : use(value.text);
    }
};

namespace test {

TEST(Iterators, ADynamicValueMayMakeItsMembersAnew) {
    const Generated data{2, ""};
    EXPECT_EQ(
        STUBBLE(
            "{{bbbbbbbbbbbbbbbbbbbb.cccccccccccccccccccc}}{{#each (sorted this)}}{{key}}{{/each}}")(
            data),
        word_number(0) + word_number(1) + word_number(0));
    EXPECT_EQ(
        STUBBLE_MUSTACHE(
            "{{#cccccccccccccccccccc}}{{bbbbbbbbbbbbbbbbbbbb}}{{/cccccccccccccccccccc}}")(data),
        word_number(1));
}

} // namespace test
