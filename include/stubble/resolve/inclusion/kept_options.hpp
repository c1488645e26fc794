#pragma once

// A template is compiled once for each environment. So it takes along only the helpers and
// partials within its reach, and is then the same for all pages that agree on those.

#include <stubble/bind/environment.hpp>
#include <stubble/resolve/inclusion/reach.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Entries, ast::name_kind Kind>
using entries_of_kind = std::conditional_t<Kind == ast::name_kind::helper,
                                           typename Entries::helpers, typename Entries::partials>;

/// Whether `Part` would notice if `Entry` were left behind. It would not if it brings the same.
template <ast::name_kind Kind, class Entry, class Part,
          class Own = entries_of_kind<typename Part::own, Kind>>
inline constexpr bool depends_on =
    !mp::mp_contains<Own, Entry>::value &&
    names_of<Own, mentioned_in<Kind, typename Part::sequence>>::has(hash_of<Entry>);

template <ast::name_kind Kind, class... Parts>
struct is_needed_by {
    template <class Entry>
    using fn = mp::mp_any<mp::mp_bool<depends_on<Kind, Entry, Parts>>...>;
};

/// The entries that hold inside a template: those of `Outer`, and then its own.
template <ast::name_kind Kind, class Outer, class First, class... Parts>
auto keep_entries(reach<First, Parts...>) {
    using names = std::conditional_t<needs_everything<Outer>, any_name,
                                     typename reach<First, Parts...>::template names<Kind>>;
    using inherited = selected<entries_of_kind<Outer, Kind>, names>;
    using own = entries_of_kind<typename First::own, Kind>;
    if constexpr (mp::mp_empty<joined<own, entries_of_kind<typename Parts::own, Kind>...>>::value)
        return inherited{};
    else if constexpr (needs_everything<Outer>)
        return selected<joined<inherited, own>, names>{};
    else // Otherwise partials that include each other would gather every subset of their options.
        return selected<
            joined<mp::mp_copy_if_q<inherited, is_needed_by<Kind, First, Parts...>>, own>, names>{};
}

/// The environment of the first part of `Reach`.
template <class Outer, class Reach, int OuterFrames = all_outer_names>
using environment_for = environment<
    settings_with<joined<typename Outer::settings,
                         settings_of_file<typename mp::mp_front<Reach>::sequence::unit>>,
                  typename mp::mp_front<Reach>::own::set>,
    decltype(resolve::keep_entries<ast::name_kind::helper, Outer>(Reach{})),
    decltype(resolve::keep_entries<ast::name_kind::partial, Outer>(Reach{})),
    typename Outer::granted, Reach::demands.loop, OuterFrames>;

} // namespace stubble::detail::resolve
