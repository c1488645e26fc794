#pragma once

#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/stubble_expression.hpp>
#include <stubble/syntax/stubble_hints.hpp>

#include <string_view>

namespace stubble::detail::syntax {

/// Stubble's front end.
class stubble_parser {
public:
    constexpr stubble_parser(node_builder& nodes, bool trim_blocks)
        : nodes_(nodes), in_(nodes.in), expressions_(nodes.in, nodes.terms),
          trim_blocks_(trim_blocks) {}

    /// Whether a tag begins before `limit`. Leaves `at` on it, or where the search must go on.
    constexpr bool find_tag(unsigned& at, unsigned limit) const {
        for (; (at = in_.find("{{", at, limit)) != limit; ++at) {
            unsigned run = at;
            while (run != in_.state.text_start && in_.text[run - 1] == '\\')
                --run;
            if ((at - run) % 2 == 0) // an odd number of backslashes escapes the brace
                break;
        }
        return at < limit;
    }

    constexpr void read_tag() {
        if (is_in_layout())
            check_layout_content();
        if (in_.failed())
            return;
        read_any_tag();
        if (in_.failed())
            explain_failure();
    }

private:
    constexpr void read_any_tag() {
        in_.at += 2;
        trims_left_ = in_.take('~');
        if (in_.take('{')) {
            trims_left_ = in_.take('~') || trims_left_;
            nodes_.count_tag();
            return read_value(true);
        }
        in_.skip_space();
        if (in_.take('/'))
            return read_close();
        nodes_.count_tag();
        if (in_.take('!'))
            read_comment();
        else if (in_.take('#'))
            read_open();
        else if (in_.take('>'))
            read_partial(false);
        else if (in_.take('<'))
            read_partial(true);
        else if (in_.take('+'))
            read_slot();
        else
            read_value(false);
    }

    constexpr void explain_failure() {
        constexpr unsigned longest = 120;
        const unsigned start = in_.tag_start + 2;
        const unsigned end = in_.find("}}", start, in_.size);
        const error_code code = in_.state.error.code;
        if (end == in_.size ||
            (code != error_code::unexpected_token && code != error_code::invalid_name &&
             code != error_code::unclosed_tag))
            return;
        message_writer message(in_.state.error);
        add_hint(message,
                 in_.view({start, end - start < longest ? in_.space_start(end, start) - start : 1}),
                 in_.failed_at >= start ? in_.failed_at - start : longest,
                 in_.has_at(end, "}}}") || in_.has_at(end - 2, "}~}}"));
        in_.state.error = message.finish(code);
    }

    constexpr bool is_in_layout() {
        const node* const block = nodes_.enclosing();
        return block != nullptr && block->kind == node_kind::partial;
    }

    /// Between `{{< name}}` and its end, only slots are printed.
    constexpr void check_layout_content() {
        const unsigned text = in_.space_end(in_.state.text_start);
        const unsigned sigil = in_.space_end(in_.at + (in_.peek(2) == '~' ? 3 : 2));
        if (text < in_.tag_start || (sigil != in_.size && !contains("+/!", in_.text[sigil])))
            in_.fail(error_code::outside_slot, text,
                     "this stands inside the layout # but in none of its slots, so it would never "
                     "be printed; put it between `{{+slot}}` and `{{/slot}}`",
                     {in_.view(nodes_.enclosing()->text)});
    }

    /// The name of a partial, a layout or a slot.
    constexpr slice read_name_of(std::string_view what) {
        in_.skip_space();
        const bool quoted = in_.peek() == '"' || in_.peek() == '\'';
        const slice name = quoted ? nodes_.terms.read_quoted() : expressions_.read_word();
        if (name.size == 0)
            in_.fail_expecting(what, "}}");
        return name;
    }

    constexpr void read_slot() {
        const slice name = read_name_of("the name of a slot");
        const bool fills = is_in_layout();
        if (fills && nodes_.has_slot(name))
            in_.fail(error_code::outside_slot, name.offset,
                     "the slot # is filled twice, and only the first would be printed",
                     {in_.view(name)});
        end_tag(true);
        nodes_.open(node_kind::slot, name, 0);
        // A Mustache layout passes on the blanks before its slot.
        if (fills)
            nodes_.start_text(in_.state.text_start, line_start::always);
    }
    constexpr void end_tag(bool is_block, bool triple = false) {
        in_.skip_space();
        const unsigned start = in_.at;
        bool trims_right = in_.take('~');
        const bool has_third = triple && in_.take('}');
        trims_right = trims_right || (triple && in_.take('~'));
        if (has_third != triple || !in_.take("}}")) {
            in_.at = start;
            return in_.fail_expecting("the end of the tag", triple ? "}}}" : "}}");
        }
        nodes_.end_tag({is_block && trim_blocks_, trims_left_, trims_right});
    }

