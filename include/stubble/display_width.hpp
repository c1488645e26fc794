#pragma once

// Opt-in: the option `display_width`, whose tables of Unicode most programs do not need.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <stubble/helpers/text/graphemes.hpp>

#include <stubble/platform/restore_macros.hpp>

namespace stubble {

/// Padding and `truncate` count the columns of a terminal, and never cut a grapheme.
inline constexpr detail::setting_option<detail::setting::text_width> display_width{};

} // namespace stubble
