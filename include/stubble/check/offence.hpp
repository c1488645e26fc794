#pragma once

#include <string_view>

// Each fault has an `explain`, which adds its sentence to a message and returns its code.
namespace stubble::detail::check {

/// What a sentence may tell of the tag that it is about.
struct offence {
    /// The name or operator at fault, or else the tag's whole expression.
    std::string_view text;
    bool is_block_helper;
    bool names_fall_outward;
    bool value_is_piped_to_helper;
};

} // namespace stubble::detail::check