    constexpr void read_comment() {
        const bool dashed = in_.take("--");
        const unsigned start = in_.at;
        for (unsigned from = start;; ++from) {
            from = in_.find("}}", from, in_.size);
            if (from == in_.size)
                return in_.fail(error_code::unclosed_comment, in_.tag_start,
                                "the comment is never closed; add #", {dashed ? "--}}" : "}}"});
            in_.at = from != start && in_.text[from - 1] == '~' ? from - 1 : from;
            if (!dashed || in_.has_at(in_.at - 2, "--"))
                return end_tag(true);
        }
    }

    constexpr void read_value(bool triple) {
        in_.skip_space();
        if (in_.has_at(in_.at, "}}") || in_.has_at(in_.at, "~}}"))
            return in_.fail(error_code::empty_tag, in_.tag_start, "the tag is empty");
        const bool is_call = in_.take('$');
        const slice word = is_call ? expressions_.read_helper_name() : expressions_.read_word();
        if (!is_call && !triple && (in_.view(word) == "else" || in_.view(word) == "elseif"))
            return read_else(word);
        const term_id value = is_call ? expressions_.read_call(word) : expressions_.add_path(word);
        end_tag(false, triple);
        nodes_.add(node_kind::value, word, value).escape =
            triple ? escaping::none : escaping::inherited;
    }

    constexpr void read_open() {
        const slice name = expressions_.read_helper_name();
        const std::string_view word = in_.view(name);
        const node_kind kind = word == "if"     ? node_kind::conditional
                               : word == "each" ? node_kind::each
                               : word == "with" ? node_kind::with
                                                : node_kind::block_helper;
        const term_id subject = kind == node_kind::conditional    ? expressions_.read_condition()
                                : kind == node_kind::block_helper ? expressions_.read_call(name)
                                : kind == node_kind::with         ? expressions_.read_scope()
                                                                  : expressions_.read_operand();
        end_tag(true);
        nodes_.open(kind, name, subject);
    }

    constexpr void read_else(slice keyword) {
        bool has_condition = in_.view(keyword) == "elseif";
        if (!has_condition) {
            const unsigned start = in_.at;
            has_condition = in_.view(expressions_.read_word()) == "if";
            in_.at = has_condition ? in_.at : start;
        }
        const term_id condition = has_condition ? expressions_.read_condition() : 0;
        end_tag(true);

        const node* const block = nodes_.enclosing();
        const std::string_view tag = in_.view(in_.since(in_.tag_start));
        if (block != nullptr && block->kind == node_kind::block_helper &&
            in_.view(block->text) == "unless")
            return in_.fail(error_code::misplaced_else, in_.tag_start,
                            "# cannot stand inside #unless; write `{{#if !condition}}`", {tag});
        if (block == nullptr || block->kind >= node_kind::block_helper ||
            (has_condition && block->kind != node_kind::conditional))
            return in_.fail(error_code::misplaced_else, in_.tag_start,
                            "# must stand directly inside %",
                            {tag, has_condition ? "#if" : "#if, #each or #with"});
        if (nodes_.current_branch().expression == 0)
            return in_.fail(error_code::misplaced_else, in_.tag_start,
                            "# follows an `else`, which must be the last branch", {tag});
        nodes_.add_branch(keyword, condition);
    }

    constexpr void read_close() {
        const node* const block = nodes_.enclosing();
        const slice name = block != nullptr && traits_of(block->kind).includes()
                               ? read_name_of("a name")
                               : expressions_.read_helper_name();
        end_tag(true);
        nodes_.close(block != nullptr && in_.view(block->text) == in_.view(name));
    }

    constexpr void read_partial(bool is_layout) {
        const slice name =
            read_name_of(is_layout ? "the name of a layout" : "the name of a partial");
        if (in_.failed())
            return;
        const term_id subject =
            expressions_.starts_operand(in_.space_end(in_.at)) ? expressions_.read_scope() : 0;
        end_tag(is_layout);
        if (is_layout)
            nodes_.open(node_kind::partial, name, subject);
        else
            nodes_.add(node_kind::partial, name, subject);
    }

    node_builder& nodes_;
    reader& in_;
    stubble_expression_reader expressions_;
    bool trim_blocks_;
    bool trims_left_ = false;
};

} // namespace stubble::detail::syntax
