#pragma once

// A template with its options, as the outermost one for data of one type.

#include <stubble/resolve/walk.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Note>
inline constexpr bool is_request =
    is_instance<Note, template_request> || std::is_same_v<Note, everything_request>;

template <fixed_string Name>
inline constexpr bool is_request<outer_name_request<Name>> = true;

template <class Found>
using request_in =
    std::conditional_t<is_request<typename Found::note>, types<typename Found::note>, types<>>;

template <class Source, class Set>
using page_escaper = first_non_void<
    escaper_of<Set>,
    std::conditional_t<rules<Source::language>::escapes_html_by_default, html_escaper, no_escaper>>;

template <class Source, class Set, class Data, class Sought, class Granted = types<>>
struct page_attempt {
    using entry = partial_entry<"", Source, entries_at<Set, page_options<Set>>>;
    using outside = environment<switches_with<types<>, Set>, types<>, types<>, Granted>;
    using self = part_for<entry, outside>;
    using reached = reach_of<outside, types<self>>;

    using program = resolved<typename self::sequence,
                             mode<environment_for<outside, reached>,
                                  page_escaping<page_escaper<Source, Set>, typename self::sequence>,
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
struct settled : settled<mp::mp_replace_at_c<Attempt, 4, Requested>> {};

template <class Source, class Set, class Data, class Sought, class Granted>
struct settled<page_attempt<Source, Set, Data, Sought, Granted>, Granted>
    : page_attempt<Source, Set, Data, Sought, Granted> {};

template <class Note>
inline constexpr bool is_sought_slot = false;

template <class Unit, unsigned Index>
inline constexpr bool is_sought_slot<slot_passed<Unit, Index, true>> = true;

template <class Found>
using sought_slot_in =
    std::conditional_t<is_sought_slot<typename Found::note>, types<typename Found::note>, types<>>;

/// A slot that the page shows twice is rendered once, unless blocks choose between its places.
template <class Source, class Set, class Data>
auto resolve_page() {
    using first = settled<page_attempt<Source, Set, Data, sought_by<Set>>>;
    using places = flat_map<sought_slot_in, typename first::found>;
    using place = mp::mp_front<mp::mp_push_back<places, void>>;
    if constexpr (std::is_void_v<sought_by<Set>> || mp::mp_size<places>::value < 2)
        return first{};
    else if constexpr (resolve::is_in_block(place::unit::tree.nodes, place::index))
        return first{};
    else
        return settled<
            page_attempt<Source, Set, Data,
                         sought_slot<sought_by<Set>::name, typename place::unit, place::index>>>{};
}

/// Has the `program` to run, and the notes that were `found` in it.
template <class Source, class Set, class Data>
using resolved_page = decltype(resolve::resolve_page<Source, Set, Data>());

} // namespace stubble::detail::resolve
