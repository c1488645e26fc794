#pragma once

// JSON (RFC 8259), with the comments and single quotes of its common dialects. A template that does
// not begin with a bracket is taken for the inside of a string, or for other text around some JSON.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/json.hpp>
#include <stubble/escapes/replacing_escaper.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/stream_writer.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::formats {

/// In a string, the output of the helper `json` is text like any other.
struct json_string_escaper : json_escaper {
    static constexpr bool spares_json = false;
    static constexpr bool spares_documents = false;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, json_escaper>;
};

/// Outside a string, a value is one JSON value. Text gets quotes, unless it is a literal already.
template <bool IsKey>
struct json_value_escaper : escaper_base {
    static constexpr bool spares_integers = !IsKey;
    static constexpr bool spares_floats = false;
    static constexpr bool spares_json = true;
    static constexpr bool spares_documents = true;
    static constexpr bool minds_null = true;
    static constexpr bool minds_class = true;

    template <class Inner>
    static constexpr bool covers = std::is_same_v<Inner, json_escaper>;

    template <class Put>
    static constexpr void put_value(value_class kind, std::string_view text, Put& put) {
        const bool is_number = printing::is_number_class(kind);
        text = kind == value_class::null ? "null"
               : is_number               ? escapes::finite_or_named(text, true)
                                         : text;
        if (!IsKey && escapes::is_json_literal(is_number ? without_spaces(text) : text))
            return put(text);
        put(std::string_view("\""));
        json_escaper::escape(text, put);
        put(std::string_view("\""));
    }
};

struct json_reading : format_reading {
    using escapers = types<json_escaper, json_string_escaper, json_value_escaper<false>,
                           json_value_escaper<true>>;
    enum escaper : unsigned char { as_content, in_string, as_value, as_key };

    /// What the template has shown itself to be. Once a `text` has had a quote or a line end, it
    /// cannot be the inside of a string, and is `code` with some JSON in it.
    enum class genre : unsigned char { unsaid, text, code, document };
    enum class part : unsigned char { outside, string, line_comment, block_comment };
    /// What stands directly before, outside strings. Only `string` outlasts white space.
    enum class trail : unsigned char { nothing, word, value, string, colon };

    genre is{};
    part in{};
    trail last{};
    char quote = 0;
    /// A backslash in a string, or half the mark of a comment.
    bool is_pending = false;
    bool expects_key = false;
    /// The latest character makes the document invalid.
    bool is_broken = false;
    open_brackets brackets = {};

    static constexpr const char* conflict = "stubble: this value and the text beside it would not "
                                            "be one JSON value; put both in quotes";

    constexpr bool operator==(const json_reading&) const = default;

    constexpr void read(char c) {
        const bool was_pending = std::exchange(is_pending, false);
        is_broken = false;
        if (in == part::outside) {
            read_outside(c, was_pending);
        } else if (in == part::string) {
            is_pending = c == '\\' && !was_pending;
            if (c == quote && !was_pending)
                end_string();
        } else if (in == part::line_comment ? is_line_end(c) : was_pending && c == '/') {
            in = part::outside;
        } else {
            is_pending = in == part::block_comment && c == '*';
        }
    }

    constexpr void pass_value() {
        if (in == part::outside && where().escaper >= as_value)
            end_value(trail::value);
        is_pending = false;
    }

    constexpr placement where() const {
        const auto quoting = static_cast<unsigned char>(in);
        if (in == part::string)
            return {is_pending ? certainty::unknown : certainty::direct, in_string, quoting};
        if (in != part::outside)
            return {in == part::block_comment ? certainty::watched : certainty::direct, in_string,
                    quoting};
        const bool is_in_json = brackets.depth != 0 && is >= genre::code;
        if (is_in_json && (last == trail::word || is_pending))
            return {certainty::unknown, as_content};
        if (!is_in_json && last != trail::colon && (is != genre::document || last == trail::word))
            return {};
        return {certainty::direct, expects_key ? as_key : as_value};
    }

    constexpr void enter(const inclusion& /*how*/) { brackets.keep_innermost(); }

    constexpr bool admits(std::string_view text) const {
        return !is_pending && is_whole_numeral(text) && text[0] != '-';
    }

    constexpr unsigned structure() const {
        return static_cast<unsigned>(in) * 2 + (is_broken ? 1 : 0);
    }

    /// Text that is no JSON must not be taken for some because a value has a bracket in it.
    constexpr bool passes_over(value_class kind) const {
        return in == part::string || (kind != value_class::json && where().escaper == as_content);
    }

    constexpr bool has_left(const json_reading& /*meant*/) const { return is_broken; }

    template <class Put>
    constexpr void put_value(value_class kind, std::string_view text, Put& out) const {
        const unsigned char chosen = where().escaper;
        if (in == part::block_comment)
            scanning::put_replaced<comment_rules>(text, out);
        else if (kind == value_class::json && in == part::outside)
            out(text);
        else if (chosen == as_key)
            json_value_escaper<true>::put_value(kind, text, out);
        else if (chosen == as_value)
            json_value_escaper<false>::put_value(kind, text, out);
        else
            json_escaper::escape(text, out);
    }

private:
    struct comment_rules : json_rules {
        using special = union_of<json_rules::special, any_of<'*', '/'>>;
    };

    constexpr void end_value(trail written) {
        last = written;
        expects_key = brackets.is_in_braces() && !expects_key;
    }

    constexpr void end_string() {
        in = part::outside;
        quote = 0;
        end_value(trail::string);
    }

    constexpr void read_outside(char c, bool follows_slash) {
        const bool has_comments = is == genre::unsaid || is == genre::document;
        if (has_comments && (follows_slash ? c == '/' || c == '*' : c == '/')) {
            is_pending = !follows_slash;
            in = !follows_slash ? in : c == '/' ? part::line_comment : part::block_comment;
        } else if (is_space(c)) {
            is = is == genre::text && is_line_end(c) ? genre::code : is;
            last = last == trail::word || last == trail::value ? trail::nothing : last;
        } else {
            if (is == genre::unsaid)
                is = !follows_slash && (c == '{' || c == '[') ? genre::document : genre::text;
            read_token(c);
        }
    }

    constexpr void read_token(char c) {
        const trail before = std::exchange(last, trail::nothing);
        if (c == '"' ||
            (c == '\'' && brackets.depth != 0 && is >= genre::code && before != trail::word)) {
            is = is == genre::text ? genre::code : is;
            in = part::string;
            quote = c;
        } else if (c == '{' || c == '[' || c == '}' || c == ']' || c == ',') {
            if (c != ',')
                c == '{' || c == '[' ? brackets.open(c) : brackets.close();
            expects_key = brackets.is_in_braces();
        } else if (c == ':') {
            expects_key = false;
            last = before == trail::string && brackets.depth == 0 ? trail::colon : trail::nothing;
        } else if (is_alphanumeric(c) || c == '.' || c == '-' || c == '+' || c == '_') {
            last = trail::word;
            // A number may go on, as in `{{n}}.5`, but a string may not.
            needs_watcher = needs_watcher || (before == trail::value && brackets.depth != 0);
            is_broken = before == trail::string && brackets.depth != 0;
        }
    }
};

template <>
struct format_of<json_escaper> {
    using reading = json_reading;
    using writer = stream_writer<reading>;
};

} // namespace stubble::detail::formats
