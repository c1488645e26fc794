#pragma once

#include <stubble/ast/rounds.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>

#include <cstdint>

namespace stubble::detail::inline escapes {

/// An escaper names its format by specialising this.
template <class Escaper>
struct format_of {};

template <class Format, class Sequence, quote_state Entry>
struct quote_job {
    struct result {
        quote_progress progress = {Entry, Sequence::first};
        quote_state states[Sequence::end + 1] = {};

        constexpr bool done() const { return progress.is_done; }
    };

    static constexpr result start() { return {}; }

    static constexpr result resume(result so_far) {
        using unit = typename Sequence::unit;
        quote_tracker(rules_of_format<Format>, unit::text, unit::tree.nodes, Sequence::end,
                      so_far.progress, so_far.states)
            .run_round();
        return so_far;
    }
};

/// The places of the tags of `Sequence`, which begins in the state `Entry`.
template <class Format, class Sequence, quote_state Entry>
struct quote_plan {
    using job = quote_job<Format, Sequence, Entry>;
    static constexpr const auto& result = ast::state_after_round<job, ast::last_round<job>()>;

    static constexpr std::uint64_t place_at(unsigned index) {
        return rules_of_format<Format>.place_at(result.states[index]);
    }

    /// Whether the text ends in the quotes that it began in.
    static constexpr bool returns() {
        return rules_of_format<Format>.returns(Entry, result.progress.here);
    }
};

} // namespace stubble::detail::inline escapes
