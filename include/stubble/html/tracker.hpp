#pragma once

#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/choosing/choice.hpp>
#include <stubble/html/choosing/united_choice.hpp>
#include <stubble/html/choosing/url_choice.hpp>
#include <stubble/html/reading/content.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/context_set.hpp>
#include <stubble/html/reading/known_names.hpp>
#include <stubble/html/reading/plain_markup.hpp>
#include <stubble/html/reading/tokenizer.hpp>
#include <stubble/html/text_ahead.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <string_view>

// Follows the readings through the texts, blocks and branches of a template.
namespace stubble::detail::html {

class tracker {
public:
    /// `notes` and `entries` have room for each node.
    constexpr tracker(const tracked_range& range, tracker_state& resumed, note* notes,
                      context_set* entries)
        : range_(range), nodes_(range.nodes), state_(resumed), here_(resumed.here), notes_(notes),
          entries_(entries) {}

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
    /// Work is counted in characters that are only skipped.
    static constexpr unsigned work_of_character = 64;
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
        if (current.kind == node_kind::slot_override) { // among the children of a component
            state_.node = current.end;
            return;
        }
        note& found = notes_[state_.node];
        if (is_plain_text() && !found.is_outside_text && current.kind == node_kind::value) {
            ++state_.node;
            return;
        }
        const syntax::tag_traits traits = syntax::traits_of(current.kind);
        if (!is_plain_text())
            note_start(found);
        if (found.is_outside_text &&
            (range_.notes_all_entries ? traits.may_include() : traits.includes())) {
            found.entry = found.entry != 0 ? found.entry : ++state_.entry_count;
            entries_[found.entry - 1].assign(here_);
            for (unsigned index = 0; index != here_.count; ++index)
                shorten_repeats(entries_[found.entry - 1].each[index].tree);
        }
        if (current.kind == node_kind::value)
            return visit_value(found);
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

    constexpr void note_start(note& found) const {
        found.is_outside_text = true;
        for (const context& here : here_) {
            found.is_in_url =
                found.is_in_url || (site_of(here).holder != url_holder::none && !is_in_query(here));
            found.is_watched = found.is_watched || found.is_in_url || here.at == state::comment ||
                               here.content.in >= language::script;
        }
    }

    constexpr void note_end(note& found) const {
        for (const context& here : here_)
            if (found.url_after.holder == url_holder::none && !is_in_query(here))
                found.url_after = site_of(here);
    }

    constexpr void visit_value(note& found) {
        const bool is_last = state_.node + 1 == range_.branch_end(state_);
        const std::string_view next =
            is_last ? "" : start_of_text(range_.source, nodes_[state_.node + 1]);
        // A value could make the rest of `data-` any attribute of a framework's.
        for (unsigned index = 0; range_.markup.count != 0 && index != here_.count; ++index)
            if (context& here = here_.each[index]; here.at == state::name &&
                                                   here.value_of == attribute::data &&
                                                   range_.markup.may_match(here.name))
                here.value_of = attribute::unknown;
        found.chosen = choose(here_, next);
        pass_value(here_, next);
        ++state_.node;
    }

    /// Is called before the character `c`, at `offset` in the current text, is read.
    constexpr void examine_attribute(char c, unsigned offset) {
        for (unsigned index = 0; index != here_.count; ++index) {
            context& here = here_.each[index];
            if (here.at == state::name && here.value_of <= attribute::data)
                here.value_of =
                    range_.markup.kind_of(here.name, c == '=' || is_html_space(c), here.value_of);
            // `http-equiv` may follow `content`.
            if (c == '=' && here.tag.in == element::meta && here.at != state::value &&
                !here.tag.may_refresh)
                look_for_refresh(here.tag,
                                 {range_.source, nodes_, state_.node, offset, range_.end});
        }
    }

    constexpr void read_text(const node& current) {
        const char* const text = range_.source + current.text.offset;
        const unsigned size = current.text.size;
        const bool has_escapes = current.has_escapes;
        context& first = here_.each[0];
        unsigned at = state_.offset;
        if (at == 0 && (!is_only_markup() || first.at >= state::before_value))
            note_start(notes_[state_.node]);
        for (; at != size && work_ < budget;
             ++at, work_ += work_of_character * here_.count * here_.count) {
            if (here_.count == 1 && is_in_plain_markup(first)) {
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
            if (text[at] == '=' || range_.markup.count != 0)
                examine_attribute(text[at], at);
            if (!read(here_, text[at]))
                return fail(context_error::unchecked_scheme, current.text.offset + at);
        }
        stop_in_text(at, size);
    }

    constexpr bool is_only_markup() const {
        return here_.count == 1 && here_.each[0].content.in == language::none;
    }

    /// Goes on to the next node, or remembers where this round has ended.
    constexpr void stop_in_text(unsigned at, unsigned size) {
        state_.offset = at != size ? at : 0;
        if (at != size)
            return;
        if (!is_only_markup() || here_.each[0].at != state::text)
            note_end(notes_[state_.node]);
        ++state_.node;
    }

    constexpr void join_ways(const tracked_block& block, context_set& ways,
                             const context_set& other) {
        const bool agree = are_alike(ways, other);
        join(ways, other, range_.markup);
        if (!agree || ways.overflowed)
            fail(context_error::branches_disagree, nodes_[block.node].tag_offset);
    }

    /// The body may run again from where it ended, so go round until nothing is new.
    constexpr bool goes_round(tracked_block& block) {
        if (is_subset(here_, block.round_entry))
            return false;
        context_set again;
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
        // A block helper may render either of its branches, any number of times.
        const bool is_helper = nodes_[block.node].kind == node_kind::block_helper;
        if ((traits.repeats() || is_helper) && goes_round(block))
            return;
        if (block.has_exit)
            join_ways(block, here_, block.exit);
        if (branch.body_end != nodes_[block.node].end) {
            block.exit.assign(here_);
            block.has_exit = true;
            block.branch = state_.node++;
            here_.assign(is_helper ? block.round_entry : block.entry);
            return;
        }
        if (traits.body == syntax::body_use::fallback) {
            state_.ends_elsewhere =
                state_.ends_elsewhere || ends_in_another_tag(block.entry, here_);
            pass_partial(block.entry);
        }
        if (is_helper || !syntax::is_last_resort(branch))
            join_ways(block, here_, block.entry);
        --state_.depth;
    }

    tracked_range range_;
    const node* nodes_;
    tracker_state& state_;
    context_set& here_;
    note* notes_;
    context_set* entries_;
    unsigned work_ = 0;
};

/// An included template, which began at the node `first`, must end where its includer takes it to.
constexpr void require_return(tracker_state& state, const context_set& entry, const node* nodes,
                              unsigned first, std::size_t source_size) {
    for (const context& reached : state.here)
        state.ends_elsewhere = state.ends_elsewhere || is_unexpected_end(entry, reached);
    if (!state.finished || returns_to(entry, state.here))
        return;
    state.found = context_error::does_not_return;
    state.error_offset =
        first != 0 ? nodes[first - 1].tag_offset : static_cast<unsigned>(source_size);
}

} // namespace stubble::detail::html
