#pragma once

// Words that both the syntax and the data model use.
namespace stubble::detail {

enum class relation : unsigned char { equal, not_equal, less, less_equal, greater, greater_equal };

/// What a tag or a helper does with a value. It matters for a range that can be read only once.
enum class list_use : unsigned char { none, test, count, walk };

/// What a tag does, as far as that matters for a range that can be read only once.
enum class tag_effect : unsigned char {
    reads,      // such a range
    makes_anew, // a value, as a getter may
    enters,     // its value, as a scope
    loops,
    calls, // a helper or a lambda with its body
    includes,
};

/// How much a loop finds out about its list. Each step includes those before it.
enum class loop_knowledge : unsigned char { index, last, length };

} // namespace stubble::detail
