#pragma once

#include <stubble/platform/compiler.hpp>

#include <string_view>

namespace stubble::detail::inline printing {

/// What an escaper may need to know of a value's type. Raw values need no escaping, and have no
/// form.
enum class value_form : unsigned char { null, number, text, json, url_encoded, trusted_url };

/// The same for a format that has types of its own.
enum class value_class : unsigned char {
    raw,
    null,
    text,
    symbol,  // an enumerator, or a number that a library prints
    integer, // or a boolean
    floating,
    decimal,
    numeral, // a number that a helper has formatted
    json,
    yaml,
};

constexpr bool is_plain_number(value_class kind) {
    return kind >= value_class::integer && kind <= value_class::decimal;
}

constexpr bool is_number_class(value_class kind) {
    return kind >= value_class::integer && kind <= value_class::numeral;
}

/// The base of an escaper, which adds `escape(text, put)` and calls `put` with the pieces of the
/// result. It may also add `undo(text, put)`.
struct escaper_base {
    /// Whether text may be escaped a piece at a time, cut anywhere.
    static constexpr bool piecewise = false;
    /// Whether `escape` writes one value, in the sense of `writer::value_size`, and so is inlined.
    static constexpr bool writes_one_value = false;
    /// Whether it must be fetched from the template's options.
    static constexpr bool has_state = false;

    /// Whether integers and booleans, and floating-point numbers, need no escaping.
    static constexpr bool spares_integers = true;
    static constexpr bool spares_floats = true;
    /// Whether printable ASCII without `&<>"'\` needs none.
    static constexpr bool spares_safe_ascii = false;
    /// Whether the output of the helper `json` needs none.
    static constexpr bool spares_json = false;

    /// Whether the output of the helper `to_json` needs none.
    static constexpr bool spares_documents = false;
    /// Whether its format has braces of its own, which a triple tag may be a mistake for.
    static constexpr bool meets_braces = false;
    /// Whether `trusted_html` and the output of the helper `attributes` need none.
    static constexpr bool spares_markup = false;
    /// What null prints.
    static constexpr std::string_view null_text = {};
    static constexpr bool minds_null = false;
    /// Whether it has `admits(form)` and `escape_as(form, text, put)`, which then gets all values.
    static constexpr bool minds_form = false;
    /// Whether it has `put_value(kind, text, put)` instead, which is given each `value_class`.
    static constexpr bool minds_class = false;
    /// Whether some value is a `render_error`, which must then name its tag.
    static constexpr bool may_refuse = false;
    /// The form of what it writes.
    static constexpr value_form form = value_form::text;

    /// Whether it would write what `Inner` has.
    template <class Inner>
    static constexpr bool acts_as = false;
    /// Whether it alone does what `Inner` was asked for too.
    template <class Inner>
    static constexpr bool covers = false;
    /// Whether what it writes is safe as it is where `Outer` applies.
    template <class Outer>
    static constexpr bool satisfies = false;
};

struct no_escaper : escaper_base {
    static constexpr bool piecewise = true;
    static constexpr bool writes_one_value = true;

    template <class Put>
    STUBBLE_INLINE static constexpr void escape(std::string_view text, Put& put) {
        put(text);
    }
};

} // namespace stubble::detail::inline printing
