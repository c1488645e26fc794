#pragma once

// The *reach* of a template is all that it may include, directly or not. It is found from the names
// in the tags alone, without the data's types. Files that nothing names are never parsed.

#include <stubble/ast/node.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/bind/environment.hpp>
#include <stubble/options/entries.hpp>
#include <stubble/resolve/inclusion/select.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// The nodes of a template, or of what it gives for a slot, with the options that it brings.
template <class Sequence, class Own = no_entries>
struct part {
    using sequence = Sequence;
    using own = Own;
};

template <class Entry, class Environment>
using part_for =
    part<ast::whole<unit_with<typename Entry::source, settings_with<typename Environment::settings,
                                                                    typename Entry::own::set>>>,
         typename Entry::own>;

template <class Environment, class... Entries>
auto parts_for(types<Entries...>) -> types<part_for<Entries, Environment>...>;

template <class Request>
using requested_entry = typename Request::entry;

/// The templates that the data or a helper gives. Any tag might print one.
template <class Environment>
using granted_templates = mp::mp_transform<
    requested_entry,
    mp::mp_copy_if_q<typename Environment::granted,
                     mp::mp_bind_front<mp::mp_valid_q, mp::mp_quote<requested_entry>>>>;

template <class Environment>
concept needs_everything =
    mp::mp_contains<typename Environment::granted, everything_request>::value;

/// Follows the names in `Parts` until no part is new. A name may mean a partial of the
/// environment's, or one that a part on the way has brought.
template <class Environment, ast::name_kind Kind, class... Parts>
auto follow_partials(types<Parts...> parts) {
    using names = std::conditional_t<needs_everything<Environment>, any_name,
                                     mentioned_in<Kind, typename Parts::sequence...>>;
    using entries = joined<selected<typename Environment::partials, names>,
                           selected<typename Parts::own::partials, names>...>;
    using more = merged<types<Parts...>, decltype(resolve::parts_for<Environment>(entries{}))>;
    if constexpr (std::is_same_v<more, types<Parts...>>)
        return parts;
    else
        return resolve::follow_partials<Environment, Kind>(more{});
}

template <class... Parts>
struct reach {
    using parts = types<Parts...>;

    template <ast::name_kind Kind>
    using names = mentioned_in<Kind, typename Parts::sequence...>;

    static constexpr syntax::demands demands = [] {
        // An array rather than a fold, whose length clang limits.
        const syntax::demands each[] = {Parts::sequence::unit::tree.state.demanded...};
        syntax::demands sum;
        for (const syntax::demands& one : each)
            sum = sum | one;
        return sum;
    }();
};

/// The reach of the list `Parts`.
template <class Environment, class Parts, ast::name_kind Kind = ast::name_kind::partial>
using reach_of = mp::mp_rename<decltype(resolve::follow_partials<Environment, Kind>(
                                   merged<Parts, decltype(resolve::parts_for<Environment>(
                                                     granted_templates<Environment>{}))>{})),
                               reach>;

} // namespace stubble::detail::resolve
