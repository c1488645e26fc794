#pragma once

// The fields of CSV (RFC 4180). A token is a whole field, with its quotes.

#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/csv.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/token_writer.hpp>
#include <stubble/output/direct.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::formats {

/// Inside the template's quotes.
template <char Separator, bool IsAtStart>
struct quoted_csv_escaper : escaper_base {
    static constexpr bool minds_class = true;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, csv_escaper_with<Separator>>;

    template <class Put>
    static constexpr void put_value(value_class kind, std::string_view text, Put& put) {
        if (IsAtStart && escapes::could_be_formula(kind, text))
            output::put_char('\'', put);
        replacing_escaper<csv_rules>::escape(text, put);
    }
};

template <char Separator>
struct csv_reading : format_reading {
    using escapers = types<csv_escaper_with<Separator>, quoted_csv_escaper<Separator, true>,
                           quoted_csv_escaper<Separator, false>>;

    enum class part : unsigned char { start, bare, quoted, after_quote, after_quotes };
    /// What the field begins with, which decides whether a spreadsheet runs it.
    enum class opening : unsigned char { nothing, spaces, value, text, sign, equals };

    part in{};
    opening first{};
    bool is_past_first_field = false;
    bool ends_row = false;

    constexpr bool operator==(const csv_reading&) const = default;

    template <class Tokens = no_tokens>
    constexpr void read(char c, Tokens&& tokens = {}) {
        if (in != part::quoted && (c == Separator || formats::is_line_end(c))) {
            ends_row = c != Separator;
            // One empty field would make a blank line, which is no row.
            const bool asks =
                needs_watcher || (is_alone_in_row() && in == part::bare && first == opening::value);
            tokens.end(*this);
            *this = {{asks, is_guess}, part::start, opening::nothing, c == Separator};
            return;
        }
        tokens.take();
        if (c == '"' && (in == part::start || in == part::quoted)) {
            in = in == part::start ? part::quoted : part::after_quote;
            return;
        }
        in = in == part::start         ? part::bare
             : in != part::after_quote ? in
             : c == '"'                ? part::quoted
                                       : part::after_quotes;
        needs_watcher = needs_watcher || first == opening::value;
        if (first <= opening::spaces)
            first = opening_of(c);
    }

    static constexpr opening opening_of(char c) {
        if (c == ' ')
            return opening::spaces;
        if (c == '=')
            return opening::equals;
        return escapes::could_be_formula({&c, 1}) ? opening::sign : opening::text;
    }

    template <class Tokens = no_tokens>
    constexpr void pass_value(Tokens&& tokens = {}) {
        tokens.take();
        in = in == part::start ? part::bare : in;
        first = first <= opening::spaces ? opening::value : first;
    }

    constexpr placement where() const {
        if (in >= part::after_quote || first == opening::equals)
            return {certainty::unknown, 0, in == part::quoted};
        if (in != part::quoted)
            return {in == part::start ? certainty::direct : certainty::watched};
        if (first == opening::nothing)
            return {certainty::direct, 1, 1};
        return {first == opening::text ? certainty::direct : certainty::watched, 2, 1};
    }

    constexpr void enter(const inclusion& how) {
        needs_watcher = how.is_indented && !how.blanks.empty();
    }

    constexpr bool admits(std::string_view text) const {
        return formats::is_harmless(text) && !detail::contains(text, Separator);
    }

    static constexpr void check(value_class /*kind*/, std::string_view /*text*/) {}
    static constexpr void put_value(value_class /*kind*/, std::string_view /*text*/,
                                    const text_buffer& /*out*/) {}

    constexpr void put_token(const held_token& field, text_buffer& out) const {
        const bool has_quotes = in != part::bare;
        const std::string_view content = field.chars().substr(has_quotes ? 1 : 0);
        bool needs_quotes =
            !has_quotes && (content.starts_with('"') || (content.empty() && is_alone_in_row()));
        bool has_syntax = false;
        field.for_each_run(0, field.size(), [&](value_class kind, std::string_view run, auto) {
            if (kind == value_class::raw)
                return;
            needs_quotes = needs_quotes || csv_escaper_with<Separator>::needs_quotes(run);
            has_syntax =
                has_syntax || (!escapes::is_no_formula(kind) && !formats::is_harmless(run));
        });
        needs_quotes = needs_quotes && !has_quotes;
        out(has_quotes || needs_quotes ? "\"" : "");
        if (escapes::could_be_formula(content) && (has_syntax || !is_sign_meant(field)))
            out("'");
        field.for_each_run(field.size() - content.size(), field.size(),
                           [&](value_class kind, std::string_view run, auto) {
                               if (needs_quotes || (has_quotes && kind != value_class::raw))
                                   replacing_escaper<csv_rules>::escape(run, out);
                               else
                                   out(run);
                           });
        out(needs_quotes ? "\"" : "");
    }

private:
    constexpr bool is_alone_in_row() const { return ends_row && !is_past_first_field; }

    /// Whether the field begins with a sign that the template wrote there, or with a number.
    constexpr bool is_sign_meant(const held_token& field) const {
        std::size_t start = in != part::bare ? 1 : 0;
        while (field.chars()[start] == ' ')
            ++start;
        return first == opening::sign || escapes::is_no_formula(field.kind_at(start));
    }
};

template <char Separator>
struct format_of<csv_escaper_with<Separator>> {
    using reading = csv_reading<Separator>;
    using writer = token_writer<reading>;
};

} // namespace stubble::detail::formats
