#pragma once

// The five kinds of scalar in YAML (yaml.org/spec/1.2.2, chapters 7 and 8). Only double quotes can
// hold any text. In the others, a value that cannot be written is an error.

#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/current_line.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/quoting/quote_plan.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>
#include <stubble/scanning/utf8_check.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::inline escapes {

/// Whether `text` has no character that needs an escape. Tabs and line feeds are let pass.
constexpr bool is_printable_text(std::string_view text) {
    for (const char c : text)
        if ((static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n') || c == '\x7F')
            return false;
    return is_plain_utf8_by_code_points(text);
}

/// Inside the template's double quotes, where `Whole` is the escaper for outside them.
template <class Whole>
struct in_double_quotes : replacing_escaper<yaml_rules> {
    template <class Inner>
    static constexpr bool covers = one_of<Inner, Whole, json_escaper>;
};

/// In a comment, which a line end would end.
struct in_line_comment : escaper_base {
    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        scanning::put_replaced<yaml_rules>(text, put);
    }
};

/// `word` holds the depth of brackets, and above that the least indentation of a block scalar.
/// `recent` is the indentation of the line. `last` is 0 within that, `v` where a scalar may begin,
/// `x` in a scalar, and else the last character.
struct yaml_format : quote_format {
    static constexpr bool may_refuse = true;

    enum mode : unsigned char { bare, double_, single, comment, block_header, block };
    enum place : unsigned char {
        whole,
        part,
        in_double,
        in_single,
        before_space,
        in_comment,
        in_block
    };

    static constexpr void read(quote_state& at, char c) {
        const char before = at.last;
        if (c == '\n' || c == '\r') {
            end_line(at);
        } else if (before == '\0' && (c == ' ' || (c == '-' && !is_in_block(at)))) {
            leave_block_if(at, c == '-');
            ++at.recent;
        } else if (at.mode == double_ || at.mode == single) {
            at.last = at.mode == double_ && c == '\\' && before != '\\' ? c : 'x';
            if (c == (at.mode == single ? '\'' : '"') && before != '\\')
                at = {bare, 0, at.word, c, at.recent, at.is_lost};
        } else {
            leave_block_if(at, !is_in_block(at));
            at.last = 'x';
            if (at.mode == bare)
                read_bare(at, c, before);
        }
    }

    static constexpr void pass_value(quote_state& at) {
        leave_block_if(at, !is_in_block(at));
        at.last = 'x';
    }

    static constexpr void look_ahead(quote_state& at, std::string_view next) {
        const std::string_view rest = without_leading(next, [](char c) { return c == ' '; });
        const bool ends = rest.empty() || rest[0] == '\n' || rest[0] == '\r' ||
                          (rest[0] == '#' && next[0] == ' ') ||
                          (at.word % 256 != 0 && contains(",]}", rest[0])) ||
                          (rest[0] == ':' && (rest.size() == 1 || is_space(rest[1])));
        at.is_followed = at.mode == single ? next.starts_with(' ') : !ends;
    }

    /// A block scalar ends only at the next line with less indentation, which ends it for both
    /// ways.
    static constexpr void join(quote_state& at, quote_state other) {
        if ((at.mode == block) != (other.mode == block) && at.last == '\0' && other.last == '\0') {
            at = at.mode == block ? at : other;
            return;
        }
        at.join(other);
    }

    static constexpr std::uint64_t place_of(const quote_state& at) {
        if (at.mode == double_ || at.mode == block_header)
            return at.last == '\\' || at.mode == block_header ? unknown_place
                                                              : std::uint64_t{in_double};
        if (at.mode == single || at.mode == comment)
            return at.mode == comment ? in_comment : at.is_followed ? before_space : in_single;
        if (is_in_block(at))
            return in_block;
        return !at.is_followed &&
                       (at.last == '\0' || at.last == 'v' || at.last == quote_state::unsure)
                   ? whole
                   : part;
    }

    template <std::uint64_t Place>
    struct unescaped : escaper_base {
        template <class Inner>
        static constexpr bool covers = std::is_same_v<Inner, yaml_escaper>;

        template <class Put>
        static constexpr void escape(std::string_view text, Put& put) {
            if (!is_printable_text(text) || (Place == part && !can_be_part(text)) ||
                (Place == in_block && text.starts_with(' ') && current_line(put).is_blank))
                refuse();
            if constexpr (Place == in_block)
                escapes::put_as_block(text, put);
            else if constexpr (Place == part)
                put(text);
            else
                put_single_quoted(text, put, Place == before_space);
        }
    };

    static constexpr std::size_t place_count = in_block + 1;

    template <std::uint64_t Place>
    using escaper = std::conditional_t<
        Place == whole || Place == unknown_place, yaml_escaper,
        std::conditional_t<
            Place == in_double, in_double_quotes<yaml_escaper>,
            std::conditional_t<Place == in_comment, in_line_comment, unescaped<Place>>>>;

private:
    [[noreturn]] static void refuse() {
        raise_error("stubble: YAML cannot hold this value in this kind of scalar; put the whole "
                    "scalar in double quotes");
    }

    static constexpr bool is_in_block(const quote_state& at) {
        return at.mode == block && (at.last != '\0' || at.recent >= at.word / 256);
    }

    static constexpr void leave_block_if(quote_state& at, bool has_ended) {
        if (at.mode == block && has_ended)
            at = {bare, 0, at.word % 256, at.last, at.recent, at.is_lost};
    }

    static constexpr void end_line(quote_state& at) {
        at.mode = at.mode == block_header ? block : at.mode == comment ? bare : mode{at.mode};
        at.last = at.mode == double_ || at.mode == single ? 'x' : '\0';
        at.recent = 0;
    }

    /// Whether `c` is a bracket or a comma of the flow style, as in `[a, b]`.
    static constexpr bool is_flow_mark(char c, bool may_begin, bool is_in_flow) {
        return is_in_flow ? contains("[]{},", c) : may_begin && contains("[{", c);
    }

    /// After a flow mark, a scalar may begin.
    static constexpr void read_flow_mark(quote_state& at, char c) {
        const auto depth = c == ',' ? at.word : c == '[' || c == '{' ? at.word + 1 : at.word - 1;
        at = {bare, 0, depth, 'v', at.recent, at.is_lost};
    }

    static constexpr bool opens_quotes(char c, char before, bool may_begin, bool is_in_flow) {
        return (c == '"' && (may_begin || (is_in_flow && before == ':'))) ||
               (c == '\'' && (may_begin || before == '\''));
    }

    /// A tag such as `!!str` and an anchor count as a colon does: a scalar may begin after their
    /// space.
    static constexpr void read_bare(quote_state& at, char c, char before) {
        const bool may_begin = before == '\0' || before == 'v' || before == quote_state::unsure;
        const bool is_in_flow = at.word % 256 != 0;
        if (c == ' ')
            at.last = may_begin || before == ':' || before == '!' ? 'v' : ' ';
        else if (c == '#' && (may_begin || before == ' '))
            at.mode = comment;
        else if (opens_quotes(c, before, may_begin, is_in_flow))
            at.mode = c == '"' ? double_ : single;
        else if ((c == '|' || c == '>') && may_begin && !is_in_flow)
            at = {block_header, 0, (at.recent + 1) * 256, 'x', at.recent, at.is_lost};
        else if (is_flow_mark(c, may_begin, is_in_flow))
            read_flow_mark(at, c);
        else if (c == ':' || before == '!' || (may_begin && contains("!&?", c)))
            at.last = c == ':' && before != '!' ? ':' : '!';
    }

    /// It must mean nothing to YAML, whatever stands before and after it.
    static constexpr bool can_be_part(std::string_view text) {
        return find_byte<any_of<'\n', '\t', '#', ',', '[', ']', '{', '}'>>(text) == text.size() &&
               !contains(text, ": ") && !text.ends_with(':') && !text.ends_with(' ') &&
               (text.empty() || !contains(" -?:&*!|>'\"%@`", text[0]));
    }

    /// A run of line ends is written with one more, since the parser drops the first. It also drops
    /// the white space around them.
    template <class Put>
    static constexpr void put_single_quoted(std::string_view text, Put& put, bool is_before_space) {
        const current_line line(put);
        char before = 'x';
        if constexpr (std::is_same_v<Put, writer>)
            before = put.out.byte_before(put.at);
        for (std::size_t at = 0; at != text.size(); before = text[at++]) {
            const bool ends_line = text[at] == '\n';
            const bool has_space_after = at + 1 == text.size()
                                             ? is_before_space
                                             : text[at + 1] == ' ' || text[at + 1] == '\t';
            // yaml-cpp also drops the line ends that a scalar ends with.
            if (ends_line &&
                (before == ' ' || before == '\t' || has_space_after || at + 1 == text.size()))
                refuse();
            put(text[at] == '\'' || (ends_line && before != '\n') ? text.substr(at, 1) : "");
            if (ends_line)
                escapes::put_new_line(line.size, put);
            else
                put(text.substr(at, 1));
        }
    }
};

template <>
struct format_of<yaml_escaper> : std::type_identity<yaml_format> {};

} // namespace stubble::detail::inline escapes
