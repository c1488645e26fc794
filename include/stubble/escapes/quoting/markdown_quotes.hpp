#pragma once

// Code between backticks, where Markdown has no escapes (spec.commonmark.org, 4.5 and 6.1).

#include <stubble/base/render_error.hpp>
#include <stubble/escapes/current_line.hpp>
#include <stubble/escapes/markdown.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline escapes {

/// `recent` counts the backticks in a row that have just been read, and `word` those that opened
/// the code.
struct markdown_format : quote_format {
    static constexpr bool may_refuse = true;

    enum mode : unsigned char { text, span, fence };

    static constexpr void read(quote_state& at, char c) {
        const bool is_escaped = at.mode == text && at.last == '\\';
        if (c == '`' && !is_escaped)
            ++at.recent;
        else
            pass_value(at);
        at.last = c == '\\' && !is_escaped ? c : 'x';
    }

    /// A run of backticks has ended.
    static constexpr void pass_value(quote_state& at) {
        const name_hash count = std::exchange(at.recent, 0);
        if (at.mode == text && count != 0)
            at = {count >= 3 ? fence : span, 0, count, 'x', 0, at.is_lost};
        else if (count == at.word || (at.mode == fence && count > at.word))
            at = {text, 0, 0, 'x', 0, at.is_lost};
    }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        quote_state settled = at;
        pass_value(settled);
        return settled.mode;
    }

    template <bool IsFenced>
    struct in_code : escaper_base {
        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, markdown_escaper>;

        template <class Put>
        static constexpr void escape(std::string_view value, Put& put) {
            if (IsFenced ? contains(value, "```") || contains(value, '\r')
                         : find_byte<any_of<'`', '\n', '\r'>>(value) != value.size())
                raise_error("stubble: the value would end the Markdown code that it stands in; "
                            "write <code> around it instead");
            escapes::put_as_block(value, put);
        }
    };

    static constexpr std::size_t place_count = fence + 1;

    template <std::uint64_t Place>
    using escaper = std::conditional_t<Place == text || Place == unknown_place, markdown_escaper,
                                       in_code<Place == fence>>;
};

template <>
struct format_of<markdown_escaper> : std::type_identity<markdown_format> {};

} // namespace stubble::detail::inline escapes
