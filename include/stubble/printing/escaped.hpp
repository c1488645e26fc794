#pragma once

#include <stubble/base/types.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/printer.hpp>
#include <stubble/model/raw.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/trusted.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/model/values/handles.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/model/values/streamed.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/printing/spell.hpp>

#include <string_view>
#include <type_traits>

// Writes any value through an escaper. Every piece of its text is escaped, and exactly once.
namespace stubble::detail::inline printing {

template <class Rules, class Escaper, class T, class Put>
constexpr void put_escaped(const Escaper& escaper, const T& value, Put& put, unsigned depth = 0);

template <class T>
inline constexpr bool is_inert = plain<T, kind::text, kind::integer, kind::floating, kind::boolean,
                                       kind::enumeration, kind::null> &&
                                 !is_streamed<T>;

template <class T>
inline constexpr bool is_inert<borrowed<T>> = is_inert<T>;

/// What an escaping helper returns. It keeps the original, so that the template can tell whether
/// its own escaping would repeat the helper's.
template <class Rules, class Escaper, class Value>
struct escaped : streamed_text {
    using escaper_type = Escaper;
    static constexpr bool reads_data = !is_inert<Value>;

    const Escaper* escaper;
    Value original;

    template <class Put>
    constexpr void produce(Put& put) const {
        printing::put_escaped<Rules>(*escaper, original, put);
    }
};

/// Whether the template's escaper already does all that the escaping helper would. The helper is
/// then skipped, and the original value is escaped. If only the helper's result was kept, the
/// helper must have an `undo` to get the original back.
template <class Outer, class T>
concept is_covered =
    is_streamed<T> &&
    (std::is_same_v<Outer, typename T::escaper_type> ||
     Outer::template covers<typename T::escaper_type>) &&
    (!is_instance<T, remembered> || requires(text_buffer& put) { T::escaper_type::undo({}, put); });

template <class T>
consteval value_class class_of() {
    using enum value_class;
    if constexpr (of_kind<T, kind::null>)
        return null;
    else if constexpr (plain<T, kind::integer, kind::boolean>)
        return integer;
    else if constexpr (plain<T, kind::floating>)
        return floating;
    else if constexpr (plain<T, kind::decimal>)
        return decimal;
    else if constexpr (bare_number<T> || has_flavour<T, text_flavour::number>)
        return numeral;
    else if constexpr (plain<T, kind::enumeration> || is_library_number<T>)
        return symbol;
    else if constexpr (has_flavour<T, text_flavour::yaml>)
        return yaml;
    else if constexpr (has_flavour<T, text_flavour::json> || has_flavour<T, text_flavour::document>)
        return json;
    else
        return text;
}

template <class T>
consteval value_form form_of() {
    if constexpr (of_kind<T, kind::null>)
        return value_form::null;
    else if constexpr (printing::is_number_class(printing::class_of<T>()))
        return value_form::number;
    else if constexpr (has_flavour<T, text_flavour::json>)
        return value_form::json;
    else if constexpr (is_instance<T, trusted_url>)
        return value_form::trusted_url;
    else if constexpr (requires {
                           requires is_streamed<T> && !std::is_void_v<typename T::escaper_type>;
                       })
        return T::escaper_type::form;
    else
        return value_form::text;
}

template <class Escaper, class T>
concept is_spared = (plain<T, kind::integer, kind::boolean> && Escaper::spares_integers) ||
                    (plain<T, kind::floating, kind::decimal> && Escaper::spares_floats);

template <class Escaper, class T>
concept needs_no_escaping =
    is_instance<T, raw> || is_spared<Escaper, T> ||
    (is_safe_ascii<T> && Escaper::spares_safe_ascii) ||
    (is_streamed<T> && T::escaper_type::template satisfies<Escaper>) ||
    (is_instance<T, remembered> && (std::is_same_v<Escaper, typename T::escaper_type> ||
                                    Escaper::template acts_as<typename T::escaper_type>)) ||
    (has_flavour<T, text_flavour::json> && Escaper::spares_json) ||
    (has_flavour<T, text_flavour::document> && Escaper::spares_documents) ||
    ((is_instance<T, trusted_html> || has_flavour<T, text_flavour::attributes>) &&
     Escaper::spares_markup);

template <class Put>
STUBBLE_INLINE constexpr void make_room_in([[maybe_unused]] Put& put) {
    if constexpr (std::is_same_v<Put, writer>)
        put.make_room();
}

template <class Rules, class Escaper, class T, class Put>
constexpr void put_escaped([[maybe_unused]] const Escaper& escaper, const T& value, Put& put,
                           [[maybe_unused]] unsigned depth) {
    const auto put_piece = [&](std::string_view piece) {
        printing::make_room_in(put);
        if constexpr (Escaper::minds_form)
            escaper.escape_as(printing::form_of<T>(), piece, put);
        else if constexpr (Escaper::minds_class)
            escaper.put_value(printing::class_of<T>(), piece, put);
        else
            escaper.escape(piece, put);
    };
    if constexpr (has_returning_printer<T>) {
        printing::put_escaped<Rules>(escaper, printer<T>::print(value), put,
                                     one_level_deeper(depth));
    } else if constexpr (is_wrapper<T>) {
        model::unwrap(value, [&](const auto& held) -> void {
            printing::put_escaped<Rules>(escaper, held, put, depth);
        });
    } else if constexpr (of_kind<T, kind::null>) {
        if constexpr (Escaper::minds_form || Escaper::minds_class)
            put_piece({});
        else if constexpr (!Escaper::null_text.empty())
            put(Escaper::null_text);
    } else if constexpr (std::is_same_v<Escaper, no_escaper> || needs_no_escaping<Escaper, T>) {
        printing::spell<Rules>(value, put);
    } else if constexpr (requires { escaper.put_attributes(value, put); }) {
        escaper.put_attributes(value, put);
    } else if constexpr (requires {
                             requires is_streamed<T> && Escaper::spares_markup;
                             value.for_each_piece(discard{});
                         }) {
        value.for_each_piece([&](const auto& piece) {
            printing::make_room_in(put);
            printing::put_escaped<Rules>(escaper, piece, put, depth);
        });
    } else if constexpr (is_covered<Escaper, T>) {
        if constexpr (is_instance<T, remembered>)
            put_piece(text_buffer([&](text_buffer& original) {
                T::escaper_type::undo(printing::spelled<Rules>(value), original);
            }));
        else
            printing::put_escaped<Rules>(escaper, value.original, put, depth);
    } else if constexpr (Escaper::piecewise) {
        printing::spell<Rules>(value, put_piece);
    } else {
        put_piece(printing::spelled<Rules>(value));
    }
}

/// Whether a value of the unwrapped type `T` may be printed through `Escaper`.
template <class Escaper, class T, class... Open>
consteval bool admits() {
    if constexpr (!Escaper::minds_form || is_instance<T, raw> || one_of<T, Open...> ||
                  requires(writer& out, const T& list) { Escaper::put_attributes(list, out); })
        return true;
    else if constexpr (has_returning_printer<T>)
        return []<class... Results>(types<Results...>) {
            return (printing::admits<Escaper, Results, T, Open...>() && ...);
        }(alternatives<types<printer_result<T>>>{});
    else
        return Escaper::admits(printing::form_of<T>());
}

template <class T, class Rules, class Escaper>
concept can_be_printed =
    of_kind<T, kind::template_object> || (printable<T, Rules> && printing::admits<Escaper, T>());

} // namespace stubble::detail::inline printing
