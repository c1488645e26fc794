#pragma once

#include <stubble/bind/fault.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/check/overrides.hpp>
#include <stubble/check/site.hpp>

#include <type_traits>

// Partials and layouts, by a written or a dynamic name.
namespace stubble::detail::check {

template <class Site, class... Pending>
auto note_calls(types<Pending...>)
    -> types<noted<called<Pending, typename Site::unit, Site::index>>...>;

template <class Site, std::size_t... Slot>
auto note_overrides(std::index_sequence<Slot...>) -> std::conditional_t<
    Site::scope::environment_type::lenient || seeks_slot<typename Site::mode>, types<>,
    types<noted<slot_wanted<
        slot_override<typename Site::unit, bind::slot_of(Site::unit::tree.nodes, Site::index, Slot),
                      Site::mode::partial>>>...>>;

template <class Site, class Entry, class... Scopes>
auto include_in(types<Scopes...>) {
    using unit = typename Site::unit;
    using found = concatenated<
        later<partial_inclusion<Entry, typename Site::mode, unit, Site::index, Scopes>>...>;
    constexpr std::size_t wanted =
        unit::rules::override_needs_slot ? bind::count_slots(unit::tree.nodes, Site::index) : 0;
    using shown = std::conditional_t<unit::rules::errors_show_including_tag, found, types<>>;
    return concatenated<
        found,
        std::conditional_t<Site::scope::environment_type::lenient || sizeof...(Scopes) == 0,
                           types<>,
                           sought_by<Site, options_of_partial<Entry, typename Site::scope>>>,
        decltype(check::note_calls<Site>(shown{})),
        decltype(check::note_overrides<Site>(std::make_index_sequence<wanted>{}))>{};
}

template <class Site>
auto check_tag(tag<node_kind::partial>) {
    using unit = typename Site::unit;
    using scope = typename Site::scope;
    using around = typename scope::environment_type;
    using entry = partial_for<unit, Site::index, scope>;
    if constexpr (std::is_void_v<entry>)
        return std::conditional_t<
            around::lenient, types<>,
            reject<Site,
                   fault::unknown_partial<ast::name_of<unit, Site::index>, partials_of<around>>>>{};
    else if constexpr (is_refused<entry>)
        return reject<Site, fault::refused_partial<typename entry::entry::source>>{};
    else if constexpr (enters_subject<unit, Site::index>)
        return decltype(check::include_in<Site, entry>(
            decltype(check::scopes_for<Site>(entered_values<Site>{})){})){};
    else
        return decltype(check::include_in<Site, entry>(types<scope>{})){};
}

template <class Entry>
using is_file_partial = std::bool_constant<Entry::entry::is_file>;

template <class Site, class... Entries>
auto include_all(types<Entries...>)
    -> concatenated<decltype(check::include_in<Site, Entries>(types<typename Site::scope>{}))...>;

/// A folder holds pages for other data too, so a file that does not fit is no error until picked.
template <class Site>
auto check_tag(tag<node_kind::dynamic_partial>) {
    using names = mp::mp_remove_if<
        without_null<alternatives<typename subject_at<Site>::yields, keep_dynamic<>>>,
        is_dynamic_type>;
    using wrong = mp::mp_remove_if<names, is_scalar_type>;
    using partials = typename pickable_partials<typename Site::scope>::type;
    if constexpr (!mp::mp_empty<wrong>::value && !Site::scope::environment_type::lenient)
        return reject<Site, fault::not_a_name<mp::mp_front<wrong>>>{};
    else
        return decltype(check::include_all<Site>(mp::mp_remove_if<partials, is_file_partial>{})){};
}

} // namespace stubble::detail::check
