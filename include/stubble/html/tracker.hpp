#pragma once

#include <stubble/html/choice.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/html/readings.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/html/united_choice.hpp>
#include <stubble/html/url_choice.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

// Follows the readings through the nodes of a template, and notes a treatment for each value.
namespace stubble::detail::html {

struct tracked_range {
    const char* source;

    const node* nodes;
    unsigned end;
};

class tracker {
public:
    /// `notes` and `entries` have room for each node.
    constexpr tracker(const tracked_range& range, tracker_state& resumed, note* notes,
                      readings* entries)
        : range_(range), nodes_(range.nodes), state_(resumed), here_(resumed.here), notes_(notes),
          entries_(entries) {}

    /// Does as much as one constant expression can afford.
    constexpr void run_round() {
        while (work_ < budget && !state_.done()) {
            work_ += work_of_node * here_.count * here_.count;
            if (state_.node != branch_end())
                visit(nodes_[state_.node]);
            else if (state_.depth != 0)
                end_branch(state_.blocks[state_.depth - 1]);
            else
                state_.finished = true;
        }
    }

private:
    // Counted in characters that are only skipped.
    static constexpr unsigned budget = 192 * 1024;
    static constexpr unsigned work_of_node = 512;
    static constexpr unsigned work_of_character = 64;
    static constexpr unsigned most_nodes_in_scheme = 8;

    constexpr unsigned branch_end() const {
        return state_.depth != 0 ? nodes_[state_.blocks[state_.depth - 1].branch].body_end
                                 : range_.end;
    }

    constexpr void fail(problem what, unsigned offset) {
        state_.found = what;
        state_.problem_offset = offset;
    }

    constexpr bool is_plain_text() const {
        const context& only = here_.each[0];
        return here_.count == 1 && only.at == state::text && only.tree.depth == 0 &&
               only.tree == tree_state{};
    }

    constexpr void visit(const node& current) {
        if (current.kind == node_kind::text)
            return read_text(current);
        note& found = notes_[state_.node];
        found.scheme_end = 0;
        found.absorbed = found.colon_follows = false;
        if (is_plain_text() && found.entry == 0 && current.kind == node_kind::value) {
            ++state_.node;
            return;
        }
        const syntax::tag_traits traits = syntax::traits_of(current.kind);
        if (traits.may_include() && (found.entry != 0 || !is_plain_text())) {
            found.entry = found.entry != 0 ? found.entry : ++state_.entry_count;
            entries_[found.entry - 1].assign(here_);
        }
        if (current.kind == node_kind::value)
            return visit_value();
        if (traits.body == syntax::body_use::overrides) {
            pass_partial(here_);
            state_.node = current.end;
            return;
        }
        tracked_block& block = state_.blocks[state_.depth++];
        block.node = block.branch = state_.node++;
        block.has_exit = false;
        block.entry.assign(here_);
        block.round_entry.assign(here_);
    }

    /// The text that is sure to follow the node `index`, less any that an escape changes.
    constexpr std::string_view text_after(unsigned index) const {
        if (index + 1 == branch_end() || nodes_[index + 1].kind != node_kind::text)
            return {};
        const node& text = nodes_[index + 1];
        const char* chars = range_.source + text.text.offset;
        unsigned size = text.text.size < 80 ? text.text.size : 80;
        if (text.has_escapes && size > 1 && chars[0] == '\\' && syntax::is_escapable(chars[1])) {
            ++chars;
            --size;
        }
        return {chars, size};
    }

    constexpr void treat_value(unsigned index) {
        note& found = notes_[index];
        const std::string_view next = text_after(index);
        found.chosen = choose(here_, next);
        for (const context& here : here_)
            if (here.value_of == attribute::content && found.chosen.how.at <= place::inert_script) {
                found.meta_quote = here.quote;
                state_.meta_value = state_.meta_value != 0 ? state_.meta_value : index + 1;
            }
        if (found.chosen.how.at == place::style_value || found.chosen.how.at == place::style_name)
            state_.style_value = index + 1;
        pass_value(here_, next);
    }

    constexpr void visit_value() {
        const unsigned first = state_.node;
        treat_value(first);
        ++state_.node;
        if (notes_[first].chosen.how.at == place::whole_url &&
            nodes_[first].escape != syntax::escaping::none)
            hold_scheme(first);
    }

    /// Across a block, a parenthesis may turn out to make a value the name of a function.
    constexpr void refuse_function_name() {
        for (const context& here : here_)
            if (here.content.style.is_word_unknown)
                notes_[state_.style_value - 1].chosen = refusal(hindrance::style);
    }

    /// `http-equiv` may follow `content`.
    constexpr void settle_meta(char next) {
        bool is_open = false;
        bool may_refresh = false;
        for (context here : here_) {
            if (next == '>')
                end_attribute(here);
            is_open = is_open || here.tag.in == element::meta;
            may_refresh = may_refresh || here.tag.may_refresh;
        }
        for (unsigned index = state_.meta_value - 1; may_refresh && index < state_.node; ++index)
            if (notes_[index].meta_quote != 0)
                notes_[index].chosen.how =
                    in_url(place::refresh, notes_[index].meta_quote, url_holder::refresh);
        state_.meta_value = is_open && !may_refresh ? state_.meta_value : 0;
    }

