#pragma once

// How a value is written in each place of a shell script. shell_syntax.hpp finds the places.

#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/escapes/shell.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/shell/shell_syntax.hpp>
#include <stubble/formats/writing/stream_writer.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>
#include <stubble/scanning/byte_set.hpp>
#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::formats {

template <char... Special>
struct backslash_rules {
    using special = any_of<Special...>;

    static constexpr replacement replace(char32_t c) {
        const char text[] = {'\\', static_cast<char>(c), '\0'};
        return text;
    }
};

using shell_double_quote_rules = backslash_rules<'$', '`', '"', '\\'>;

/// Inside the template's quotes.
template <class Rules>
struct quoted_shell_escaper : escaper_base {
    static constexpr bool may_refuse = true;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, shell_escaper>;

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        shell_escaper::require_no_nul(text);
        scanning::put_replaced<Rules>(text, put);
    }
};

/// The value gets its quotes all the same, in case the line is made a command again.
struct shell_comment_escaper : shell_escaper {
    struct rules {
        using special = any_of<'\'', '\n'>;

        static constexpr replacement replace(char32_t c) {
            return c == '\n' ? " " : shell_rules::replace(c);
        }
    };

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, shell_escaper>;

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        put(std::string_view("'"));
        quoted_shell_escaper<rules>::escape(text, put);
        put(std::string_view("'"));
    }
};

/// The system reads the line after `#!`, and knows no quotes.
struct interpreter_line_rules {
    using special = any_of<'\n'>;

    static constexpr replacement replace(char32_t) { return " "; }
};

struct shell_reading : shell_syntax {
    using escapers = types<shell_escaper, quoted_shell_escaper<shell_rules>,
                           quoted_shell_escaper<shell_double_quote_rules>, shell_comment_escaper>;
    enum escaper : unsigned char { as_word, in_single_quotes, in_double_quotes, in_comment };

    static constexpr const char* conflict =
        "stubble: a value holds the line that ends its here-document, or a part of that line";

    constexpr bool operator==(const shell_reading&) const = default;

    constexpr placement where() const {
        const frame in = top();
        const auto quoting = static_cast<unsigned char>(holds_commands() ? frame::script : in);
        if (in >= frame::parameter || is_escaped_for_backticks || is_computed() ||
            count_of(frame::pattern) != 0 ||
            (documents.is_open && count_of(frame::parameter_word) != 0))
            return {certainty::unknown, in_double_quotes, quoting};
        if (in > frame::comment || documents.is_open || backticks != backtick_site::none ||
            last == '\\' || follows_variable() || is_in_subscript || is_in_quoted_default())
            return {certainty::watched, in_double_quotes, quoting};
        return {certainty::direct,
                holds_commands()             ? as_word
                : in == frame::single_quotes ? in_single_quotes
                : in == frame::comment       ? in_comment
                                             : in_double_quotes,
                quoting};
    }

    constexpr void enter(const inclusion& how) {
        char& margin = documents.margin;
        margin = !how.is_indented                             ? '\0'
                 : margin == ' ' || contains(how.blanks, ' ') ? ' '
                 : how.blanks.empty()                         ? margin
                                                              : '\t';
        if (how.is_indented)
            documents.begin_line();
    }

    constexpr bool admits(std::string_view text) const {
        const bool begins_something = top() == frame::delimiter || top() == frame::parameter ||
                                      top() == frame::lost || last != 0 || is_escaped_for_backticks;
        return is_computed()
                   ? is_whole_numeral(text)
                   : is_harmless(text) && (!begins_something || (!text.empty() && text[0] != '-'));
    }

    constexpr unsigned structure() const {
        return (documents.count * most_frames + depth) * 32U + static_cast<unsigned>(top());
    }

    constexpr bool passes_over(value_class /*kind*/) const { return !documents.is_open; }
    constexpr bool has_left(const shell_reading& meant) const {
        return documents.count != meant.documents.count || documents.is_garbled;
    }

