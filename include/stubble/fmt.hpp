#pragma once

// Opt-in: types with an `fmt::formatter` print, and the helper `format` works through {fmt}.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <fmt/format.h>

#include <iterator>
#include <string_view>
#include <type_traits>

#include <stubble/platform/restore_macros.hpp>

namespace stubble::detail {

template <class T>
concept has_fmt_formatter = std::is_default_constructible_v<fmt::formatter<T>>;

template <has_fmt_formatter T>
struct helpers::library_formatter<library::fmt, T> {
    static constexpr bool parses(std::string_view format) {
        const std::string_view rest = format.substr(2);
        fmt::format_parse_context context(fmt::string_view(rest.data(), rest.size()));
        return fmt::formatter<T>{}.parse(context) == context.end() - 1;
    }

    template <class Put>
    static void print(std::string_view format, const T& value, Put& put) {
        fmt::memory_buffer text;
        fmt::vformat_to(std::back_inserter(text), format, fmt::make_format_args(value));
        put(std::string_view(text.data(), text.size()));
    }
};

template <has_fmt_formatter T>
struct model::library_printer<library::fmt, T> : helpers::formatter_printer<library::fmt, T> {};

} // namespace stubble::detail
