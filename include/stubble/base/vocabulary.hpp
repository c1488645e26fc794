#pragma once

#include <stubble/base/dialect.hpp>

// Words that both the syntax and the data model use.
namespace stubble::detail {

enum class relation : unsigned char { equal, not_equal, less, less_equal, greater, greater_equal };

/// How much a loop finds out about its list. Each step includes those before it.
enum class loop_knowledge : unsigned char { index, last, length };

/// All that differs between dialects once a template is parsed, but for the default escape.
template <dialect Language, bool Lenient = false, bool EmptyIsFalse = false>
struct rules {
    static constexpr bool zero_and_empty_text_are_false =
        Language != dialect::mustache || EmptyIsFalse;
    static constexpr bool empty_list_is_false = Language != dialect::beardy;
    static constexpr bool empty_record_map_is_false = Language == dialect::stubble;
    static constexpr bool prints_lists = Language == dialect::beardy;
    static constexpr bool scalar_is_list_of_one = Language == dialect::beardy;
    static constexpr bool lenient = Lenient;
};

} // namespace stubble::detail
