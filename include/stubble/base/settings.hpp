#pragma once

// The options that change what a template means, and need no object at run time. They hold for all
// that the template includes.

#include <cstddef>

namespace stubble::detail {

enum class setting : unsigned char {
    lenient,
    empty_is_false,
    strict,
    max_size,
    text_width,
    trim_blocks,
    indent_partials
};

/// The settings before this one reach the helpers, through `rules`.
inline constexpr setting first_setting_of_layout = setting::trim_blocks;
inline constexpr std::size_t setting_count = 7;

template <setting Which, std::size_t Value = 1>
struct setting_value {
    static constexpr setting which = Which;
    static constexpr std::size_t value = Value;
};

/// The value that one of `Settings` gives to `Which`; 0 if none does.
template <setting Which, class... Settings>
inline constexpr std::size_t value_among =
    ((Settings::which == Which ? Settings::value : 0) + ... + 0);

/// How large a width, a count or the length of a range may be.
inline constexpr std::size_t default_max_size = 100'000'000;

} // namespace stubble::detail
