#pragma once

#include <stubble/base/numeral.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/term_builder.hpp>

#include <string_view>

namespace stubble::detail::syntax {

/// Reads the name or transform that fills a Mustache tag, up to `end`.
class mustache_expression_reader {
public:
    constexpr mustache_expression_reader(reader& source, term_builder& terms, unsigned end)
        : in_(source), terms_(terms), end_(end) {}

    constexpr term_id read() {
        const term_id result = read_operand(0);
        if (next() != '\0' || in_.at < end_)
            fail_expecting("the end of the tag");
        return result;
    }

private:
    /// The next character of the tag that is not white space.
    constexpr char next() {
        in_.skip_space();
        return in_.at < end_ ? in_.text[in_.at] : '\0';
    }

    constexpr void fail_expecting(std::string_view wanted) {
        const unsigned start = in_.at < end_ ? in_.at : end_;
        in_.fail(error_code::unexpected_token, start,
                 start == end_ ? "expected % before the tag ends" : "expected %, found #",
                 {wanted, in_.view({start, end_ - start})});
    }

    constexpr term_id read_operand(unsigned depth) {
        terms_.check_depth(depth, in_.at);
        const char first = next();
        if (in_.failed())
            return 0;
        // Literals exist only between parentheses: elsewhere Mustache allows any name.
        if (depth != 0 && (first == '"' || first == '\'')) {
            const term_id literal = terms_.read_string();
            if (in_.at > end_)
                fail_expecting("a closing quote");
            return literal;
        }
        const slice word = in_.take_word(depth != 0 ? "()," : "()", end_);
        const std::string_view text = in_.view(word);
        if (word.size == 0)
            fail_expecting("a name");
        if (next() == '(')
            return read_transform(word, depth);
        if (depth != 0 && classify_numeral(text) != numeral_form::none)
            return terms_.add_number(word);
        if (depth != 0 && (text == "true" || text == "false"))
            return terms_.add_with(term_kind::boolean, first == 't', word);
        if (text == ".")
            return terms_.add_current(word);
        return add_path(word, first == '.');
    }

    constexpr term_id add_path(slice word, bool is_local) {
        const std::string_view text = in_.view(word);
        if (text.starts_with('-')) // JMustache's `-first`, `-index` and `-last`
            in_.state.demanded =
                in_.state.demanded |
                demands{0, text == "-last" ? loop_knowledge::last : loop_knowledge::index, true};
        const term_id path = is_local
                                 ? terms_.add_path(word, word.offset + 1, 0, term_kind::name)
                                 : terms_.add_path(word, word.offset, 0, term_kind::outward_name);
        if (terms_[path].kind == term_kind::member && text.ends_with(".length"))
            terms_[path].kind = term_kind::length;
        return path;
    }

    constexpr term_id read_transform(slice name, unsigned depth) {
        ++in_.at;
        if (next() == ')') {
            ++in_.at;
            return add_call_without_operands(name);
        }
        const term_id call = terms_.add(term_kind::call, name);
        terms_.add_operand(call, read_operand(depth + 1));
        while (!in_.failed() && next() == ',') {
            ++in_.at;
            terms_.add_operand(call, read_operand(depth + 1));
        }
        if (next() == ')')
            ++in_.at;
        else
            fail_expecting("`)`");
        return call;
    }

    constexpr term_id add_call_without_operands(slice name) {
        using enum loop_variable;
        const term_id found = terms_.add_if_known(
            {{"first", first}, {"last", last}, {"index", index}, {"odd", odd}, {"even", even}},
            in_.view(name), in_.since(name.offset));
        return found != 0 ? found : terms_.add(term_kind::call, name);
    }

    reader& in_;
    term_builder& terms_;
    unsigned end_;
};

} // namespace stubble::detail::syntax
