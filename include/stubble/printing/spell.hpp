#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/model/enumeration.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/model/text_access.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/floating.hpp>
#include <stubble/printing/integer.hpp>
#include <stubble/printing/spell_time.hpp>

#include <cstddef>
#include <limits>
#include <string_view>
#include <type_traits>
#include <utility>

// A value as text, before any escaping.
namespace stubble::detail::inline printing {

template <class T>
using printer_result = std::remove_cvref_t<decltype(printer<T>::print(std::declval<const T&>()))>;

template <class T>
concept prints_through_library = !has_printer<T> &&
                                 ((!is_scalar<T> && !of_kind<T, kind::null> && !is_wrapper<T>) ||
                                  (of_kind<T, kind::enumeration> && !is_described_enum<T>)) &&
                                 has_library_printer<T>;

/// A number type of another library, such as Boost.Multiprecision.
template <class T>
concept is_library_number = prints_through_library<T> && std::numeric_limits<T>::is_specialized;

template <class T>
concept prints_as_time = of_kind<T, kind::opaque> && is_time<T>;

/// A scalar of one of these kinds that has no printer.
template <class T, kind... Kinds>
concept plain = of_kind<T, Kinds...> && !has_printer<T> && !prints_through_library<T>;

/// `Open` holds the lists that are being looked into, so that a recursive type ends.
template <class Rules, class T, class... Open>
consteval bool can_print() {
    const auto all = []<class... Parts>(types<Parts...>) {
        return (printing::can_print<Rules, Parts, T, Open...>() && ...);
    };
    if constexpr (one_of<T, Open...> || has_streaming_printer<T> || is_dynamic_value<T>)
        return true;
    else if constexpr (has_returning_printer<T>)
        return all(types<printer_result<T>>{});
    else if constexpr (is_wrapper<T>)
        return all(alternatives<types<T>, keep_dynamic<>>{});
    else if constexpr (is_scalar<T> || of_kind<T, kind::null> || Rules::lenient)
        return true;
    else if constexpr (Rules::prints_lists && is_sequence<T>)
        return all(elements_of<T>{});
    else
        return prints_through_library<T> || prints_as_time<T>;
}

template <class T, class Rules>
concept printable =
    plain<T, kind::text, kind::integer, kind::floating, kind::boolean, kind::null> ||
    printing::can_print<Rules, T>();

constexpr bool has_only_safe_ascii(std::string_view text) {
    while (!text.empty() && text[0] >= ' ' && text[0] <= '~' && !contains("&<>\"'\\", text[0]))
        text.remove_prefix(1);
    return text.empty();
}

/// See `streamed_text::is_safe_ascii`.
template <class T>
concept is_safe_ascii = plain<T, kind::integer, kind::floating, kind::decimal, kind::boolean> ||
                        (is_streamed<T> && T::is_safe_ascii) ||
                        (is_text_constant<T> && printing::has_only_safe_ascii(T::text));

template <class Number, class Put>
constexpr void spell_number(Number number, Put& put) {
    output::put_direct<max_floating_size>(put, [number](char* at) STUBBLE_INLINE {
        if constexpr (std::is_floating_point_v<Number>)
            return printing::write_floating(at, number);
        else
            return printing::write_integer(at, number);
    });
}

template <class T, class Put>
void print_through_library(const T& value, Put& put) {
    if constexpr (library_printer<library::fmt, T>::available)
        library_printer<library::fmt, T>::print(value, put);
    else if constexpr (library_printer<library::std_format, T>::available)
        library_printer<library::std_format, T>::print(value, put);
    else
        library_printer<library::ostream, T>::print(value, put);
}

template <class Rules, class T, class Put>
constexpr void spell(const T& value, Put& put, unsigned depth = 0);

inline constexpr const char* stands_for_text =
    "stubble: a list or an object stands where text must be";

constexpr unsigned one_level_deeper(unsigned depth) {
    // Most values are shallow, so the stack is looked at only for deep ones.
    if (depth >= 4)
        guard_stack();
    if (depth == default_max_depth)
        raise_error("stubble: a value is nested too deeply to print; is it cyclic?");
    return depth + 1;
}

template <class Rules, class List, class Put>
constexpr void spell_joined(const List& list, std::string_view separator, Put& put,
                            unsigned depth = 0) {
    model::for_each_element(list, [&](const auto& element, const loop_position& position) -> void {
        if (position.index != 0)
            put(separator);
        printing::spell<Rules>(element, put, one_level_deeper(depth));
    });
}

/// Calls `put` with each piece of the text of `value`.
template <class Rules, class T, class Put>
constexpr void spell([[maybe_unused]] const T& value, [[maybe_unused]] Put& put,
                     [[maybe_unused]] unsigned depth) {
    if constexpr (has_returning_printer<T>) {
        printing::spell<Rules>(printer<T>::print(value), put, one_level_deeper(depth));
    } else if constexpr (has_streaming_printer<T>) {
        const auto spell_piece = [&]<class Piece>(const Piece& piece) -> void {
            static_assert(printable<Piece, Rules>, "a printer wrote a piece that is not printable");
            printing::spell<Rules>(piece, put, one_level_deeper(depth));
        };
        sealed_function<decltype(spell_piece)> out{spell_piece};
        printer<T>::print(value, out);
    } else if constexpr (is_wrapper<T>) {
        model::unwrap(value,
                      [&](const auto& held) -> void { printing::spell<Rules>(held, put, depth); });
    } else if constexpr (is_streamed<T>) {
        value.produce(put);
    } else if constexpr (requires {
                             requires std::is_same_v<Put, writer> && is_text_constant<T> &&
                                          T::text.size() <= 16;
                         }) {
        output::put_direct<16>(put, [](char* at) STUBBLE_INLINE {
            detail::copy_chars(at, T::text.data(), T::text.size());
            return at + T::text.size();
        });
    } else if constexpr (of_kind<T, kind::text>) {
        model::with_text(value, put);
    } else if constexpr (of_kind<T, kind::integer, kind::floating>) {
        printing::spell_number(model::number_of(value), put);
    } else if constexpr (of_kind<T, kind::decimal>) {
        value.print(put);
    } else if constexpr (of_kind<T, kind::boolean>) {
        put(std::string_view(value ? "true" : "false"));
    } else if constexpr (Rules::prints_lists && is_sequence<T>) {
        printing::spell_joined<Rules>(value, ",", put, depth);
    } else if constexpr (prints_through_library<T>) {
        printing::print_through_library(value, put);
    } else if constexpr (of_kind<T, kind::enumeration>) {
        if (const std::string_view name = model::enumerator_name(value); !name.empty())
            put(name);
        else
            printing::spell_number(model::enumerator_number(value), put);
    } else if constexpr (prints_as_time<T>) {
        output::put_direct<max_time_size>(
            put, [&](char* at) { return printing::write_time(at, value); });
    } else if constexpr (Rules::prints_lists && !of_kind<T, kind::null>) {
        put(std::string_view("[object Object]"));
    } else if constexpr (is_dynamic_collection<T> && !Rules::lenient) {
        raise_error(stands_for_text);
    }
}

template <class T>
concept is_viewable = is_stored_text<T> && !has_printer<T>;

/// The whole text of `value`, as something that converts to `std::string_view`.
template <class Rules, class T>
constexpr auto spelled(const T& value) {
    if constexpr (is_viewable<T>)
        return model::view_of(value);
    else
        return text_buffer([&](text_buffer& put) { printing::spell<Rules>(value, put); });
}

} // namespace stubble::detail::inline printing
