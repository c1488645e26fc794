#pragma once

// How a type is printed and formatted.

#include <stubble/helpers/format.hpp>
#include <stubble/load/schema/refer.hpp>
#include <stubble/printing/escaped.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::loading {

template <class T>
consteval print_class print_class_of() {
    using enum print_class;
    if constexpr (plain<T, kind::integer, kind::boolean>)
        return integer;
    else if constexpr (plain<T, kind::floating, kind::decimal>)
        return floating;
    else if constexpr (is_instance<T, stubble::raw>)
        return print_class::raw;
    else if constexpr (is_instance<T, trusted_html>)
        return markup;
    else if constexpr (has_flavour<T, text_flavour::json>)
        return json;
    else if constexpr (has_flavour<T, text_flavour::document>)
        return document;
    else
        return has_flavour<T, text_flavour::yaml> ? yaml : text;
}

template <library Library, class T>
concept has_formatter = requires { &helpers::library_formatter<Library, T>::parses; };

/// A bad format makes the libraries throw, or without exceptions end the program.
#ifdef __cpp_exceptions
template <library Library, class T>
inline constexpr format_schema format_schema_in{
    [](std::string_view format) {
        try {
            return helpers::library_formatter<Library, T>::parses(format);
        } catch (const std::exception&) {
            return false;
        }
    },
    [](std::string_view format, const void* at, callback<std::string_view> put) {
        helpers::library_formatter<Library, T>::print(format, loading::object_at<T>(at), put);
    }};
#endif

template <class T>
constexpr const format_schema* format_schema_of() {
#ifdef __cpp_exceptions
    if constexpr (has_formatter<library::fmt, T>)
        return &format_schema_in<library::fmt, T>;
    else if constexpr (has_formatter<library::std_format, T>)
        return &format_schema_in<library::std_format, T>;
    else
#endif
        return nullptr;
}

/// What a printer is given as `out`.
template <class Origin>
struct piece_printer {
    callback<value> use;

    template <class Piece>
    void operator()(const Piece& piece) const {
        use(loading::refer<Origin>(piece));
    }
};

template <class T, class Origin>
constexpr void add_printing(schema& made) {
    made.has_printer = has_printer<T>;
    made.prints_as = loading::print_class_of<T>();
    made.form = printing::form_of<T>();
    made.classed_as = printing::class_of<T>();
    if constexpr (has_returning_printer<T>) {
        made.printed_as = &schema_of<printer_result<T>, Origin>::table;
        made.printed = [](const void* at, arena& memory) {
            return loading::hold<Origin>(memory, [at]() -> decltype(auto) {
                return printer<T>::print(loading::object_at<T>(at));
            });
        };
    } else if constexpr (has_streaming_printer<T>) {
        made.print = [](const void* at, callback<value> use) {
            piece_printer<Origin> pieces{use};
            sealed_function<piece_printer<Origin>> out{pieces};
            printer<T>::print(loading::object_at<T>(at), out);
        };
    } else if constexpr (prints_through_library<T> || prints_as_time<T>) {
        made.print = [](const void* at, callback<value> use) {
            const auto put = [use](std::string_view piece) { use(loading::refer<Origin>(piece)); };
            printing::spell<default_rules>(loading::object_at<T>(at), put);
        };
        made.format = loading::format_schema_of<T>();
    }
    if constexpr (is_instance<T, escaped>) {
        made.escaped_by = &identity_of<typename T::escaper_type>;
        made.original = [](const void* at) {
            return loading::refer<Origin>(loading::object_at<T>(at).original);
        };
    }
}

} // namespace stubble::detail::loading
