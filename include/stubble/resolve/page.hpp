#pragma once

// A template with its options, as the outermost one for data of one type.

#include <stubble/bind/environment.hpp>
#include <stubble/resolve/own_escapes.hpp>
#include <stubble/resolve/walk.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Note>
inline constexpr bool is_request =
    is_instance<Note, template_request> || one_of<Note, everything_request, watcher_request>;

template <fixed_string Name>
inline constexpr bool is_request<outer_name_request<Name>> = true;

template <class Found>
using request_in =
    std::conditional_t<is_request<typename Found::note>, types<typename Found::note>, types<>>;

template <class Source, class Set>
using page_entry = partial_entry<"", Source, entries_at<Set, page_options<Set>>>;

template <class Set, class Granted = types<>>
using bare_environment = environment<settings_with<types<>, Set>, types<>, types<>, Granted>;

template <class Source>
using default_escaper =
    std::conditional_t<rules<Source::language>::escapes_html_by_default, html_escaper, no_escaper>;

template <class Source, class Set, class Data, class Escaper, class Sought = sought_by<Set>,
          class Granted = types<>>
struct page_attempt {
    using entry = page_entry<Source, Set>;
    using escaper = Escaper;
    using markup = mp::mp_rename<
        flat_map<markup_in,
                 mp::mp_push_front<decltype(resolve::layouts_of<bare_environment<Set>, entry>()),
                                   entry>>,
        markup_table>;
    using outside = bare_environment<Set, Granted>;
    using self = part_for<entry, outside>;
    using reached = reach_of<outside, types<self>>;

    using program = resolved<
        typename self::sequence,
        mode<environment_for<outside, reached>,
             typename page_escaping<Escaper, typename self::sequence, markup,
                                    mp::mp_contains<Granted, watcher_request>::value>::type,
             types<>, false, Sought>,
        root_scope<Data>>;
    using path = types<note_at<includes<program, entry, void>, void>>;
    using whole = site<typename self::sequence::unit, self::sequence::end, mp::mp_second<program>,
                       root_scope<Data>>;
    using found = joined<notes_within<program, path>,
                         std::conditional_t<std::is_void_v<Sought>, types<>,
                                            types<found_note<slot_required<Sought>, whole, path>>>>;
    using requested = merged<Granted, flat_map<request_in, found>>;
};

/// Resolves the page again until it has no new request.
template <class Attempt, class Requested = typename Attempt::requested>
struct settled : settled<mp::mp_replace_at_c<Attempt, 5, Requested>> {};

template <class Source, class Set, class Data, class Escaper, class Sought, class Granted>
struct settled<page_attempt<Source, Set, Data, Escaper, Sought, Granted>, Granted>
    : page_attempt<Source, Set, Data, Escaper, Sought, Granted> {};

template <class Note>
inline constexpr bool is_sought_slot = false;

template <class Unit, unsigned Index>
inline constexpr bool is_sought_slot<slot_passed<Unit, Index, true>> = true;

template <class Found>
using sought_slot_in =
    std::conditional_t<is_sought_slot<typename Found::note>, types<typename Found::note>, types<>>;

/// A slot that the page shows twice is rendered once, unless blocks choose between its places.
template <class Source, class Set, class Data, class Escaper>
auto resolve_under() {
    using first = settled<page_attempt<Source, Set, Data, Escaper>>;
    using places = flat_map<sought_slot_in, typename first::found>;
    using place = mp::mp_front<mp::mp_push_back<places, void>>;
    if constexpr (std::is_void_v<sought_by<Set>> || mp::mp_size<places>::value < 2)
        return first{};
    else if constexpr (resolve::is_in_block(place::unit::tree.nodes, place::index))
        return first{};
    else
        return settled<
            page_attempt<Source, Set, Data, Escaper,
                         sought_slot<sought_by<Set>::name, typename place::unit, place::index>>>{};
}

template <class Note>
inline constexpr bool is_unsafe_context = false;

template <class T>
inline constexpr bool is_unsafe_context<error<errors::unsafe_context<T>>> = true;

template <class Escaper, class Found>
auto warn_if_dropped(Found) -> types<>;

template <class Escaper, class Own, class Site, class Path>
    requires asks_for_more<Own, Escaper>
auto warn_if_dropped(found_note<has_own_escape<Own>, Site, Path>)
    -> types<found_note<warning<warnings::dropped_escape>, Site, Path>>;

template <class Found>
using is_context_error = mp::mp_bool<one_of<typename Found::note, error<errors::bad_context>> ||
                                     is_unsafe_context<typename Found::note>>;

/// `Page`, with one more note.
template <class Page, class Note>
struct noted_page : Page {
    using found = mp::mp_push_back<typename Page::found,
                                   found_note<Note, typename Page::whole, typename Page::path>>;
};

/// A page that names no escape, with a warning for each partial that asks for more than it has.
template <class Page>
struct unescaped_page : Page {
    template <class Found>
    using warnings_in = decltype(resolve::warn_if_dropped<typename Page::escaper>(Found{}));

    using found = joined<typename Page::found, flat_map<warnings_in, typename Page::found>>;
};

template <class Source, class Set, class Data>
auto resolve_page() {
    using own = own_escaper<page_entry<Source, Set>, bare_environment<Set>>;
    if constexpr (!std::is_void_v<own>) {
        return resolve::resolve_under<Source, Set, Data, own>();
    } else {
        using escaper = mp::mp_fold_q<
            decltype(resolve::layouts_of<bare_environment<Set>, page_entry<Source, Set>>()),
            default_escaper<Source>, stronger_escaper<bare_environment<Set>>>;
        using page = decltype(resolve::resolve_under<Source, Set, Data, escaper>());
        // Earlier releases compiled such a page, so it is not refused now.
        if constexpr (mp::mp_any_of<typename page::found, is_context_error>::value)
            return noted_page<decltype(resolve::resolve_under<Source, Set, Data, html_escaper>()),
                              warning<warnings::unfit_for_layout_escape>>{};
        else
            return unescaped_page<page>{};
    }
}

/// Has the `program` to run, and the notes that were `found` in it.
template <class Source, class Set, class Data>
using resolved_page = decltype(resolve::resolve_page<Source, Set, Data>());

} // namespace stubble::detail::resolve
