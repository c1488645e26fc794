#pragma once

// Tags that pass the indentation of their line on to what they include, as Mustache's specification
// has it. Stubble does the same under `indent_partials`. Each function is called once its tag is
// read.

#include <stubble/syntax/node_builder.hpp>
#include <stubble/syntax/reader.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

namespace stubble::detail::syntax {

class indented_tags {
public:
    constexpr explicit indented_tags(node_builder& nodes) : nodes_(nodes), in_(nodes.in) {}

    constexpr void add_partial(node_kind kind, slice name, term_id expression) {
        const bool alone = nodes_.end_tag({true});
        node& added = nodes_.add(kind, name, expression);
        added.begins_line = alone;
        if (alone)
            added.indentation = nodes_.indentation(in_.blanks_start(in_.tag_start), in_.tag_start);
    }

    /// Only the closing tag shows whether a layout tag stands alone. So the blanks before it get a
    /// node of their own, which `end_layout` may empty.
    constexpr void open_layout(node_kind kind, slice name, term_id expression) {
        const unsigned line = nodes_.line_start_before(in_.tag_start);
        if (line != none) {
            nodes_.end_text(line, false);
            nodes_.keep_texts_apart();
            nodes_.start_text(line);
        }
        nodes_.end_tag({});
        node& added = nodes_.open(kind, name, expression);
        added.begins_line = line != none;
        if (line != none)
            added.indentation = nodes_.indentation(line, in_.tag_start);
    }

    constexpr void end_layout(node& layout) {
        const unsigned next_line = layout.begins_line ? nodes_.next_line_after(in_.at) : none;
        nodes_.end_tag({});
        layout.begins_line = next_line != none;
        if (layout.begins_line) {
            node& blanks = *(&layout - 1);
            blanks.text.size = 0;
            blanks.indent_before = blanks.indent_after = false;
            nodes_.start_text(next_line);
        }
    }

    constexpr void open_slot(slice name) {
        const unsigned line = nodes_.line_start_before(in_.tag_start);
        const unsigned next_line = nodes_.next_line_after(in_.at);
        const bool alone = line != none && next_line != none;
        end_text_before_tag();
        node& added = nodes_.open(node_kind::slot, name, 0);
        added.begins_line = line != none;
        added.stands_alone = alone;
        if (alone) {
            added.indentation = nodes_.indentation(next_line, in_.blanks_end(next_line));
        } else if (line != none) {
            // The blanks go to the default content; an override gets them as its indentation.
            added.indentation = nodes_.indentation(line, in_.tag_start);
            nodes_.start_text(line);
            nodes_.end_text(in_.tag_start, true);
        }
        nodes_.start_text(alone ? next_line : in_.at);
    }

    /// An override gives up the indentation of its first line, to take on that of its slot.
    constexpr void start_override() {
        const unsigned next_line = nodes_.next_line_after(in_.at);
        if (next_line == none)
            return nodes_.start_text(in_.at, line_start::always);
        in_.state.dedent = in_.blanks_end(next_line) - next_line;
        nodes_.start_text(next_line);
    }

    /// Leaves out the blanks before a tag that begins its line.
    constexpr void end_text_before_tag() {
        const unsigned line = nodes_.line_start_before(in_.tag_start);
        nodes_.end_text(line != none ? line : in_.tag_start, false);
        nodes_.start_text(in_.at);
    }

private:
    static constexpr unsigned none = node_builder::none;

    node_builder& nodes_;
    reader& in_;
};

} // namespace stubble::detail::syntax
