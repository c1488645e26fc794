#pragma once

// Where a Stubble tag begins and ends, between the usual delimiters or others.

#include <stubble/base/ascii.hpp>
#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::syntax {

class stubble_tags {
public:
    constexpr explicit stubble_tags(node_builder& nodes)
        : nodes_(nodes), in_(nodes.in), whole_size_(in_.size) {}

    /// Whether a tag begins before `limit`. Leaves `at` on it, or where the search must go on.
    constexpr bool find_tag(unsigned& at, unsigned limit) const {
        for (; (at = in_.find(in_.opener(), at, limit)) != limit && in_.has_usual_delimiters();
             ++at) {
            unsigned run = at;
            while (run != in_.state.text_start && in_.text[run - 1] == '\\')
                --run;
            if ((at - run) % 2 == 0) // an odd number of backslashes escapes the brace
                break;
        }
        return at < limit;
    }

    /// Moves past the opening delimiter, and returns whether a third brace follows it.
    constexpr bool begin() {
        in_.at += static_cast<unsigned>(in_.opener().size());
        spacing_.trims_left = in_.take('~');
        is_triple_ = in_.take('{');
        spacing_.trims_left = (is_triple_ && in_.take('~')) || spacing_.trims_left;
        in_.skip_space();
        if (!in_.has_usual_delimiters() && in_.peek() != '!' && in_.peek() != '=')
            hide_rest();
        return is_triple_;
    }

    constexpr bool is_at_end() const {
        const unsigned at = in_.at + (in_.peek() == '~' ? 1 : 0);
        return in_.is_in_bounds ? at == in_.size : in_.has_at(at, in_.closer());
    }

    /// Moves past the closing delimiter.
    constexpr void end() {
        in_.skip_space();
        const unsigned start = in_.at;
        spacing_.trims_right = in_.take('~');
        const bool has_third = is_triple_ && in_.take('}');
        spacing_.trims_right = spacing_.trims_right || (is_triple_ && in_.take('~'));
        if (has_third != is_triple_ ||
            (in_.is_in_bounds ? in_.at != in_.size : !in_.has_at(in_.at, in_.closer()))) {
            in_.at = start;
            return in_.fail_expecting("the end of the tag", is_triple_ ? "}}}" : "}}");
        }
        show_rest();
        in_.take(in_.closer());
    }

    /// The same after an expression, which it returns. If the tag `may_be_skipped`, an error in it
    /// need not stop the parser.
    constexpr term_id end_after(term_id expression, bool may_be_skipped) {
        const unsigned bound = in_.is_in_bounds ? in_.size : 0;
        end();
        if (!in_.failed() || !may_be_skipped || is_triple_)
            return expression;
        show_rest();
        const unsigned inside = in_.tag_start + static_cast<unsigned>(in_.opener().size());
        const unsigned close = bound != 0 ? bound : in_.find(in_.closer(), inside, in_.size);
        if (close == in_.size ||
            in_.find(in_.text[inside] == '{' ? "{" : in_.opener(), inside, close) != close)
            return expression;
        in_.at = close + static_cast<unsigned>(in_.closer().size());
        return nodes_.terms.unless_invalid(expression);
    }

    constexpr void show_rest() {
        in_.size = whole_size_;
        in_.is_in_bounds = false;
    }

    /// Ends the text before the tag, once `end` has been called.
    constexpr void end_text(bool drops_own_line) {
        spacing_.drops_own_line = drops_own_line;
        nodes_.end_tag(spacing_);
    }

    constexpr bool trims() const { return spacing_.trims_left || spacing_.trims_right; }

private:
    /// Another closing delimiter, such as `>>` or `]`, could be read as part of an expression. So
    /// it is found first, and the reader is told that the source ends there.
    constexpr void hide_rest() {
        const std::string_view closer = in_.closer();
        const unsigned limit =
            in_.size - in_.at > limits::tag_size ? in_.at + limits::tag_size : in_.size;
        char quote = 0;
        unsigned depth = is_triple_ ? 1 : 0;
        unsigned at = in_.at;
        for (; at < limit && (quote != 0 || depth != 0 || !in_.has_at(at, closer)); ++at) {
            const char c = in_.text[at];
            at += quote != 0 && c == '\\' ? 1 : 0;
            depth = quote != 0                             ? depth
                    : c == '('                             ? depth + 1
                    : (c == ')' || c == '}') && depth != 0 ? depth - 1
                                                           : depth;
            quote = quote_after(quote, c);
        }
        // With a quote or a parenthesis left open, the expression has the better message.
        at = at < limit ? at : in_.find(closer, in_.at, in_.size);
        if (at == in_.size)
            return in_.fail_unclosed_tag(closer);
        in_.size = at;
        in_.is_in_bounds = true;
    }

    node_builder& nodes_;
    reader& in_;
    unsigned whole_size_;
    spacing spacing_;
    bool is_triple_ = false;
};

} // namespace stubble::detail::syntax
