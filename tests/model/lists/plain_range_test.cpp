#include "support.hpp"

#include <cstddef>
#include <string>

namespace test::plain_ranges {

/// Only what a range-based `for` needs: it cannot be copied, assigned or compared while const.
class Pinned {
public:
    explicit Pinned(int start) : at_(start) {}
    Pinned(const Pinned&) = delete;
    Pinned& operator=(const Pinned&) = delete;

    std::string operator*() { return ++reads_, std::to_string(at_); }
    void operator++() { ++at_; }
    bool operator!=(Pinned& last) { return ++reads_ != 0 && at_ != last.at_; }

private:
    int at_;
    int reads_ = 0;
};

/// It claims more than it can, as the iterators of some database results do.
struct Unassignable {
    using value_type = int;
    using difference_type = long;

    const int first;
    int at = first;

    int operator*() const { return at; }
    Unassignable& operator++() { return ++at, *this; }
    Unassignable operator++(int) { return {at++}; }
    bool operator==(const Unassignable& other) const { return at == other.at; }
};

template <class Iterator>
struct WithMembers {
    static Iterator begin() { return Iterator{1}; }
    static Iterator end() { return Iterator{4}; }
    static std::size_t size() { return 3; }
};

class WithFunctions {
public:
    explicit WithFunctions(int last) : last_(last) {}

    friend Unassignable begin(const WithFunctions&) { return {1}; }
    friend Unassignable end(const WithFunctions& list) { return {list.last_}; }

private:
    int last_;
};

template <class List>
static std::string through_helpers(const List& list) {
    return STUBBLE(
        "{{#each this}}{{this}}{{#if !@last}};{{/if}}{{/each}} {{this.1}} {{$count this}} "
        "{{$last this}} {{$join (reversed this)}} {{$join (sorted this)}} "
        "{{#if this}}{{#each this if @index < 2}}{{this}}{{@last}}{{/each}}{{/if}}")(list);
}

TEST(PlainRange, WhateverRangeForAcceptsIsAList) {
    const std::string expected = "1;2;3 2 3 3 3,2,1 1,2,3 1false2true";
    EXPECT_EQ(through_helpers(WithMembers<Unassignable>()), expected);
    EXPECT_EQ(through_helpers(WithMembers<Pinned>()), expected);
    EXPECT_EQ(through_helpers(WithFunctions(4)), expected);
    EXPECT_EQ(code_of<WithFunctions>(STUBBLE("{{$join (slice this 1)}}")),
              error_code::wrong_attribute_type);
}

} // namespace test::plain_ranges
