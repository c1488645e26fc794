#pragma once

// Runs the walker at compile time.

#include <stubble/analysis/progress.hpp>
#include <stubble/analysis/walker.hpp>
#include <stubble/ast/node.hpp>
#include <stubble/ast/rounds.hpp>
#include <stubble/syntax/tags.hpp>

#include <cstddef>
#include <utility>

namespace stubble::detail::analysis {

template <class Tracker, std::size_t NodeCount, std::size_t EntryCount, std::size_t Depth>
struct walked {
    progress<typename Tracker::readings> state = {};
    open_block<typename Tracker::readings> blocks[Depth + 1] = {};
    typename Tracker::annotation annotations[NodeCount + 1] = {};
    typename Tracker::readings entries[EntryCount + 1] = {};
    bool has_begun = false;

    constexpr bool done() const { return state.done(); }
};

constexpr unsigned count_inclusions(const node* nodes, unsigned first, unsigned end) {
    unsigned count = 0;
    for (; first != end; ++first)
        count += syntax::traits_of(nodes[first].kind).includes() ? 1 : 0;
    return count;
}

constexpr unsigned deepest_nesting(const node* nodes, unsigned first, unsigned end) {
    unsigned deepest = 0;
    for (; first != end; first = nodes[first].end)
        if (nodes[first].kind != node_kind::text && nodes[first].kind != node_kind::value &&
            !syntax::traits_of(nodes[first].kind).names_template()) {
            const unsigned inner = 1 + deepest_nesting(nodes, first + 1, nodes[first].end);
            deepest = inner > deepest ? inner : deepest;
        }
    return deepest;
}

/// Where a text begins. Most begin as a page does, and so have a short name in symbols.
struct at_start {
    template <class Readings>
    static constexpr Readings entry = {};
};

/// An argument for each reading, rather than the set as one value, which has room for many.
template <auto... Each>
struct in_readings {
    template <class Readings>
    static constexpr Readings entry = {sizeof...(Each), false, {Each...}};
};

/// Walks a sequence that begins in `Entry`. `Settings::rules` are passed to the tracker.
template <class Tracker, class Sequence, class Entry, bool IsIncluded, class Settings,
          bool NotesAllEntries>
struct walk_job {
    using unit = typename Sequence::unit;
    static constexpr unsigned first = Sequence::first;
    static constexpr unsigned end = Sequence::end;
    using result =
        walked<Tracker, end,
               NotesAllEntries ? end : analysis::count_inclusions(unit::tree.nodes, first, end),
               analysis::deepest_nesting(unit::tree.nodes, first, end)>;

    static constexpr result start() {
        result empty; // g++ 12 cannot return `{}` here
        return empty;
    }

    static constexpr result resume(result so_far) {
        const auto& entry = Entry::template entry<typename Tracker::readings>;
        const text_range range{unit::source::text(), unit::tree.nodes, first, end,
                               IsIncluded,           NotesAllEntries};
        const Tracker tracker(range, so_far.state.found, Settings::rules);
        walker<Tracker> round(range, tracker, so_far.state,
                              {so_far.blocks, so_far.annotations, so_far.entries});
        if (!std::exchange(so_far.has_begun, true))
            round.begin(entry);
        round.run_round(entry);
        return so_far;
    }
};

template <class Job>
inline constexpr const auto& result_of = ast::state_after_round<Job, ast::last_round<Job>()>;

template <const auto& Walked, unsigned Index, std::size_t... Reading>
auto spell_out(std::index_sequence<Reading...>)
    -> in_readings<Walked.entries[Walked.annotations[Index].entry - 1].each[Reading]...>;

/// What the walker finds in `Sequence`.
template <class Tracker, class Sequence, class Entry, bool IsIncluded, class Settings>
struct plan {
    template <bool NotesAllEntries>
    using job = walk_job<Tracker, Sequence, Entry, IsIncluded, Settings, NotesAllEntries>;

    static constexpr const auto& result = result_of<job<false>>;
    static constexpr findings found = result.state.found;

    /// Where a text begins that the tag at `Index` includes. Readings take much memory, and a value
    /// is seldom a template, so for one the walker runs again.
    template <unsigned Index>
    static auto find_entry() {
        constexpr const auto& all = result_of<job<result.annotations[Index].entry == 0>>;
        return decltype(analysis::spell_out<all, Index>(
            std::make_index_sequence<all.entries[all.annotations[Index].entry - 1].count>{})){};
    }
};

} // namespace stubble::detail::analysis
