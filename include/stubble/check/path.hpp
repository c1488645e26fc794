#pragma once

// A partial leaves behind the scopes and options that it does not use. A message may still need
// them, to say where a name would be found, and recovers them from the path of inclusions.

#include <stubble/resolve/inclusion/inclusion.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::check {

using resolve::includes;
using resolve::note_at;

template <class Scope, class Path>
struct find_all_scopes {
    using type = typename Scope::value_types;
};

template <class Scope, class Sequence, class Mode, class Start, class Entry, class Outer,
          class Site, class... Further>
    requires(!std::is_void_v<Outer>)
struct find_all_scopes<
    Scope, types<note_at<includes<resolve::resolved<Sequence, Mode, Start>, Entry, Outer>, Site>,
                 Further...>> {
    static constexpr bool has_own_root =
        Site::rules::partial_has_own_root && !std::is_void_v<Entry>;
    using type =
        joined<mp::mp_take_c<typename Scope::value_types, Scope::depth - Start::depth>,
               std::conditional_t<has_own_root, typename Start::value_types,
                                  typename find_all_scopes<Outer, types<Further...>>::type>>;
};

/// The types of all scopes around a tag, innermost first.
template <class Found>
using scopes_around =
    typename find_all_scopes<typename Found::site::scope, typename Found::path>::type;

template <class Inclusion>
using entry_in = mp::mp_second<mp::mp_front<Inclusion>>;

/// The templates on `Path`, the page first.
template <class Path>
using entries_on = mp::mp_reverse<mp::mp_remove<mp::mp_transform<entry_in, Path>, void>>;

template <class... Entries>
auto helpers_of(types<Entries...>) -> merged<typename Entries::own::helpers...>;

template <class... Entries>
auto partials_of(types<Entries...>) -> merged<typename Entries::own::partials...>;

/// The name under which `Source` was included; empty for the page.
template <class Source, class... Entries>
constexpr std::string_view name_on_path(types<Entries...>) {
    std::string_view name;
    ((name = std::is_same_v<typename Entries::source, Source> ? Entries::name : name), ...);
    return name;
}

} // namespace stubble::detail::check
