#pragma once

#include <stubble/escapes/csv.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

template <char Separator>
struct csv_format : quote_format {
    enum place : unsigned char { bare, quoted_start, quoted };

    static constexpr void read(quote_state& at, char c) {
        // A doubled quote ends the field and opens it again, but not at its start.
        const bool was_closed = at.last == '"';
        if (c == '"')
            at.mode = at.mode == 0 && (was_closed || at.last != 'x') ? 1 : 0;
        at.last = c != '"' ? (c == Separator || c == '\n' || c == '\r') && at.mode == 0 ? '\0' : 'x'
                  : at.mode == 0 ? '"'
                  : was_closed   ? 'x'
                                 : '\0';
    }

    /// The value may be empty, so the start of a field stays one.
    static constexpr void pass_value(quote_state& at) { at.last = at.mode == 0 ? 'x' : at.last; }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        return at.mode == 0 ? bare : at.last == 'x' ? quoted : quoted_start;
    }

    template <bool IsAtStart>
    struct in_quotes : escaper_base {
        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, csv_escaper_with<Separator>>;

        template <class Put>
        static constexpr void escape(std::string_view text, Put& put) {
            if (IsAtStart && could_be_formula(text))
                output::put_char('\'', put);
            escape_number(text, put);
        }

        template <class Put>
        static constexpr void escape_number(std::string_view text, Put& put) {
            replacing_escaper<csv_rules>::escape(text, put);
        }
    };

    static constexpr std::size_t place_count = quoted + 1;

    template <std::uint64_t Place>
    using escaper =
        std::conditional_t<Place == bare || Place == unknown_place, csv_escaper_with<Separator>,
                           in_quotes<Place == quoted_start>>;
};

template <char Separator>
struct format_of<csv_escaper_with<Separator>> : std::type_identity<csv_format<Separator>> {};

} // namespace stubble::detail::inline escapes
