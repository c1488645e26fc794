#pragma once

// Opt-in: types that have only an `operator<<` print.

#include <stubble/stubble.hpp>

#include <stubble/platform/hide_macros.hpp>

#include <limits>
#include <locale>
#include <ostream>
#include <sstream>
#include <string_view>
#include <type_traits>

#include <stubble/platform/restore_macros.hpp>

namespace stubble::detail {

/// What merely converts to a number or a pointer, as arrays, lambdas and plain enums do, has no
/// operator of its own.
template <class T>
concept has_stream_operator = !std::is_array_v<T> && !std::is_pointer_v<T> &&
                              !(std::is_enum_v<T> && std::is_convertible_v<T, int>) &&
                              requires(std::ostream& stream, const T& value) {
                                  operator<<(stream, value);
                                  stream << value; // the stream's members may be rivals
                              };

template <has_stream_operator T>
struct library_printer<library::ostream, T> {
    static constexpr bool available = true;

    template <class Put>
    static void print(const T& value, Put& put) {
        std::ostringstream stream;
        stream.imbue(std::locale::classic());
        // A stream's default of six digits is meant for reading, and would lose the others.
        if constexpr (requires {
                          requires std::is_class_v<T> && std::numeric_limits<T>::digits10 > 6;
                      })
            stream.precision(std::numeric_limits<T>::digits10);
        stream.exceptions(std::ios::badbit);
        if (!(stream << value))
            raise_error("stubble: an operator<< failed");
        put(std::string_view(stream.str()));
    }
};

} // namespace stubble::detail
