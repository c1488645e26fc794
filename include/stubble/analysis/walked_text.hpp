#pragma once

// Runs the walker at run time, for a template that is loaded.

#include <stubble/analysis/progress.hpp>
#include <stubble/analysis/walker.hpp>

#include <concepts>
#include <vector>

namespace stubble::detail::analysis {

template <class Tracker>
struct walked_text {
    using readings = typename Tracker::readings;

    /// It stops early unless `may_go_on()`, which it asks before each round.
    template <class Rules, std::predicate MayGoOn>
    walked_text(const text_range& range, const readings& entry, const Rules& rules,
                const MayGoOn& may_go_on)
        : annotations(range.end + 1), entries(range.end - range.first + 1) {
        std::vector<open_block<readings>> blocks(syntax::limits::nesting);
        progress<readings> state;
        const Tracker tracker(range, state.found, rules);
        const walker_memory<Tracker> memory{blocks.data(), annotations.data(), entries.data()};
        walker<Tracker>(range, tracker, state, memory).begin(entry);
        while (!state.done() && may_go_on())
            walker<Tracker>(range, tracker, state, memory).run_round(entry);
        found = state.found;
    }

    /// The readings that a text begins in, which the tag at `index` includes.
    readings entry_of(unsigned index) const {
        return annotations[index].entry != 0 ? entries[annotations[index].entry - 1] : readings{};
    }

    findings found;
    std::vector<typename Tracker::annotation> annotations;
    std::vector<readings> entries;
};

} // namespace stubble::detail::analysis
