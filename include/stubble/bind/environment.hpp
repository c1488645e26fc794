#pragma once

#include <stubble/ast/unit.hpp>
#include <stubble/options/option_set.hpp>

#include <string_view>

namespace stubble::detail::inline bind {

/// The options that only turn something on.
using all_switches = types<lenient_option, trim_blocks_option, empty_is_false_option>;

template <class Switches, class Set>
struct is_switched_on {
    template <class Switch>
    using fn = mp::mp_bool<mp::mp_contains<Switches, Switch>::value || Set::template has<Switch>>;
};

/// `Switches`, and those among the options `Set`.
template <class Switches, class Set>
using switches_with = mp::mp_copy_if_q<all_switches, is_switched_on<Switches, Set>>;

/// For `environment::outer_frames`.
inline constexpr int all_outer_names = -1;

/// The options in force. A partial has only the `Helpers` and `Partials` that it can reach.
/// `Granted` lists the requests below that an earlier attempt to resolve the page has made.
template <class Switches, class Helpers, class Partials, class Granted,
          loop_knowledge Loop = loop_knowledge::index, int OuterFrames = all_outer_names>
struct environment {
    using switches = Switches;
    using helpers = Helpers;
    using partials = Partials;
    using granted = Granted;

    template <class Switch>
    static constexpr bool has = mp::mp_contains<Switches, Switch>::value;
    static constexpr bool lenient = has<lenient_option>;

    template <dialect Language>
    using rules_for = rules<Language, lenient, has<empty_is_false_option>>;

    /// How much a loop must find out about its list, for the partials inside it too.
    static constexpr loop_knowledge loop = Loop;
    /// A recursive partial leaves outer names behind until it is seen to need them (see
    /// resolve/inclusion/kept_frames.hpp). This many frames hold the ones that it has kept.
    static constexpr int outer_frames = OuterFrames;
    static constexpr bool lacks_outer_names = OuterFrames != all_outer_names;
};

template <class Source, bool TrimsBlocks>
using unit_with = ast::unit<Source, rules<Source::language>::heeds_trim_blocks && TrimsBlocks>;

// Requests are notes that ask partials to take more along. They arise where the text of the
// templates alone does not show what is needed.

/// A recursive partial looks for this name outside.
template <fixed_string Name>
struct outer_name_request {
    static constexpr std::string_view name = Name.view();
};

/// The data or a helper gives this template, which is a `partial_entry` without a name.
template <class Entry>
struct template_request {
    using entry = Entry;
};

/// Something is resolved only while it is rendered, and may then need anything.
struct everything_request {};

} // namespace stubble::detail::inline bind
