#pragma once

#include <stubble/base/search.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/plain_markup.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/tokenizer.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/value_notes.hpp>
#include <stubble/model/lists/iterable.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tags.hpp>

#include <cstddef>

// Follows the readings through the texts, blocks and branches of a template.
namespace stubble::detail::html {

class tracker {
public:
    /// `notes` and `entries` have room for each node.
    constexpr tracker(const tracked_range& range, tracker_state& resumed, note* notes,
                      readings* entries)
        : range_(range), nodes_(range.nodes), state_(resumed), here_(resumed.here), notes_(notes),
          entries_(entries), values_(range, resumed, notes, work_) {}

    /// Does as much as one constant expression can afford.
    constexpr void run_round() {
        while (work_ < budget && !state_.done()) {
            work_ += work_of_node * here_.count * here_.count;
            if (state_.node != range_.branch_end(state_))
                visit(nodes_[state_.node]);
            else if (state_.depth != 0)
                end_branch(range_.blocks[state_.depth - 1]);
            else
                state_.finished = true;
        }
    }

private:
    static constexpr unsigned budget = 192 * 1024;
    static constexpr unsigned work_of_node = 512;
    static constexpr unsigned work_of_plain_markup = 6;
    static constexpr unsigned window = 4096;

    constexpr void fail(context_error what, unsigned offset) {
        state_.found = what;
        state_.error_offset = offset;
    }

    constexpr bool is_plain_text() const {
        const context& only = here_.each[0];
        return here_.count == 1 && only.at == state::text && only.tree.is_plain();
    }

    constexpr void visit(const node& current) {
        if (current.kind == node_kind::text)
            return read_text(current);
        note& found = notes_[state_.node];
        found.scheme_end = 0;
        found.absorbed = found.colon_follows = false;
        if (is_plain_text() && !found.is_outside_text && current.kind == node_kind::value) {
            ++state_.node;
            return;
        }
        const syntax::tag_traits traits = syntax::traits_of(current.kind);
        found.is_outside_text = found.is_outside_text || !is_plain_text();
        if (found.is_outside_text &&
            (range_.notes_all_entries ? traits.may_include() : traits.includes())) {
            found.entry = found.entry != 0 ? found.entry : ++state_.entry_count;
            entries_[found.entry - 1].assign(here_);
        }
        if (current.kind == node_kind::value)
            return values_.visit_value();
        if (traits.body == syntax::body_use::overrides) {
            pass_partial(here_);
            state_.node = current.end;
            return;
        }
        tracked_block& block = range_.blocks[state_.depth++];
        block.node = block.branch = state_.node++;
        block.has_exit = false;
        block.entry.assign(here_);
        block.round_entry.assign(here_);
    }

    constexpr void read_text(const node& current) {
        const char* const text = range_.source + current.text.offset;
        const unsigned size = current.text.size;
        const bool has_escapes = current.has_escapes;
        context& first = here_.each[0];
        unsigned at = state_.offset;
        if (at == 0 && (here_.count != 1 || first.content.in != language::none))
            values_.begin_text(current);
        for (; at != size && work_ < budget;
             ++at, work_ += work_of_character * here_.count * here_.count) {
            if (here_.count == 1 && state_.meta_value == 0 && is_in_plain_markup(first)) {
                const unsigned start = at;
                at = skip_plain_markup(first, text, at, size - at > window ? at + window : size);
                work_ += (at - start) * work_of_plain_markup;
                if (at == size)
                    break;
            }
            if (const char stop = here_.count == 1 ? only_stop(first) : '\0'; stop != '\0') {
                const unsigned start = at;
                at = index_of(stop, text, at, size - 1);
                work_ += at - start;
            } else if (has_escapes && text[at] == '\\' && at + 1 != size &&
                       syntax::is_escapable(text[at + 1])) {
                ++at;
            }
            if (state_.meta_value != 0)
                values_.settle_meta(text[at]);
            if (state_.style_value != 0 && text[at] == '(')
                values_.refuse_function_name();
            if (!read(here_, text[at]))
                return fail(context_error::unchecked_scheme, current.text.offset + at);
        }
        state_.offset = at != size ? at : 0;
        state_.node += at != size ? 0 : 1;
    }

    constexpr void join_ways(const tracked_block& block, readings& ways, const readings& other) {
        const bool agree = are_alike(ways, other);
        join(ways, other);
        if (!agree || ways.overflowed)
            fail(context_error::branches_disagree, nodes_[block.node].tag_offset);
    }

    /// The body may run again from where it ended, so go round until nothing is new.
    constexpr bool goes_round(tracked_block& block) {
        if (is_subset(here_, block.round_entry))
            return false;
        readings again;
        again.assign(block.round_entry);
        join_ways(block, again, here_);
        if (is_subset(again, block.round_entry))
            return false;
        if (++state_.repeats > 4 * syntax::limits::tags)
            fail(context_error::branches_disagree, nodes_[block.branch].tag_offset);
        block.round_entry.assign(again);
        here_.assign(again);
        state_.node = block.branch + 1;
        return true;
    }

    constexpr void end_branch(tracked_block& block) {
        const node& branch = nodes_[block.branch];
        const syntax::tag_traits traits = syntax::traits_of(branch.kind);
        if (traits.repeats() && goes_round(block))
            return;
        if (block.has_exit)
            join_ways(block, here_, block.exit);
        if (branch.body_end != nodes_[block.node].end) {
            block.exit.assign(here_);
            block.has_exit = true;
            block.branch = state_.node++;
            here_.assign(block.entry);
            return;
        }
        if (traits.body == syntax::body_use::fallback)
            pass_partial(block.entry);
        if (branch.kind != node_kind::otherwise || branch.expression != 0)
            join_ways(block, here_, block.entry);
        --state_.depth;
    }

    tracked_range range_;
    const node* nodes_;
    tracker_state& state_;
    readings& here_;
    note* notes_;
    readings* entries_;
    unsigned work_ = 0;
    value_notes values_;
};

/// An included template, which began at the node `first`, must end where its includer takes it to.
constexpr void require_return(tracker_state& state, const readings& entry, const node* nodes,
                              unsigned first, std::size_t source_size) {
    if (!state.finished || returns_to(entry, state.here))
        return;
    state.found = context_error::does_not_return;
    state.error_offset =
        first != 0 ? nodes[first - 1].tag_offset : static_cast<unsigned>(source_size);
}

} // namespace stubble::detail::html
