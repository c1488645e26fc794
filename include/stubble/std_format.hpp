#pragma once

// Opt-in: types with a `std::formatter` print, and the helper `format` works through <format>.
// Where the standard library has no <format>, this header adds nothing.

#include <stubble/stubble.hpp>

#if __has_include(<format>)
#include <format>
#endif

#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)

#include <string_view>
#include <type_traits>

namespace stubble::detail {

template <class T>
concept has_std_formatter = std::is_default_constructible_v<std::formatter<T>>;

template <has_std_formatter T>
struct library_formatter<library::std_format, T> {
    /// A bad format is no constant expression.
    template <class Spec>
    static consteval bool parses() {
        const std::string_view rest = format_string_of<Spec>.view().substr(2);
        std::format_parse_context context(rest);
        return std::formatter<T>{}.parse(context) == context.end() - 1;
    }

    template <class Spec>
    static constexpr bool accepts() {
        return requires { requires std::bool_constant<parses<Spec>()>::value; };
    }

    template <class Spec, class Put>
    static void print(const T& value, Put& put) {
        put(std::string_view(
            std::vformat(format_string_of<Spec>.view(), std::make_format_args(value))));
    }
};

template <has_std_formatter T>
struct library_printer<library::std_format, T> {
    static constexpr bool available = true;

    template <class Put>
    static void print(const T& value, Put& put) {
        library_formatter<library::std_format, T>::template print<text_constant<"", false>>(value,
                                                                                            put);
    }
};

} // namespace stubble::detail

#endif
