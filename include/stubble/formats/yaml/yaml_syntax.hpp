#pragma once

// The structure of YAML (yaml.org/spec/1.2.2, chapters 6 to 9), as far as it decides where a scalar
// begins and ends. A token is a scalar of any style, with its quotes or its header.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/token_writer.hpp>

#include <utility>

namespace stubble::detail::formats {

struct yaml_syntax : format_reading {
    enum class part : unsigned char {
        between,  // where a node may begin
        closed,   // after a closing quote or bracket
        property, // an anchor, an alias or a tag
        comment,
        directive,
        // These are tokens.
        plain,
        single_quoted,
        double_quoted,
        header, // of a block scalar
        after_header,
        block,
    };

    part in{};
    /// The line has had more than spaces.
    bool has_begun = false;
    /// The line has had more than spaces and the marks of a list, so `column` is that of its node.
    bool has_node = false;
    /// In a plain scalar, white space stands directly before.
    bool follows_blank = false;
    /// The scalar has a value in it.
    bool has_value = false;
    /// Every line of this included text lies in the block scalar.
    bool is_margin_in_block = false;
    /// The document is a block scalar without indentation, which only YAML 1.2 allows.
    bool is_disputed = false;
    /// A character whose meaning depends on the next one, and how often it has been read.
    char pending = 0;
    unsigned char pending_count = 0;
    int column = 0;
    /// The column of the innermost key or list mark, plus one. A line goes on with that one's
    /// scalar only if it is indented this much.
    int least_indentation = 0;
    /// Of a block scalar's content; 0 until that is known.
    int block_indentation = 0;
    unsigned flow_depth = 0;

    constexpr bool operator==(const yaml_syntax&) const = default;

    /// `Self` is the reading that `tokens` is told of.
    template <class Self, class Tokens>
    static constexpr void read(Self& self, char c, Tokens& tokens) {
        const scalars<Self, Tokens> heard{self, tokens};
        if (self.pending != 0 && self.resolve_pending(c, heard))
            return;
        if (formats::is_line_end(c))
            return self.end_line(heard);
        if (!self.has_begun && c == ' ') {
            ++self.column;
            return self.pass_blank(heard);
        }
        if (!self.has_begun && self.begin_line(c, heard))
            return;
        self.read_within_line(c, heard);
    }

    /// Moves to where a value would begin.
    template <class Self, class Tokens>
    static constexpr void approach_value(Self& self, Tokens& tokens) {
        const scalars<Self, Tokens> heard{self, tokens};
        if (self.pending != 0 && self.in != part::double_quoted)
            self.resolve_pending('x', heard);
        if (!self.has_begun)
            self.begin_line('x', heard);
    }

private:
    template <class Self, class Tokens>
    struct scalars {
        Self& self;
        Tokens& tokens;

        /// For a character of a scalar that a value before it would have to know of.
        constexpr void take_more() const {
            self.needs_watcher = self.needs_watcher || self.has_value;
            tokens.take();
        }

        constexpr void end(part next = part::between) const {
            tokens.end(self);
            self.in = next;
            self.has_value = self.follows_blank = false;
            self.pending = 0;
            self.pending_count = 0;
            self.block_indentation = 0;
        }
    };

    constexpr bool is_flow_mark(char c) const { return flow_depth != 0 && contains(",[]{}", c); }

    constexpr void defer_mark(char c, const auto& heard) {
        pending = c;
        ++pending_count;
        heard.tokens.defer();
    }

    /// Returns whether `c` has been read too.
    constexpr bool resolve_pending(char c, const auto& heard) {
        if (in == part::double_quoted || (in == part::single_quoted && c == '\'')) {
            pending = 0;
            if (!formats::is_line_end(c))
                heard.tokens.take();
            return !formats::is_line_end(c);
        }
        if (in == part::single_quoted) {
            heard.end(part::closed);
            return false;
        }
        const bool may_be_marker = column == 0 && !has_node && (pending == '-' || pending == '.');
        if (may_be_marker && c == pending && pending_count != 3) {
            defer_mark(c, heard);
            return true;
        }
        resolve_mark(c, heard);
        return false;
    }

