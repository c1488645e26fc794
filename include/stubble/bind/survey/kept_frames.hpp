#pragma once

#include <stubble/bind/environment.hpp>
#include <stubble/bind/survey/needs.hpp>

#include <cstddef>
#include <type_traits>

// Which frames a partial takes along. It is compiled once for each type of scope, so partials that
// include each other would be compiled for every order in which their types can nest. A survey of
// all that a partial may include finds the names that it looks for outside, and only frames that
// have such a name are kept.
namespace stubble::detail::inline bind::survey {

template <class T, class Need>
inline constexpr bool serves = false;

template <class T, fixed_string Name, bool Opens>
inline constexpr bool serves<T, outer_name<Name, Opens>> = may_have<T, Name>;

/// Whether the survey went the wrong way at `Need`, given a frame of the type `T`.
template <class T, class Need>
inline constexpr bool misleads = std::is_same_v<Need, any_name>;

template <class T, fixed_string Name>
inline constexpr bool misleads<T, outer_name<Name, true>> = may_have<T, Name>;

template <class Root, class Frame, class... Needs>
inline constexpr bool spoils = false;

template <class Root, class T, class... Needs>
inline constexpr bool spoils<Root, opened_frame<T>, Needs...> =
    !std::is_same_v<T, Root> && (misleads<T, Needs> || ...);

template <class T, class Root, class... Needs>
consteval bool is_needed(types<Needs...>) {
    return (serves<T, Needs> || ...) || (spoils<Root, Needs, Needs...> || ...);
}

template <class Unit>
consteval bool includes_others() {
    bool found = false;
    for (unsigned index = 0; index != Unit::tree.state.node_count && !found; ++index)
        found = Unit::tree.nodes[index].kind == node_kind::partial;
    return found && Unit::tree.state.error.ok();
}

template <class Source, class Environment, class Scope>
struct frame_filter {
    using values = typename Scope::value_types;
    using root = typename Scope::root_type;

    template <std::size_t Index>
    static consteval bool keeps() {
        using value = mp::mp_at_c<values, Index>;
        if constexpr (Index < frames_in_reach<Source, Environment>)
            return true;
        else if constexpr (mp::mp_find<values, value>::value != Index)
            return false; // an inner frame of its type hides it
        else if constexpr (std::is_same_v<value, root> ||
                           !survey::includes_others<unit_in<Source, Environment>>())
            return true;
        else
            return survey::is_needed<value, root>(decltype(survey::closure_of(
                survey::inclusion_of<Source, Environment>(static_cast<Scope*>(nullptr)))){});
    }

    template <class Index>
    using fn = std::bool_constant<keeps<Index::value>()>;
};

/// The indices of the frames of `Scope` that the partial `Source` takes along.
template <class Source, class Environment, class Scope>
using kept_frames =
    mp::mp_copy_if_q<mp::mp_iota_c<Scope::depth>, frame_filter<Source, Environment, Scope>>;

} // namespace stubble::detail::inline bind::survey
