#pragma once

// The quotes of JSON. A template that does not begin with a bracket is taken for the inside of a
// string, or for other text around JSON strings.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/script.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

struct json_format : quote_format {
    enum mode : unsigned char { start, other_text, document, string };
    enum place : unsigned char { as_string_content, in_string, as_value, as_key };

    /// `k` for a key, `v` for a value, and `x` for the rest of a token.
    static constexpr char what_follows(char c, bool is_in_object) {
        if (c == '{' || (c == ',' && is_in_object))
            return 'k';
        if (c == '[' || c == ',' || c == ':')
            return 'v';
        return is_alphanumeric(c) || c == '.' || c == '-' ? 'x' : '\0';
    }

    /// Within a document, `word` has a bit for each open bracket, which is set for an object.
    static constexpr void read(quote_state& at, char c) {
        if (at.mode == string) {
            const bool is_escaped = at.last == '\\';
            at.last = c == '\\' && !is_escaped ? c : '\0';
            if (c == '"' && !is_escaped)
                at.pop();
            return;
        }
        if (is_space(c))
            return;
        if (at.mode == start)
            at.mode = c == '{' || c == '[' ? document : other_text;
        if (at.mode == document && (c == '{' || c == '['))
            at.word = at.word << 1U | (c == '{' ? 1U : 0U);
        else if (at.mode == document && (c == '}' || c == ']'))
            at.word >>= 1U;
        at.last = what_follows(c, at.word % 2 != 0);
        if (c == '"')
            at.push(string);
    }

    static constexpr void pass_value(quote_state& at) { at.last = '\0'; }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        if (at.mode == string)
            return at.last == '\\' ? unknown_place : std::uint64_t{in_string};
        if (at.mode != document || at.last == 'x')
            return as_string_content;
        return at.last == 'k' ? as_key : as_value;
    }

    /// The output of the helper `json` is text here like any other.
    struct string_escaper : json_escaper {
        static constexpr bool spares_json = false;
        static constexpr bool spares_documents = false;

        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, json_escaper>;
    };

    /// Outside a string, a value is one JSON value. Text gets quotes, unless it is a literal
    /// already.
    template <bool IsKey>
    struct value_escaper : escaper_base {
        static constexpr bool spares_integers = !IsKey;
        static constexpr bool spares_floats = false;
        static constexpr bool spares_json = true;
        static constexpr bool spares_documents = true;
        static constexpr bool minds_null = true;
        static constexpr bool minds_form = true;

        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, json_escaper>;

        static constexpr bool admits(value_form) { return true; }

        template <class Put>
        static constexpr void escape_as(value_form given, std::string_view text, Put& put) {
            text = given == value_form::null     ? "null"
                   : given == value_form::number ? finite_or_named(text, true)
                                                 : text;
            if (!IsKey &&
                is_json_literal(given == value_form::number ? without_spaces(text) : text))
                return put(text);
            put(std::string_view("\""));
            json_escaper::escape(text, put);
            put(std::string_view("\""));
        }
    };

    static constexpr std::size_t place_count = as_key + 1;

    template <std::uint64_t Place>
    using escaper =
        std::conditional_t<Place == as_value || Place == as_key, value_escaper<Place == as_key>,
                           std::conditional_t<Place == in_string, string_escaper, json_escaper>>;
};

template <>
struct format_of<json_escaper> : std::type_identity<json_format> {};

} // namespace stubble::detail::inline escapes
