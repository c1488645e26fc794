#pragma once

// Gathers the notes of a template and of all that it includes, depth first and each program once.

#include <stubble/bind/errors.hpp>
#include <stubble/resolve/nodes.hpp>

#include <utility>

namespace stubble::detail::resolve {

/// A note, with the `Path` to its tag: the `note_at` of each inclusion on the way, innermost first.
template <class Note, class Site, class Path>
struct found_note {
    using note = Note;
    using site = Site;
    using path = Path;
};

template <class Site, unsigned... Number>
auto syntax_errors_at(std::integer_sequence<unsigned, Number...>)
    -> types<note_at<error<errors::bad_syntax<Number>>, Site>...>;

/// A template that cannot be parsed to its end, or whose text is wrong for its escaping, is not
/// looked into.
template <class Sequence, class Mode, class Scope>
auto look_into(const resolved<Sequence, Mode, Scope>*) {
    using start = site<typename Sequence::unit, 0, Mode, Scope>;
    if constexpr (!Sequence::unit::tree.state.error.ok())
        return types<>{};
    else if constexpr (Mode::escaping::found.error != analysis::context_error::none)
        return error_at<start, errors::bad_context>{};
    else if constexpr (!Mode::escaping::found.ends_elsewhere && !Mode::escaping::lacks_watcher)
        return typename resolved<Sequence, Mode, Scope>::notes{};
    else
        return joined<warning_at<site<typename Sequence::unit,
                                      Sequence::unit::tree.state.node_count, Mode, Scope>,
                                 std::conditional_t<Mode::escaping::found.ends_elsewhere,
                                                    warnings::ends_elsewhere, void>>,
                      notes_at<start, watcher_request_if<typename Mode::escaping,
                                                         Mode::escaping::found.needs_watcher>>,
                      typename resolved<Sequence, Mode, Scope>::notes>{};
}

template <class Sequence, class Mode, class Scope, class Unit = typename Sequence::unit>
auto notes_of_program(const resolved<Sequence, Mode, Scope>* program) {
    if constexpr (Unit::tree.state.error_count() == 0)
        return resolve::look_into(program);
    else
        return joined<decltype(resolve::syntax_errors_at<site<Unit, 0, Mode, Scope>>(
                          std::make_integer_sequence<unsigned, Unit::tree.state.error_count()>{})),
                      decltype(resolve::look_into(program))>{};
}

template <class Seen = types<>, class Found = types<>>
struct walk_state {
    using seen = Seen;
    using found = Found;
};

template <class State, class Note, class Path>
struct visit_note;

template <class Path>
struct visitor_on {
    template <class State, class Note>
    using fn = typename visit_note<State, Note, Path>::type;
};

template <class Program, class Path, class State>
using walk_into = mp::mp_fold_q<
    decltype(resolve::notes_of_program(static_cast<Program*>(nullptr))),
    walk_state<mp::mp_push_front<typename State::seen, Program>, typename State::found>,
    visitor_on<Path>>;

template <class Seen, class Found, class Note, class Site, class Path>
struct visit_note<walk_state<Seen, Found>, note_at<Note, Site>, Path> {
    using type = walk_state<Seen, mp::mp_push_back<Found, found_note<Note, Site, Path>>>;
};

template <class Seen, class Found, tag_effect How, class Scopes, bool IsTemporary, class Site,
          class Path>
struct visit_note<walk_state<Seen, Found>, note_at<opens<How, Scopes, IsTemporary>, Site>, Path> {
    using type = walk_state<Seen, Found>;
};

template <class Seen, class Found, class Program, class Entry, class Outer, class Site, class Path>
struct visit_note<walk_state<Seen, Found>, note_at<includes<Program, Entry, Outer>, Site>, Path> {
    using type =
        mp::mp_eval_if<mp::mp_contains<Seen, Program>, walk_state<Seen, Found>, walk_into, Program,
                       mp::mp_push_front<Path, note_at<includes<Program, Entry, Outer>, Site>>,
                       walk_state<Seen, Found>>;
};

/// A list of `found_note`, in the order of the output.
template <class Program, class Path = types<>>
using notes_within = mp::mp_unique<typename walk_into<Program, Path, walk_state<>>::found>;

} // namespace stubble::detail::resolve
