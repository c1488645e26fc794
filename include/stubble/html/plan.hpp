#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/ast/rounds.hpp>
#include <stubble/escapes/contextual.hpp>
#include <stubble/html/tracker.hpp>
#include <stubble/html/tracker_state.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::html {

template <std::size_t NodeCount>
struct tracked {
    tracker_state state = {};
    note notes[NodeCount + 1] = {};
    readings entries[NodeCount + 1] = {};

    constexpr bool done() const { return state.done(); }
};

/// Where a template begins. Most begin in plain text, and so have a short name in symbols.
struct in_text {
    static constexpr readings entry = {};
};

/// A type for each reading, rather than the set as one value, which has room for many.
template <context... Readings>
struct in_readings {
    static constexpr readings entry = {sizeof...(Readings), false, {Readings...}};
};

/// The contexts of a sequence that begins in `Entry`. One that is `Included` in another must end
/// where that one takes it to.
template <class Sequence, class Entry, bool Included>
struct plan_job;

template <class Unit, unsigned First, unsigned End, class Entry, bool Included>
struct plan_job<ast::sequence<Unit, First, End>, Entry, Included> {
    using result = tracked<End>;

    static constexpr result start() {
        result initial;
        initial.state.here.assign(Entry::entry);
        initial.state.node = First;
        return initial;
    }

    static constexpr result resume(result so_far) {
        tracker_state& state = so_far.state;
        tracker({Unit::text, Unit::tree.nodes, End}, state, so_far.notes, so_far.entries)
            .run_round();
        if constexpr (Included)
            html::require_return(state, Entry::entry, Unit::tree.nodes, First,
                                 Unit::source::text().size());
        return so_far;
    }
};

/// Stands where a template's escaper would, and has one for each node.
template <class Sequence, class Entry, bool Included>
struct plan {
    using sequence = Sequence;
    using job = plan_job<Sequence, Entry, Included>;
    static constexpr const auto& result = ast::state_after_round<job, ast::last_round<job>()>;

    static constexpr bool has_error() { return result.state.found != problem::none; }
    static constexpr const html::note& note(unsigned index) { return result.notes[index]; }

    template <unsigned Index>
    static auto find_escaper() {
        if constexpr (result.notes[Index].chosen.how.at == place::text &&
                      !result.notes[Index].chosen.how.guards_comment)
            return html_escaper{};
        else
            return place_escaper<result.notes[Index].chosen.how>{};
    }

    template <unsigned Index>
    using escaper = decltype(find_escaper<Index>());

    using as_html = plan;

    template <unsigned Entered, std::size_t... Reading>
    static auto spell_out(std::index_sequence<Reading...>) {
        return in_readings<result.entries[Entered].each[Reading]...>{};
    }

    template <unsigned Index>
    static auto find_entry() {
        constexpr unsigned entered = result.notes[Index].entry;
        if constexpr (entered == 0)
            return in_text{};
        else
            return spell_out<entered - 1>(
                std::make_index_sequence<result.entries[entered - 1].count>{});
    }

    /// The plan of `Inner` where the tag at `Index` includes it.
    template <class Inner, unsigned Index>
    using inside = plan<Inner, decltype(find_entry<Index>()), true>;
};

/// What `escape::contextual_html` holds.
struct contextual {};

} // namespace stubble::detail::html

namespace stubble::escape {
/// Each tag is escaped for its place in the HTML, or refused at compile time.
inline constexpr detail::escape_option<detail::html::contextual> contextual_html{};
} // namespace stubble::escape
