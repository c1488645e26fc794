#pragma once

#include <stubble/base/types.hpp>

#include <concepts>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble {

/// Text that is never escaped. It refers to a literal, a pointer or a `std::string_view`, and owns
/// a copy of anything else, so a helper can return `raw` of a local string.
template <std::convertible_to<std::string_view> Text = std::string>
class raw {
public:
    constexpr raw() = default;
    constexpr explicit raw(Text text) : text_(std::move(text)) {}

    constexpr std::string_view view() const {
        if constexpr (std::is_pointer_v<Text>)
            return text_ != nullptr ? text_ : "";
        else
            return text_;
    }

private:
    Text text_{};
};

} // namespace stubble
