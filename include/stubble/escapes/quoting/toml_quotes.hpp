#pragma once

// The four kinds of string in TOML (toml.io/en/v1.0.0).

#include <stubble/base/render_error.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/quoting/yaml_quotes.hpp>
#include <stubble/escapes/toml_value.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

/// `recent` counts the quotes in a row that have just been read, and `last` is then that quote.
struct toml_format : quote_format {
    static constexpr bool may_refuse = true;

    enum mode : unsigned char { bare, basic, literal, long_basic, long_literal, comment };
    /// A place is a mode, or else a part of a bare key.
    static constexpr std::uint64_t in_key = 8;

    static constexpr mode mode_opened_by(char c, bool is_third) {
        if (c == '"')
            return is_third ? long_basic : basic;
        if (c == '\'')
            return is_third ? long_literal : literal;
        return c == '#' ? comment : bare;
    }

    static constexpr void read(quote_state& at, char c) {
        const char own = at.mode == basic || at.mode == long_basic ? '"' : '\'';
        const bool is_quote = at.mode == bare ? c == '"' || c == '\''
                                              : c == own && at.last != '\\' && at.mode != comment;
        at.recent = !is_quote ? 0 : at.last == c ? at.recent + 1 : 1;
        if (at.mode == bare)
            at.mode = mode_opened_by(c, at.recent == 3);
        else if (at.mode == comment ? c == '\n'
                                    : is_quote && (at.mode < long_basic || at.recent == 3))
            at.mode = bare;
        at.recent = at.recent % 3;
        const bool escapes = c == '\\' && at.last != '\\' && own == '"';
        at.last = at.recent != 0 || escapes                                       ? c
                  : at.mode != bare || is_alphanumeric(c) || c == '_' || c == '-' ? 'x'
                                                                                  : '\0';
    }

    static constexpr void pass_value(quote_state& at) { at.recent = 0, at.last = 'x'; }

    static constexpr void look_ahead(quote_state& at, std::string_view next) {
        at.is_followed =
            !next.empty() && (is_alphanumeric(next[0]) || next[0] == '_' || next[0] == '-');
    }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        return at.last == '\\'                                         ? unknown_place
               : at.mode == bare && (at.last == 'x' || at.is_followed) ? in_key
                                                                       : at.mode;
    }

    template <std::uint64_t Place>
    struct unescaped : escaper_base {
        template <class Put>
        static constexpr void escape(std::string_view text, Put& put) {
            const bool fits =
                Place == in_key
                    ? find_byte<all_but<alphanumerics_and<'_', '-'>>>(text) == text.size()
                    : is_printable_text(text) && !contains(text, '\'') &&
                          (Place == long_literal ? !text.starts_with('\n') : !contains(text, '\n'));
            if (!fits)
                raise_error("stubble: TOML cannot hold this value in a bare key or in single "
                            "quotes; write double quotes");
            put(text);
        }
    };

    static constexpr std::size_t place_count = in_key + 1;

    template <std::uint64_t Place>
    using escaper = std::conditional_t<
        Place == bare || Place == unknown_place, toml_escaper,
        std::conditional_t<
            Place == basic || Place == long_basic, in_double_quotes<toml_escaper>,
            std::conditional_t<Place == comment, in_line_comment, unescaped<Place>>>>;
};

template <>
struct format_of<toml_escaper> : std::type_identity<toml_format> {};

} // namespace stubble::detail::inline escapes
