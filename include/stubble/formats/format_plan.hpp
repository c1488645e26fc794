#pragma once

#include <stubble/analysis/walk_plan.hpp>
#include <stubble/base/types.hpp>
#include <stubble/formats/format_tracker.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/filter.hpp>
#include <stubble/formats/writing/recorded_bodies.hpp>
#include <stubble/formats/writing/watched_escaper.hpp>

#include <type_traits>

namespace stubble::detail::formats {

template <class Escaper>
concept has_format = requires { typename format_of<Escaper>::reading; };

template <class Escaper, class Sequence, class Entry, bool IsIncluded>
using walked = analysis::plan<tracker<typename format_of<Escaper>::reading>, Sequence, Entry,
                              IsIncluded, no_settings>;

/// The escaping of a template whose `Escaper` has a format. It adds to `Uniform`, which escapes
/// each tag alike: see resolve/escaping.hpp.
template <class Uniform, bool IsWatched, class Sequence, class Entry = analysis::at_start,
          bool IsIncluded = false>
struct plan : Uniform {
    using format = format_of<typename Uniform::plain_escaper>;
    using places = walked<typename Uniform::plain_escaper, Sequence, Entry, IsIncluded>;
    using watcher =
        std::conditional_t<IsWatched, filter<typename format::writer>, typename Uniform::watcher>;

    static constexpr analysis::findings found = places::found;
    static constexpr bool lacks_watcher = !IsWatched;

    static constexpr bool knows_place(unsigned index) {
        return places::result.annotations[index].place.how < certainty::unknown;
    }

    template <unsigned Index>
    using bodies = std::conditional_t<IsWatched, helper_bodies<typename format::writer>,
                                      typename Uniform::template bodies<Index>>;

    template <unsigned Index>
    using direct = mp::mp_at_c<typename format::reading::escapers,
                               places::result.annotations[Index].place.escaper>;

    template <unsigned Index>
    using escaper = std::conditional_t<
        IsWatched, watched_escaper<direct<Index>, places::result.annotations[Index].place.how>,
        direct<Index>>;

    template <class Inner, unsigned Index>
    using inside =
        plan<Uniform, IsWatched, Inner, decltype(places::template find_entry<Index>()), true>;
};

} // namespace stubble::detail::formats
