#pragma once

// TOML (toml.io/en/v1.0.0). A token is a string with its quotes, a bare key, or a bare value.

#include <stubble/base/ascii.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/toml_value.hpp>
#include <stubble/escapes/yaml.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/token_writer.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::formats {

constexpr bool is_bare_toml_key(std::string_view text) {
    return !text.empty() && find_byte<all_but<alphanumerics_and<'_', '-'>>>(text) == text.size();
}

struct toml_key_escaper : toml_escaper {
    template <class Inner>
    static constexpr bool acts_as = std::is_same_v<Inner, toml_escaper>;
    template <class Inner>
    static constexpr bool covers = acts_as<Inner>;

    template <class Put>
    static constexpr void put_value(value_class kind, std::string_view text, Put& put) {
        if (printing::is_number_class(kind) && formats::is_bare_toml_key(text))
            put(text);
        else
            toml_escaper::put_value(kind == value_class::null ? kind : value_class::text, text,
                                    put);
    }
};

/// A literal string has no escapes.
template <bool IsMultiline>
struct toml_literal_escaper : escaper_base {
    static constexpr bool may_refuse = true;

    static constexpr void check(std::string_view text) {
        if (!escapes::is_printable_text(text) || detail::contains(text, '\'') ||
            (IsMultiline ? text.starts_with('\n') : detail::contains(text, '\n')))
            raise_error(
                "stubble: TOML cannot hold this value in single quotes; write double quotes");
    }

    template <class Put>
    static constexpr void escape(std::string_view text, Put& put) {
        check(text);
        put(text);
    }
};

struct toml_reading : format_reading {
    using escapers = types<toml_escaper, toml_key_escaper, in_double_quotes<toml_escaper>,
                           toml_literal_escaper<false>, toml_literal_escaper<true>>;
    enum escaper : unsigned char { as_value, as_key, in_basic, in_literal, in_multiline_literal };

    /// `opening` lasts while the quotes so far could become three.
    enum class part : unsigned char { between, bare, closed, comment, opening, string, multiline };

    part in{};
    char quote = 0;
    /// How many quotes in a row have just been read.
    unsigned char quote_count = 0;
    bool is_escaped = false;
    /// After the three quotes or a backslash that ends a line, where white space is dropped.
    bool is_trimming = false;
    bool expects_value = false;
    bool has_value = false;
    open_brackets brackets = {};

    constexpr bool operator==(const toml_reading&) const = default;

    template <class Tokens = no_tokens>
    constexpr void read(char c, Tokens&& tokens = {}) {
        if (c != quote)
            end_quotes(tokens);
        if (in == part::comment && !formats::is_line_end(c))
            return;
        if (in < part::opening)
            return read_outside(c, tokens);
        tokens.take();
        const bool was_escaped =
            std::exchange(is_escaped, c == '\\' && quote == '"' && !is_escaped);
        is_trimming = (was_escaped || is_trimming) && detail::is_space(c);
        quote_count =
            static_cast<unsigned char>(c == quote && !was_escaped ? quote_count % 5 + 1 : 0);
        if (in == part::opening && quote_count == 3) {
            in = part::multiline;
            quote_count = 0;
        } else if (in == part::string && quote_count != 0) {
            end_token(part::closed, tokens);
        }
    }

    template <class Tokens = no_tokens>
    constexpr void pass_value(Tokens&& tokens = {}) {
        end_quotes(tokens);
        if (in == part::comment || in == part::closed)
            return;
        tokens.take();
        has_value = in <= part::bare;
        in = has_value ? part::bare : in;
        quote_count = 0;
        is_escaped = is_trimming = false;
    }

    constexpr void enter(const inclusion& /*how*/) { brackets.keep_innermost(); }

    /// Nothing may follow a string, and no word is an escape.
    constexpr bool admits(std::string_view text) const { return text.empty() && !is_escaped; }

    constexpr void check(value_class /*kind*/, std::string_view text) const {
        if (quote == '\'')
            in == part::string ? toml_literal_escaper<false>::check(text)
                               : toml_literal_escaper<true>::check(text);
    }

    /// In a comment.
    template <class Put>
    static constexpr void put_value(value_class /*kind*/, std::string_view text, Put& out) {
        replacing_escaper<yaml_rules>::escape(text, out);
    }

