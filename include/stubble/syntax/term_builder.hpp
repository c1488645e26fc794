#pragma once

#include <stubble/base/numeral.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/tree.hpp>

#include <initializer_list>
#include <string_view>

namespace stubble::detail::syntax {

/// Makes the terms of expressions. After an error, any function may return 0.
class term_builder {
public:
    constexpr term_builder(reader& source, term* terms) : in_(source), terms_(terms) {}

    constexpr void begin_tag() { first_ = in_.state.term_count + 1; }
    constexpr term_id first_of_tag() const { return first_; }

    constexpr term_id add(term_kind kind, slice text, term_id operand = 0) {
        if (in_.state.term_count + 1 - first_ == limits::terms_in_tag)
            in_.fail_limit(text.offset, limits::terms_in_tag, "names and values in one tag");
        if (in_.failed())
            return 0;
        if (kind == term_kind::outward_name)
            in_.state.demanded.has_outward_names = true;
        if (kind == term_kind::root)
            in_.state.demanded.has_root = true;
        const term_id id = ++in_.state.term_count;
        terms_[id] = {kind, 0, 0, 0, text, 0, 0};
        add_operand(id, operand);
        return id;
    }

    template <class Detail>
    constexpr term_id add_with(term_kind kind, Detail detail, slice text, term_id operand = 0) {
        const term_id id = add(kind, text, operand);
        terms_[id].detail = static_cast<unsigned char>(detail);
        return id;
    }

    constexpr void add_operand(term_id owner, term_id operand) {
        if (owner == 0 || operand == 0)
            return;
        term_id* link = &terms_[owner].first_operand;
        while (*link != 0)
            link = &terms_[*link].next;
        *link = operand;
        if (terms_[operand].height >= terms_[owner].height)
            terms_[owner].height = static_cast<unsigned char>(terms_[operand].height + 1);
        check_depth(terms_[owner].height, terms_[owner].text.offset);
    }

    constexpr void check_depth(unsigned depth, unsigned offset) {
        if (depth > limits::nesting)
            in_.fail_limit(offset, limits::nesting, "levels in one expression");
    }

    /// `expression`; or, if that had an error which the reader tolerates, a term in its place.
    constexpr term_id unless_invalid(term_id expression) {
        if (!in_.tolerate())
            return expression;
        in_.state.term_count = first_ - 1;
        return add(term_kind::invalid, {in_.tag_start, 0});
    }

    /// The value of the scope `levels` out.
    constexpr term_id add_current(slice text, unsigned levels = 0) {
        return reach_out(add(term_kind::current, text), levels);
    }

    constexpr term_id add_loop_variable(loop_variable variable, slice text, unsigned levels = 0) {
        in_.state.demanded = in_.state.demanded | demands{0, knowledge_for(variable), true};
        return reach_out(add_with(term_kind::loop_variable, variable, text), levels);
    }

    struct spelled_variable {
        std::string_view spelling;
        loop_variable variable;
    };

    /// The one of `known` that is spelled as `word`; 0 if none is.
    constexpr term_id add_if_known(std::initializer_list<spelled_variable> known,
                                   std::string_view word, slice text, unsigned levels = 0) {
        for (const spelled_variable& one : known)
            if (one.spelling == word)
                return add_loop_variable(one.variable, text, levels);
        return 0;
    }

    /// Adds the dotted names of `path`, from `from` on, as members of `base`. Without a base, the
    /// first name is a term of `first_kind`.
    constexpr term_id add_path(slice path, unsigned from, term_id base, term_kind first_kind) {
        const unsigned end = path.offset + path.size;
        for (; from <= end && !in_.failed(); ++from) {
            const unsigned start = from;
            while (from != end && in_.text[from] != '.')
                ++from;
            if (from == start)
                in_.fail(error_code::invalid_name, path.offset,
                         "# is not a valid path: a dot must stand between two names",
                         {in_.view(path)});
            base = add(base != 0 ? term_kind::member : first_kind, {start, from - start}, base);
        }
        return base;
    }

    constexpr term& operator[](term_id id) const { return terms_[id]; }

    constexpr term_id add_number(slice word) {
        if (classify_numeral(in_.view(word)) == numeral_form::none)
            in_.fail(error_code::invalid_number, word.offset,
                     "# is not a valid number: write it as in 12, -3 or 0.5, within 64 bits",
                     {in_.view(word)});
        return add_with(term_kind::literal, literal_form::number, word);
    }

    /// Reads a string in either quote, and returns what stands between the quotes.
    constexpr slice read_quoted() {
        const unsigned open = in_.at++;
        const char* const text = in_.text;
        const unsigned limit =
            in_.size < open + limits::tag_size ? in_.size : open + limits::tag_size;
        unsigned at = in_.at;
        while (at < limit && text[at] != text[open])
            at += text[at] == '\\' ? 2 : 1;
        if (at >= limit) {
            const slice word = in_.take_word("}");
            in_.fail(error_code::unclosed_string, open, "the string # has no closing quote",
                     {in_.view({open, word.size + 1})});
            return {};
        }
        in_.at = at + 1;
        return {open + 1, at - open - 1};
    }

    constexpr term_id read_string() {
        return add_with(term_kind::literal, literal_form::quoted, read_quoted());
    }

private:
    constexpr term_id reach_out(term_id id, unsigned levels) {
        check_depth(levels, terms_[id].text.offset);
        terms_[id].levels = static_cast<unsigned char>(levels);
        in_.state.demanded = in_.state.demanded | demands{levels};
        return id;
    }

    reader& in_;
    term* terms_;
    term_id first_ = 1;
};

} // namespace stubble::detail::syntax
