#pragma once

// Opt-in: types with a `std::formatter` print, and the helper `format` works through <format>.
// Where the standard library has no <format>, this header adds nothing.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#if __has_include(<format>)
#include <format>
#endif

#include <stubble/platform/restore_macros.hpp>

#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)

#include <string_view>
#include <type_traits>

namespace stubble::detail {

template <class T>
concept has_std_formatter = std::is_default_constructible_v<std::formatter<T>>;

template <has_std_formatter T>
struct helpers::library_formatter<library::std_format, T> {
    static constexpr bool parses(std::string_view format) {
        std::format_parse_context context(format.substr(2));
        return std::formatter<T>{}.parse(context) == context.end() - 1;
    }

    template <class Put>
    static void print(std::string_view format, const T& value, Put& put) {
        put(std::string_view(std::vformat(format, std::make_format_args(value))));
    }
};

template <has_std_formatter T>
struct model::library_printer<library::std_format, T>
    : helpers::formatter_printer<library::std_format, T> {};

} // namespace stubble::detail

#endif
