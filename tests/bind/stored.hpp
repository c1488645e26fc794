#pragma once

#include "support.hpp"

#include <string_view>

namespace test {

/// A file, as `stubble_embed` would write it.
template <stubble::fixed_string Name, stubble::fixed_string Text,
          dialect Language = dialect::stubble>
struct stored {
    static constexpr std::string_view name = Name.view();
    static constexpr std::string_view file = Name.view();
    static constexpr dialect language = Language;
    static constexpr std::string_view text() { return Text.view(); }
};

} // namespace test
