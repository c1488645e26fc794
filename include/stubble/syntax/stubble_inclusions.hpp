#pragma once

// Stubble's partials, layouts, components and slots. Each function is called once its sigil is
// read.

#include <stubble/base/diagnostic.hpp>
#include <stubble/base/search.hpp>
#include <stubble/syntax/indented_tags.hpp>
#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/stubble_expression.hpp>
#include <stubble/syntax/stubble_tags.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::syntax {

class stubble_inclusions {
public:
    constexpr stubble_inclusions(node_builder& nodes, stubble_tags& tag,
                                 stubble_expression_reader& expressions)
        : nodes_(nodes), in_(nodes.in), tag_(tag), expressions_(expressions), indented_(nodes) {}

    /// Is called before any tag is read. Between `{{< name}}` and its end, only slots are printed.
    constexpr void check_layout_content() {
        const node* const block = nodes_.enclosing();
        if (block == nullptr || block->kind != node_kind::layout)
            return;
        const unsigned text = in_.space_end(in_.state.text_start);
        const unsigned inside = in_.at + static_cast<unsigned>(in_.opener().size());
        const unsigned sigil = in_.space_end(inside + (in_.has_at(inside, "~") ? 1 : 0));
        if (text < in_.tag_start || (sigil != in_.size && !contains("+/!", in_.text[sigil])))
            in_.fail(error_code::outside_slot, text,
                     "this stands inside the layout # but in none of its slots, so it would never "
                     "be printed; put it between `{{+slot}}` and `{{/slot}}`",
                     {in_.view(block->text)});
    }

    constexpr void read_partial() {
        const slice name = read_name_of("the name of a partial");
        const term_id subject = read_subject();
        if (is_indented())
            return indented_.add_partial(node_kind::partial, name, subject);
        tag_.end_text(false);
        nodes_.add(node_kind::partial, name, subject);
    }

    /// `kind` is `layout` or `component`.
    constexpr void read_layout(node_kind kind) {
        const bool is_component = kind == node_kind::component;
        const slice name =
            read_name_of(is_component ? "the name of a component" : "the name of a layout");
        const term_id subject = read_subject();
        if (!is_indented())
            tag_.end_text(in_.settings().trim_blocks);
        if (is_indented())
            indented_.open_layout(kind, name, subject);
        else
            nodes_.open(kind, name, subject);
        in_.state.demanded.has_components = in_.state.demanded.has_components || is_component;
        if (is_component)
            start_override();
    }

    constexpr void read_slot() {
        const slice name = read_name_of("the name of a slot");
        tag_.end();
        // Within a component tag, `content` is the slot of the template that calls it.
        const bool fills =
            nodes_.is_directly_in(node_kind::layout) ||
            (nodes_.is_directly_in(node_kind::component) && in_.view(name) != content_slot);
        if (fills && nodes_.has_override(name))
            in_.fail(error_code::outside_slot, name.offset,
                     "the slot # is filled twice, and only the first would be printed",
                     {in_.view(name)});
        if (is_indented() && !fills)
            return indented_.open_slot(name);
        is_indented() ? indented_.end_text_before_tag() : tag_.end_text(in_.settings().trim_blocks);
        nodes_.open(fills ? node_kind::slot_override : node_kind::slot, name, 0);
        if (fills)
            start_override();
    }

    /// `{{@super}}` is parsed as an empty slot. It is later filled with the content that the
    /// override replaces.
    constexpr void read_super(slice name) {
        unsigned level = 0;
        while (nodes_.enclosing(level) != nullptr && !fills_slot(*nodes_.enclosing(level)))
            ++level;
        if (nodes_.enclosing(level) == nullptr)
            in_.fail(error_code::outside_slot, name.offset,
                     "`@super` stands outside any slot that a layout or component tag fills");
        tag_.end();
        if (is_indented())
            return indented_.add_partial(node_kind::slot, name, 0);
        tag_.end_text(false);
        nodes_.add(node_kind::slot, name, 0);
    }

    constexpr void read_close(node& block) {
        const slice name = read_name_of("a name");
        tag_.end();
        const bool is_alone =
            nodes_.line_start_before(in_.tag_start) != node_builder::none || block.begins_line;
        const unsigned next_line = nodes_.next_line_after(in_.at);
        if (is_indented() && fills_slot(block))
            indented_.end_text_before_tag();
        if (is_indented() && traits_of(block.kind).names_template())
            indented_.end_layout(block);
        else if (!is_indented() || block.kind != node_kind::slot_override)
            tag_.end_text(in_.settings().trim_blocks || is_indented());
        else if ((is_alone || nodes_.line_start_before(block.tag_offset) != node_builder::none) &&
                 next_line != node_builder::none)
            nodes_.start_text(next_line);
        nodes_.close(in_.view(block.text) == in_.view(name));
    }

private:
    /// The children of a component tag fill its slot `content`.
    static constexpr bool fills_slot(const node& block) {
        return block.kind == node_kind::slot_override || block.kind == node_kind::component;
    }

    constexpr bool is_indented() const {
        return in_.settings().indent_partials && !tag_.trims() && !in_.failed();
    }

    constexpr slice read_name_of(std::string_view what) {
        in_.skip_space();
        const bool quoted = in_.peek() == '"' || in_.peek() == '\'';
        const slice name = quoted ? nodes_.terms.read_quoted() : expressions_.read_word();
        if (name.size == 0)
            in_.fail_expecting(what, "}}");
        return name;
    }

    constexpr term_id read_subject() {
        const bool has_subject =
            !in_.failed() && expressions_.starts_operand(in_.space_end(in_.at));
        return tag_.end_after(has_subject ? expressions_.read_scope() : 0, has_subject);
    }

    /// Even without indentation of its own, a Mustache layout passes on the blanks before its slot.
    constexpr void start_override() {
        is_indented() ? indented_.start_override()
                      : nodes_.start_text(in_.state.text_start, line_start::always);
    }

    node_builder& nodes_;
    reader& in_;
    stubble_tags& tag_;
    stubble_expression_reader& expressions_;
    indented_tags indented_;
};

} // namespace stubble::detail::syntax
