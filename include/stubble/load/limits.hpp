#pragma once

// The options that only a loaded template heeds.

#include <stubble/base/option.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/options/option_set.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stubble {
namespace detail::loading {

/// What one render may use.
struct limits {
    std::uint64_t steps = 100'000'000;
    std::size_t text_size = 256'000'000;
    unsigned depth = default_max_depth;
};

} // namespace detail::loading

namespace detail::sealed {

struct max_steps_option : option_base {
    std::uint64_t steps;
};

struct max_text_size_option : option_base {
    std::size_t bytes;
};

struct all_escapes_option : option_base {};

} // namespace detail::sealed

namespace detail::loading {

template <class Option>
concept is_limit = one_of<Option, max_steps_option, max_text_size_option, max_depth_option>;

template <class... Options>
void apply_limits(const option_set<Options...>& set, limits& to) {
    const auto apply = [&]<class Option>([[maybe_unused]] const Option& given) {
        if constexpr (std::is_same_v<Option, max_steps_option>)
            to.steps = given.steps;
        else if constexpr (std::is_same_v<Option, max_text_size_option>)
            to.text_size = given.bytes;
        else if constexpr (std::is_same_v<Option, max_depth_option>)
            to.depth = given.levels;
    };
    [&]<std::size_t... Index>(std::index_sequence<Index...>) {
        // An array rather than a fold, whose length clang limits.
        [[maybe_unused]] const bool applied[] = {(apply(options::option_at<Index>(set)), true)...,
                                                 true};
    }(std::index_sequence_for<Options...>{});
}

} // namespace detail::loading

/// How many steps a render of a loaded template may take before `render_error` is thrown. A step is
/// about one name, one text or one element of a list. The default is 100 million.
constexpr detail::max_steps_option max_steps(std::uint64_t steps) {
    return {{}, steps};
}

/// How many bytes of text a render of a loaded template may make, the text of its helpers included,
/// before `render_error` is thrown. The default is 256 MB.
constexpr detail::max_text_size_option max_text_size(std::size_t bytes) {
    return {{}, bytes};
}

/// For `directory`: lets `.yaml`, `.toml`, `.md` and `.tex` pick their escapes too.
inline constexpr detail::all_escapes_option all_escapes{};
} // namespace stubble
