#pragma once

#include <stubble/syntax/node_builder.hpp>

#include <string_view>

namespace stubble::detail::syntax {

/// Beardy's front end.
class beardy_parser {
public:
    constexpr beardy_parser(node_builder& nodes, bool trim_blocks)
        : nodes_(nodes), in_(nodes.in), terms_(nodes.terms), trim_blocks_(trim_blocks) {}

    /// Whether a tag begins before `limit`. Leaves `at` on it, or where the search must go on.
    constexpr bool find_tag(unsigned& at, unsigned limit) const {
        const char* const text = in_.text;
        const unsigned size = in_.size;
        while (at < limit && (text[at] != '{' || at + 1 == size ||
                              (text[at + 1] != '{' && text[at + 1] != '%' && text[at + 1] != '#' &&
                               text[at + 1] != '@')))
            ++at;
        return at < limit;
    }

    constexpr void read_tag() {
        const char sigil = in_.peek(1);
        closer_ = sigil == '{' ? "}}" : sigil == '%' ? "%}" : sigil == '@' ? "@}" : "#}";
        in_.at = in_.space_end(in_.at + 2);
        if (sigil == '%' && in_.peek() == '.' && in_.has_at(in_.space_end(in_.at + 1), closer_)) {
            ++in_.at;
            end_tag(true);
            return nodes_.close(true);
        }
        nodes_.count_tag();
        if (sigil == '#')
            return read_comment();
        if (in_.has_at(in_.at, closer_))
            return in_.fail(error_code::empty_tag, in_.tag_start, "the tag is empty");
        if (sigil == '@')
            return read_inlay();

        const unsigned start = in_.at;
        const term_id subject = read_expression();
        const slice text{start, in_.space_start(in_.at, start) - start};
        end_tag(sigil == '%');
        if (sigil == '%')
            nodes_.open(node_kind::section, text, subject);
        else
            nodes_.add(node_kind::value, text, subject);
    }

private:
    constexpr slice read_word(std::string_view what) {
        in_.skip_space();
        const slice word = in_.take_word(":(){}%@,");
        if (word.size == 0)
            in_.fail_expecting(what, closer_);
        return word;
    }

    constexpr void end_tag(bool is_block) {
        in_.skip_space();
        if (in_.take(closer_))
            nodes_.end_tag({is_block && trim_blocks_, false, false});
        else
            in_.fail_expecting("the end of the tag", closer_);
    }

    constexpr void read_comment() {
        in_.at = in_.find(closer_, in_.at, in_.size);
        if (in_.at == in_.size)
            return in_.fail(error_code::unclosed_comment, in_.tag_start,
                            "the comment is never closed; add #", {closer_});
        end_tag(true);
    }

    constexpr void read_inlay() {
        const slice name = read_word("the name of an inlay");
        in_.skip_space();
        const term_id subject = in_.take(':') ? read_expression() : terms_.add_current(name);
        end_tag(false);
        nodes_.add(node_kind::partial, name, subject);
    }

    /// Reads up to the closing delimiter, where the parser may go on after an error.
    constexpr term_id read_expression() {
        const bool was_sound = !in_.failed();
        const term_id expression = read_filtered();
        if (!in_.has_at(in_.at, closer_))
            in_.fail_expecting("the end of the tag", closer_);
        const unsigned close =
            in_.failed() && was_sound ? in_.find(closer_, in_.tag_start + 2, in_.size) : in_.size;
        if (close == in_.size)
            return expression;
        in_.at = close;
        return terms_.unless_invalid(expression);
    }

    constexpr term_id read_filtered() {
        term_id value = read_key();
        for (in_.skip_space(); !in_.failed() && in_.take(':'); in_.skip_space()) {
            value = terms_.add(term_kind::call, read_word("the name of a filter"), value);
            if (in_.take('(') && !in_.take(')'))
                read_arguments(value);
        }
        return value;
    }

    constexpr term_id read_key() {
        const slice key = read_word("a key");
        const std::string_view word = in_.view(key);
        if (word == "*" || word.starts_with("*."))
            return terms_.add_path(key, key.offset + 2, terms_.add_current({key.offset, 1}),
                                   term_kind::member);
        if (!word.starts_with('#'))
            return terms_.add_path(key, key.offset, 0, term_kind::outward_name);
        if (const term_id found = terms_.add_if_known({{"#", loop_variable::index},
                                                       {"#0", loop_variable::index},
                                                       {"#1", loop_variable::ordinal},
                                                       {"#-", loop_variable::from_end},
                                                       {"#first", loop_variable::first},
                                                       {"#last", loop_variable::last}},
                                                      word, key))
            return found;
        in_.fail(error_code::invalid_name, key.offset,
                 "there is no #; there are #, #0, #1, #-, #first and #last", {word});
        return 0;
    }

    /// Arguments are bare text between commas. They may hold parentheses in pairs.
    constexpr void read_arguments(term_id call) {
        unsigned start = in_.at;
        for (unsigned open = 1; open != 0 && !in_.failed(); ++in_.at) {
            const char c = in_.peek();
            if (in_.at >= in_.size || (c == closer_[0] && in_.peek(1) == '}'))
                return in_.fail_expecting("`)`", closer_);
            if (in_.at - in_.tag_start > limits::tag_size)
                return in_.fail_limit(in_.tag_start, limits::tag_size, "bytes in one tag");
            open = c == '(' ? open + 1 : c == ')' ? open - 1 : open;
            if (open == 0 || (open == 1 && c == ',')) {
                terms_.add_operand(call, terms_.add_with(term_kind::literal, literal_form::bare,
                                                         in_.since(start)));
                start = in_.at + 1;
            }
        }
    }

    node_builder& nodes_;
    reader& in_;
    term_builder& terms_;
    bool trim_blocks_;
    std::string_view closer_;
};

} // namespace stubble::detail::syntax
