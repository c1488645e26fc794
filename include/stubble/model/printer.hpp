#pragma once

#include <stubble/base/sealed.hpp>
#include <stubble/model/adapter.hpp>
#include <stubble/platform/compiler.hpp>

#include <string_view>

namespace stubble {

/// Specialise it to make `T` printable, with one of:
///
///     static Printable print(const T& value);
///     static void print(const T& value, auto& out); // calls out(printable) for each piece
template <class T>
struct printer {};

namespace detail::sealed {

struct discard {
    template <class T>
    constexpr void operator()(const T&) const {}
};

} // namespace detail::sealed

namespace detail::inline model {

template <class T>
concept has_returning_printer =
    !is_adapted<T> && requires(const T& value) { printer<T>::print(value); };

template <class T>
concept has_streaming_printer =
    !is_adapted<T> && requires(const T& value, discard& out) { printer<T>::print(value, out); };

template <class T>
concept has_printer = has_returning_printer<T> || has_streaming_printer<T>;

/// The libraries that opt-in headers print through, best first.
enum class library : unsigned char { fmt, std_format, ostream };

/// An opt-in header specialises this with `print(value, put)`, where `put` takes text.
template <library Library, class T>
struct library_printer {
    static constexpr bool available = false;
};

template <class T>
concept has_library_printer = library_printer<library::fmt, T>::available ||
                              library_printer<library::std_format, T>::available ||
                              library_printer<library::ostream, T>::available;

} // namespace detail::inline model
} // namespace stubble
