#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/html/context.hpp>
#include <stubble/html/tokenizer.hpp>
#include <stubble/html/transitions.hpp>
#include <stubble/syntax/text.hpp>
#include <stubble/syntax/tree.hpp>

// Follows the HTML context through the nodes of a template, and notes it for each tag.
namespace stubble::detail::html {

using syntax::node;
using syntax::node_kind;

/// What the tracker found out about one node.
struct note {
    context before;
    /// For a value that begins a URL whose scheme goes on in its next siblings: the node after the
    /// last value among them, and whether the text from there on holds the scheme's colon.
    unsigned scheme_end = 0;
    bool colon_follows = false;
    /// One of those siblings, which the first one renders.
    bool absorbed = false;
};

enum class problem : unsigned char { none, branches_disagree, unchecked_scheme, does_not_return };

struct tracked_block {
    unsigned node = 0;
    unsigned branch = 0;
    context entry;
    /// Where a round of a loop may begin.
    context round_entry;
    context exit;
    bool has_exit = false;
};

/// All that the tracker remembers, so that it can stop and resume.
struct tracker_state {
    context here;
    unsigned node = 0;
    /// Into the text of `node`.
    unsigned offset = 0;
    tracked_block blocks[syntax::limits::nesting] = {};
    unsigned depth = 0;
    unsigned repeats = 0;
    bool finished = false;

    problem found{};
    unsigned problem_offset = 0;

    constexpr bool done() const { return finished || found != problem::none; }
};

struct tracked_range {
    const char* source;
    dialect language;
    const node* nodes;
    unsigned end;
};

class tracker {
public:
    constexpr tracker(const tracked_range& range, tracker_state& resumed, note* notes)
        : range_(range), nodes_(range.nodes), state_(resumed), here_(resumed.here), notes_(notes) {}

    /// Does as much as one constant expression can afford.
    constexpr void run_round() {
        while (work_ < budget && !state_.done()) {
            work_ += work_of_node;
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
    static constexpr unsigned budget = 256 * 1024;
    static constexpr unsigned work_of_node = 256;
    static constexpr unsigned work_of_character = 48;
    static constexpr unsigned most_nodes_in_scheme = 8;

    constexpr unsigned branch_end() const {
        return state_.depth != 0 ? nodes_[state_.blocks[state_.depth - 1].branch].body_end
                                 : range_.end;
    }

    constexpr void fail(problem what, unsigned offset) {
        state_.found = what;
        state_.problem_offset = offset;
    }

    constexpr void visit(const node& current) {
        if (current.kind == node_kind::text)
            return read_text(current);
        notes_[state_.node] = {here_};
        if (current.kind == node_kind::value) {
            if (current.escape != syntax::escaping::none && here_.is_url() &&
                here_.url == url_part::start)
                return read_url_start();
            here_ = after_value(here_);
        } else if (current.kind == node_kind::partial ||
                   current.kind == node_kind::dynamic_partial) {
            here_ = after_partial(here_);
        } else {
            state_.blocks[state_.depth++] = {state_.node, state_.node, here_, here_, {}, false};
            ++state_.node;
            return;
        }
        state_.node = current.end;
    }

    constexpr void read_text(const node& current) {
        const char* const text = range_.source + current.text.offset;
        const unsigned size = current.text.size;
        const bool has_escapes = range_.language == dialect::stubble;
        unsigned at = state_.offset;
        if (at == 0)
            notes_[state_.node].absorbed = false;
        for (; at != size && work_ < budget; ++at, work_ += work_of_character) {
            if (const char stop = only_stop(here_); stop != '\0') {
                const unsigned start = at;
                while (at + 1 != size && text[at] != stop)
                    ++at;
                work_ += at - start;
            } else if (has_escapes && text[at] == '\\' && at + 1 != size &&
                       syntax::is_escapable(text[at + 1])) {
                ++at;
            }
            if (!read(here_, text[at]))
                return fail(problem::unchecked_scheme, current.text.offset + at);
        }
        state_.offset = at != size ? at : 0;
        state_.node += at != size ? 0 : 1;
    }

    /// The first character of a text that cannot be part of a scheme, or 0.
    constexpr char scheme_stop(const node& text) {
        const char* const chars = range_.source + text.text.offset;
        constexpr unsigned longest = 64;
        for (unsigned at = 0; at != text.text.size; ++at, work_ += work_of_character) {
            if (at == longest)
                return '?';
            if (!is_scheme_character(chars[at]) && static_cast<unsigned char>(chars[at]) > ' ')
                return chars[at];
        }
        return '\0';
    }

    /// Takes the siblings that share a scheme with this value as one.
    constexpr void read_url_start() {
        const unsigned first = state_.node;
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
        for (unsigned next = first + 1; next != end; ++next)
            notes_[next] = {after_value(here_), 0, false, true};
        notes_[first].colon_follows = stop == ':';
        notes_[first].scheme_end = end != first + 1 || stop == ':' ? end : 0;
        here_ = after_value(here_);
        if (stop == ':')
            settle_url(here_, url_part::rest);
        state_.node = end;
    }

    constexpr context joined(const tracked_block& block, const context& left,
                             const context& right) {
        const context both = join(left, right);
        if (both.at == state::lost && left.at != state::lost && right.at != state::lost)
            fail(problem::branches_disagree, nodes_[block.node].tag_offset);
        return both;
    }

    constexpr void end_branch(tracked_block& block) {
        const node& branch = nodes_[block.branch];
        if (branch.kind == node_kind::each || branch.kind == node_kind::section ||
            branch.kind == node_kind::block_helper) {
            // The body may run again from where it ended, so go round until nothing changes.
            const context again = joined(block, block.round_entry, here_);
            if (again != block.round_entry) {
                if (++state_.repeats > 4 * syntax::limits::tags)
                    fail(problem::branches_disagree, branch.tag_offset);
                here_ = block.round_entry = again;
                state_.node = block.branch + 1;
                return;
            }
        }
        block.exit = block.has_exit ? joined(block, block.exit, here_) : here_;
        block.has_exit = true;
        if (branch.body_end != nodes_[block.node].end) {
            block.branch = state_.node++;
            here_ = block.entry;
            return;
        }
        const bool is_else = branch.kind == node_kind::otherwise && branch.expression == 0;
        const context skipped =
            branch.kind == node_kind::slot ? after_partial(block.entry) : block.entry;
        here_ = is_else ? block.exit : joined(block, block.exit, skipped);
        --state_.depth;
    }

    tracked_range range_;
    const node* nodes_;
    tracker_state& state_;
    context& here_;
    note* notes_;
    unsigned work_ = 0;
};

} // namespace stubble::detail::html
