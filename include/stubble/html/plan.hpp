#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/ast/rounds.hpp>
#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/tracker.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/html/writing/attribute_writer.hpp>
#include <stubble/html/writing/place_escaper.hpp>
#include <stubble/html/writing/watcher.hpp>
#include <stubble/syntax/tags.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::html {

template <std::size_t NodeCount, std::size_t EntryCount, std::size_t Depth>
struct tracked {
    tracker_state state = {};
    tracked_block blocks[Depth + 1] = {};
    note notes[NodeCount + 1] = {};
    context_set entries[EntryCount + 1] = {};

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

/// Where a template begins. Most begin in plain text, and so have a short name in symbols.
struct in_text {
    static constexpr context_set entry = {};
};

/// A type for each reading, rather than the set as one value, which has room for many.
template <context... Readings>
struct in_readings {
    static constexpr context_set entry = {sizeof...(Readings), false, {Readings...}};
};

/// The contexts of a sequence that begins in `Entry`. One that is `Included` in another must end
/// where that one takes it to.
template <class Sequence, class Entry, bool Included, class Markup, bool NotesAllEntries>
struct plan_job;

template <class Unit, unsigned First, unsigned End, class Entry, bool Included, class Markup,
          bool NotesAllEntries>
struct plan_job<ast::sequence<Unit, First, End>, Entry, Included, Markup, NotesAllEntries> {
    using result =
        tracked<End, NotesAllEntries ? End : html::count_inclusions(Unit::tree.nodes, First, End),
                html::deepest_nesting(Unit::tree.nodes, First, End)>;

    static constexpr result start() {
        result initial;
        initial.state.here.assign(Entry::entry);
        initial.state.node = First;
        return initial;
    }

    static constexpr result resume(result so_far) {
        tracker_state& state = so_far.state;
        tracker({Unit::text, Unit::tree.nodes, End, so_far.blocks, NotesAllEntries, Markup::rules},
                state, so_far.notes, so_far.entries)
            .run_round();
        if constexpr (Included)
            html::require_return(state, Entry::entry, Unit::tree.nodes, First,
                                 Unit::source::text().size());
        return so_far;
    }
};

/// The escaping of a template under contextual HTML: see resolve/escaping.hpp.
template <class Sequence, class Entry, bool Included, class Markup>
struct plan {
    using sequence = Sequence;
    using job = plan_job<Sequence, Entry, Included, Markup, false>;
    static constexpr const auto& result = ast::state_after_round<job, ast::last_round<job>()>;

    static constexpr bool has_error() { return result.state.found != context_error::none; }
    static constexpr const html::note& note(unsigned index) { return result.notes[index]; }

    using watcher = html::watcher;
    using plain_escaper = html_escaper;

    static constexpr bool ends_elsewhere() { return result.state.ends_elsewhere; }
    static constexpr bool knows_place(unsigned /*index*/) { return true; }
    static constexpr bool may_refuse = false;

    template <unsigned Index>
    static auto find_escaper() {
        if constexpr (result.notes[Index].chosen.how.attributes_of != 0)
            return attributes_escaper<result.notes[Index].chosen.how, Markup>{};
        else if constexpr (!html::is_ordinary_text(result.notes[Index].chosen.how))
            return place_escaper<result.notes[Index].chosen.how>{};
        else
            return std::conditional_t<result.notes[Index].chosen.how.holds_no_markup,
                                      html_text_escaper, html_escaper>{};
    }

    template <unsigned Index>
    using escaper = decltype(find_escaper<Index>());

    using as_html = plan;

    template <const auto& Tracked, unsigned Index, std::size_t... Reading>
    static auto spell_out(std::index_sequence<Reading...>) {
        return in_readings<Tracked.entries[Tracked.notes[Index].entry - 1].each[Reading]...>{};
    }

    /// Readings take much memory, and a value is seldom a template. For one, the tracker runs
    /// again.
    template <unsigned Index>
    static auto find_entry() {
        if constexpr (!result.notes[Index].is_outside_text) {
            return in_text{};
        } else {
            using noting =
                plan_job<Sequence, Entry, Included, Markup, result.notes[Index].entry == 0>;
            constexpr const auto& all = ast::state_after_round<noting, ast::last_round<noting>()>;
            return spell_out<all, Index>(
                std::make_index_sequence<all.entries[all.notes[Index].entry - 1].count>{});
        }
    }

    /// The plan of `Inner` where the tag at `Index` includes it.
    template <class Inner, unsigned Index>
    using inside = plan<Inner, decltype(find_entry<Index>()), true, Markup>;
};

/// What `escape::contextual_html` holds.
struct contextual {};

} // namespace stubble::detail::html

namespace stubble::escape {
/// Each tag is escaped for its place in the HTML, or refused at compile time.
inline constexpr detail::escape_option<detail::html::contextual> contextual_html{};
} // namespace stubble::escape
