#pragma once

// Runs the tracker at run time, for a template that is loaded.

#include <stubble/html/reading/context.hpp>
#include <stubble/html/tracker.hpp>
#include <stubble/html/tracker_state.hpp>

#include <concepts>
#include <string_view>
#include <vector>

namespace stubble::detail::html {

class tracked_text {
public:
    tracked_text(std::string_view source, const node* nodes, const planned_range& range)
        : tracked_text(source, nodes, range, [] { return true; }) {}

    /// It stops early unless `may_go_on()`, which it asks before each round.
    template <std::predicate MayGoOn>
    tracked_text(std::string_view source, const node* nodes, const planned_range& range,
                 const MayGoOn& may_go_on)
        : notes_(range.end + 1), entries_(range.end - range.first + 1) {
        std::vector<tracked_block> blocks(syntax::limits::nesting);
        state_.here.assign(*range.entry);
        state_.node = range.first;
        while (!state_.done() && may_go_on())
            tracker({source.data(), nodes, range.end, blocks.data(), true, range.markup}, state_,
                    notes_.data(), entries_.data())
                .run_round();
        if (range.is_included)
            require_return(state_, *range.entry, nodes, range.first, source.size());
    }

    const std::vector<note>& notes() const { return notes_; }
    const tracker_state& state() const { return state_; }
    const note& operator[](unsigned index) const { return notes_[index]; }

    context_set entry_of(unsigned index) const {
        return notes_[index].entry != 0 ? entries_[notes_[index].entry - 1] : context_set{};
    }

private:
    tracker_state state_;
    std::vector<note> notes_;
    std::vector<context_set> entries_;
};

} // namespace stubble::detail::html