    constexpr void read_text(const node& current) {
        const char* const text = range_.source + current.text.offset;
        const unsigned size = current.text.size;
        const bool has_escapes = current.has_escapes;
        context& first = here_.each[0];
        unsigned at = state_.offset;
        if (at == 0 && (here_.count != 1 || first.content.in != language::none))
            begin_text(current);
        for (; at != size && work_ < budget;
             ++at, work_ += work_of_character * here_.count * here_.count) {
            if (const char stop = here_.count == 1 ? only_stop(first) : '\0'; stop != '\0') {
                const unsigned start = at;
                while (at + 1 != size && text[at] != stop)
                    ++at;
                work_ += at - start;
            } else if (has_escapes && text[at] == '\\' && at + 1 != size &&
                       syntax::is_escapable(text[at + 1])) {
                ++at;
            }
            if (state_.meta_value != 0)
                settle_meta(text[at]);
            if (state_.style_value != 0 && text[at] == '(')
                refuse_function_name();
            if (!read(here_, text[at]))
                return fail(problem::unchecked_scheme, current.text.offset + at);
        }
        state_.offset = at != size ? at : 0;
        state_.node += at != size ? 0 : 1;
    }

    /// As in `{{#a}}{{url}}{{/a}}{{^a}}https://...{{/a}}`, where the tracker cannot know that only
    /// one of them is written.
    constexpr void begin_text(const node& current) {
        note& found = notes_[state_.node];
        found.absorbed = false;
        for (unsigned index = 0; index != here_.count; ++index) {
            context& here = here_.each[index];
            url_state& url = here.content.url;
            if (!url.has_value || url.is_checked || url.part == url_part::start ||
                here.content.in_descriptor || scheme_stop(current) != ':')
                continue;
            url_state alone;
            for (unsigned at = current.text.offset; range_.source[at] != ':'; ++at)
                read_url(alone, range_.source[at]);
            if (!is_allowed_scheme(alone.name))
                continue;
            found.writes_scheme = true;
            found.chosen.how = in_url(place::url_continued, here.quote, holder_of(here));
            url = {};
        }
    }

    /// The first character of a text that cannot be part of a scheme, or 0.
    constexpr char scheme_stop(const node& text) {
        const char* const chars = range_.source + text.text.offset;
        const bool in_list = here_.each[0].value_of == attribute::srcset ||
                             here_.each[0].value_of == attribute::url_list;
        constexpr unsigned longest = 64;
        for (unsigned at = 0; at != text.text.size; ++at, work_ += work_of_character) {
            if (at == longest)
                return '?';
            if (!is_scheme_character(chars[at]) &&
                (in_list || static_cast<unsigned char>(chars[at]) > ' '))
                return chars[at];
        }
        return '\0';
    }

    /// Takes the siblings that share a scheme with the value at `first` as one.
    constexpr void hold_scheme(unsigned first) {
        unsigned end = first + 1;
        char stop = '\0';
        for (unsigned next = end;
             next != branch_end() && next - first < most_nodes_in_scheme && stop == '\0'; ++next) {
            if (nodes_[next].kind == node_kind::text)
                stop = scheme_stop(nodes_[next]);
            else if (nodes_[next].kind == node_kind::value &&
                     nodes_[next].escape != syntax::escaping::none)
                end = next + 1;
            else
                break;
        }

        const bool colon_follows = stop == ':';
        for (unsigned next = first + 1; next != end; ++next) {
            if (nodes_[next].kind == node_kind::value)
                treat_value(next);
            for (unsigned at = 0;
                 nodes_[next].kind == node_kind::text && at != nodes_[next].text.size; ++at)
                read(here_, range_.source[nodes_[next].text.offset + at]);
            notes_[next].absorbed = true;
            notes_[next].scheme_end = 0;
        }
        notes_[first].colon_follows = colon_follows;
        notes_[first].scheme_end = end != first + 1 || colon_follows ? end : 0;
        for (unsigned index = 0; colon_follows && index != here_.count; ++index)
            here_.each[index].content.url.is_checked = here_.each[index].content.url.has_value;
        state_.node = end;
    }

    constexpr void join_ways(const tracked_block& block, readings& ways, const readings& other) {
        const bool agree = are_alike(ways, other);
        join(ways, other);
        if (!agree || ways.overflowed)
            fail(problem::branches_disagree, nodes_[block.node].tag_offset);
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
            fail(problem::branches_disagree, nodes_[block.branch].tag_offset);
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
};

/// An included template, which began at the node `first`, must end where its includer takes it to.
constexpr void require_return(tracker_state& state, const readings& entry, const node* nodes,
                              unsigned first, std::size_t source_size) {
    if (!state.finished || returns_to(entry, state.here))
        return;
    state.found = problem::does_not_return;
    state.problem_offset =
        first != 0 ? nodes[first - 1].tag_offset : static_cast<unsigned>(source_size);
}

} // namespace stubble::detail::html