    template <class Put>
    constexpr void put_token(const held_token& token, Put& out) const {
        const std::string_view text = token.chars();
        if (in >= part::opening)
            put_string(token, out);
        else if (token.is_one_value())
            expects_value ? toml_escaper::put_value(token.latest, text, out)
                          : toml_key_escaper::put_value(token.latest, text, out);
        else if (!expects_value ? formats::is_bare_toml_key(text)
                                : escapes::is_toml_date_or_time(text) ||
                                      (escapes::is_toml_number(text) &&
                                       !(token.has_text && detail::contains(text, '.'))))
            out(text);
        else
            escapes::put_double_quoted(text, out);
    }

private:
    template <class Tokens>
    constexpr void end_token(part next, Tokens&& tokens) {
        tokens.end(*this);
        in = next;
        quote = 0;
        quote_count = 0;
        has_value = is_trimming = false;
    }

    /// A run of quotes has ended. Up to two may stand just inside the three that end a string.
    template <class Tokens>
    constexpr void end_quotes(Tokens&& tokens) {
        if (in == part::opening ? quote_count == 2 : quote_count >= 3) {
            end_token(part::closed, tokens);
        } else if (in == part::opening) {
            in = part::string;
            quote_count = 0;
        }
    }

    template <class Tokens>
    constexpr void read_outside(char c, Tokens&& tokens) {
        if (formats::is_blank(c)) {
            if (in == part::bare)
                tokens.defer();
        } else if (c == '"' || c == '\'') {
            needs_watcher = needs_watcher || has_value;
            if (in == part::bare) // it can only be an apostrophe in a text
                return tokens.take();
            end_token(part::opening, tokens);
            quote = c;
            quote_count = 1;
            tokens.take();
        } else if (detail::contains("=,[]{}#\r\n", c) || (c == '.' && !expects_value)) {
            end_token(c == '#' ? part::comment : part::between, tokens);
            read_punctuation(c);
        } else if (in != part::closed) {
            needs_watcher = needs_watcher || has_value;
            in = part::bare;
            tokens.take();
        }
    }

    /// The brackets of a table's header stand where a key does, and are not counted.
    constexpr void read_punctuation(char c) {
        if (c == '{' || (c == '[' && expects_value))
            brackets.open(c);
        else if (c == '}' || c == ']')
            brackets.close();
        if (c == '=')
            expects_value = true;
        else if (c != '.' && c != '#')
            expects_value = brackets.depth != 0 && !brackets.is_in_braces();
    }

    template <class Put>
    constexpr void put_string(const held_token& token, Put& out) const {
        toml_reading written;
        token.for_each_run(0, token.size(), [&](value_class kind, std::string_view run, auto) {
            const bool is_escaped_value = kind != value_class::raw && quote == '"';
            if (is_escaped_value && written.is_trimming && run[0] == ' ') {
                out("\\u0020");
                run.remove_prefix(1);
            }
            is_escaped_value ? replacing_escaper<yaml_rules>::escape(run, out) : out(run);
            for (const char c : kind != value_class::raw ? "x" : run) {
                if (written.quote_count >= (c == quote ? 5 : 3))
                    raise_without_place("stubble: an empty value would let the quotes on both "
                                        "sides of it end their TOML string");
                written.read(c);
            }
        });
    }

public:
    /// It stands last, since clang cannot evaluate a member template that is defined after its use.
    constexpr placement where() const {
        toml_reading next = *this;
        next.end_quotes(no_tokens{});
        if (next.in == part::comment)
            return {certainty::direct, in_basic, '#'};
        if (next.in < part::opening)
            return {next.in == part::between ? certainty::direct
                    : next.in == part::bare  ? certainty::watched
                                             : certainty::unknown,
                    expects_value ? as_value : as_key};
        const bool is_multiline = next.in == part::multiline;
        return {is_escaped                                          ? certainty::unknown
                : is_multiline && (quote_count != 0 || is_trimming) ? certainty::watched
                                                                    : certainty::direct,
                quote == '"'   ? in_basic
                : is_multiline ? in_multiline_literal
                               : in_literal,
                static_cast<unsigned char>(quote + (is_multiline ? 64 : 0))};
    }
};

template <>
struct format_of<toml_escaper> {
    using reading = toml_reading;
    using writer = token_writer<reading>;
};

} // namespace stubble::detail::formats
