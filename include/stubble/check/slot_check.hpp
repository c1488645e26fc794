#pragma once

#include <stubble/bind/inclusion.hpp>
#include <stubble/check/overrides.hpp>
#include <stubble/check/site.hpp>

#include <type_traits>

namespace stubble::detail::check {

template <class Site>
auto check_tag(tag<node_kind::slot>) {
    using replacement = override_for<typename Site::mode, typename Site::unit, Site::index>;
    using overrides = mp::mp_remove_if<typename Site::mode::overrides, is_chosen_slot_type>;
    using met =
        std::conditional_t<mp::mp_empty<typename Site::mode::overrides>::value ||
                               Site::scope::environment_type::lenient,
                           types<>,
                           types<noted<slot_met<typename Site::unit, Site::index, overrides>>>>;
    if constexpr (finds_slot<typename Site::mode, typename Site::unit, Site::index>) {
        using inside = site<typename Site::unit, Site::index, within_slot<typename Site::mode>,
                            typename Site::scope>;
        return mp::mp_push_front<decltype(check::check_tag<inside>(tag<node_kind::slot>{})),
                                 noted<slot_found<typename Site::unit, Site::index>>>{};
    } else if constexpr (std::is_void_v<replacement>) {
        return concatenated<met, in_body<Site>>{};
    } else {
        using filling =
            slot_filling<replacement, typename Site::mode, typename Site::unit, Site::index>;
        return mp::mp_push_back<met, pending<typename filling::sequence, typename filling::mode,
                                             typename Site::scope>>{};
    }
}

} // namespace stubble::detail::check