    template <class Put>
    constexpr void put_value(value_class kind, std::string_view text, Put& out) const {
        check(text);
        if (backticks == backtick_site::none)
            return put_unnested(kind, text, out);
        text_buffer inner;
        put_unnested(kind, text, inner);
        if (backticks == backtick_site::quoted)
            scanning::put_replaced<backslash_rules<'\\', '`', '"'>>(inner, out);
        else
            scanning::put_replaced<backslash_rules<'\\', '`'>>(inner, out);
    }

private:
    constexpr bool follows_variable() const { return last == '$' || is_in_variable; }

    /// Directly in the word of `"${name:-word}"`, or in double quotes there.
    constexpr bool is_in_quoted_default() const {
        const unsigned level = depth - (top() == frame::double_quotes ? 1U : 0U);
        return frames[level] == frame::parameter_word && is_quoted_at(level);
    }

    /// There a word is the name of a variable, whose value is computed in turn.
    constexpr bool is_computed() const {
        return count_of(frame::arithmetic) != 0 || count_of(frame::offset) != 0;
    }

    constexpr void check(std::string_view text) const {
        shell_escaper::require_no_nul(text);
        if (is_in_subscript && (contains(text, '$') || contains(text, '`') || contains(text, '[')))
            raise_error("stubble: bash would compute this value, since it stands in a subscript");
        if (!documents.is_open)
            return;
        if (top() != frame::document && top() != frame::quoted_document && contains(text, '\n'))
            raise_error("stubble: a value with several lines cannot stand in a command within a "
                        "here-document; put it in a variable first");
        if (count_of(frame::substitution) != 0 &&
            (contains(text, '\x01') || contains(text, '\x7F')))
            raise_error("stubble: bash would drop a control character of this value");
        if ((documents.strips_next_tab() && text.starts_with('\t')) ||
            (documents.each[0].strips_tabs && contains(text, "\n\t")))
            raise_error("stubble: `<<-` would take a tab out of this value; write `<<`");
    }

    template <class Put>
    constexpr void put_unnested(value_class kind, std::string_view text, Put& out) const {
        const frame in = top();
        // The template's backslash stays what it is before a letter: text in quotes, and else
        // nothing.
        if (last == '\\')
            out(is_quoted() ? "\\" : "\n");
        if (printing::is_plain_number(kind))
            return out(text);
        // An empty string ends the name of a variable. To bash, a bare `$""` is a string to
        // translate.
        if (follows_variable())
            out(in == frame::document || (last == '$' && !is_quoted()) ? "``" : "\"\"");
        if (in == frame::quoted_document) {
            out(text);
        } else if (in == frame::document) {
            scanning::put_replaced<backslash_rules<'$', '`', '\\'>>(text, out);
        } else if (in == frame::single_quotes) {
            scanning::put_replaced<shell_rules>(text, out);
        } else if (in == frame::comment) {
            shell_comment_escaper::escape(text, out);
        } else if (in == frame::interpreter_line) {
            scanning::put_replaced<interpreter_line_rules>(text, out);
        } else if (!is_quoted()) {
            shell_escaper::escape(text, out);
        } else if (is_in_quoted_default()) {
            put_in_quoted_default(text, out);
        } else {
            scanning::put_replaced<shell_double_quote_rules>(text, out);
        }
    }

    /// Not all of bash knows that quotes nest there, so the value stands outside the inner ones. It
    /// pairs apostrophes, though they are text, and takes `<(` and `>(` for the start of a command.
    template <class Put>
    constexpr void put_in_quoted_default(std::string_view text, Put& out) const {
        const std::string_view quote = top() == frame::double_quotes ? "\"" : "";
        out(quote);
        for (std::size_t at = 0; at != text.size(); ++at) {
            if (text[at] == '(' && (at == 0 || text[at - 1] == '<' || text[at - 1] == '>'))
                out("\"\"");
            if (text[at] == '\'')
                out("$(printf \\')");
            else
                scanning::put_replaced<backslash_rules<'$', '`', '"', '\\', '}'>>(
                    text.substr(at, 1), out);
        }
        out(quote);
    }
};

template <>
inline constexpr bool drops_byte_order_mark<shell_reading> = false;

template <>
struct format_of<shell_escaper> {
    using reading = shell_reading;
    using writer = stream_writer<reading>;
};

} // namespace stubble::detail::formats