    /// What `-`, `?`, `:` or dots mean depends on whether white space follows.
    constexpr void resolve_mark(char c, const auto& heard) {
        const bool is_apart =
            formats::is_blank(c) || formats::is_line_end(c) || (pending == ':' && is_flow_mark(c));
        if (is_apart && pending_count == 3) { // `---` or `...`
            heard.end();
            least_indentation = 0;
            flow_depth = 0;
            has_node = true;
            is_disputed = false;
        } else if (is_apart && pending_count == 1 && pending != '.' &&
                   (in != part::plain || pending == ':')) {
            heard.end();
            least_indentation = flow_depth == 0 ? column + 1 : least_indentation;
            column += has_node ? 0 : 1;
        } else {
            needs_watcher = needs_watcher || has_value;
            heard.tokens.take_deferred();
            in = part::plain;
            has_node = true;
            follows_blank = false;
            pending = 0;
            pending_count = 0;
        }
    }

    constexpr void pass_blank(const auto& heard) {
        if (in == part::plain || in == part::block)
            heard.tokens.defer();
        else if (in > part::plain)
            heard.tokens.take();
        follows_blank = in == part::plain;
    }

    constexpr void end_line(const auto& heard) {
        needs_watcher = needs_watcher || (has_value && in == part::double_quoted);
        in = in < part::plain ? part::between : in >= part::header ? part::block : in;
        pass_blank(heard);
        has_begun = has_node = false;
        column = 0;
    }

    /// At the line's first character other than a space. Returns whether that has been read too.
    constexpr bool begin_line(char c, const auto& heard) {
        has_begun = true;
        if (in == part::block && !is_margin_in_block) {
            is_disputed = is_disputed || column + least_indentation + block_indentation == 0;
            if (column != 0 &&
                column >= (block_indentation != 0 ? block_indentation : least_indentation))
                block_indentation = block_indentation != 0 ? block_indentation : column;
            else
                heard.end();
        } else if (in == part::plain && flow_depth == 0 && column < least_indentation) {
            heard.end();
        } else if (in == part::plain && column == 0 && (c == '-' || c == '.')) {
            defer_mark(c, heard);
            return true;
        }
        has_node = in != part::between;
        return false;
    }

    constexpr void read_within_line(char c, const auto& heard) {
        if (in == part::property && (formats::is_blank(c) || is_flow_mark(c)))
            in = part::between;
        if (in == part::plain && read_plain(c, heard))
            return;
        if (in <= part::closed)
            return read_between(c, heard);
        if (in < part::plain)
            return;
        heard.tokens.take();
        if (in == part::header) {
            read_header(c);
        } else if (in == part::double_quoted && c == '"') {
            pending = c;
            heard.end(part::closed);
        } else if (in < part::header && c == (in == part::single_quoted ? '\'' : '\\')) {
            pending = c;
        }
    }

    /// Returns false if the scalar has ended before `c`.
    constexpr bool read_plain(char c, const auto& heard) {
        if ((c == '#' && follows_blank) || is_flow_mark(c)) {
            heard.end();
            return false;
        }
        follows_blank = formats::is_blank(c);
        if (follows_blank)
            heard.tokens.defer();
        else if (c == ':')
            defer_mark(c, heard);
        else
            heard.take_more();
        return true;
    }

    constexpr void read_header(char c) {
        if (detail::is_digit(c))
            block_indentation = (least_indentation != 0 ? least_indentation - 1 : 0) + (c - '0');
        else if (c != '-' && c != '+')
            in = part::after_header;
    }

    constexpr void read_between(char c, const auto& heard) {
        if (formats::is_blank(c)) {
            column += has_node ? 0 : 1;
            return;
        }
        const bool is_first = column == 0 && !has_node;
        const bool is_separator = c == ':' && in == part::closed && flow_depth != 0;
        if (!is_separator && (c == '-' || c == '?' || c == ':' || (c == '.' && is_first)))
            return defer_mark(c, heard);
        has_node = true;
        if (c == '[' || c == '{' || is_separator || is_flow_mark(c))
            return read_flow_mark(c);
        in = c == '%' && is_first ? part::directive : part_begun_by(c);
        if (in >= part::plain)
            heard.tokens.take();
    }

    constexpr void read_flow_mark(char c) {
        const bool closes = c == ']' || c == '}';
        flow_depth += c == '[' || c == '{' ? 1 : 0;
        flow_depth -= closes ? 1 : 0;
        in = closes ? part::closed : part::between;
    }

    constexpr part part_begun_by(char c) const {
        switch (c) {
        case '#': return part::comment;
        case '&':
        case '*':
        case '!': return part::property;
        case '"': return part::double_quoted;
        case '\'': return part::single_quoted;
        case '|':
        case '>': return flow_depth == 0 ? part::header : part::plain;
        default: return part::plain;
        }
    }
};

} // namespace stubble::detail::formats
