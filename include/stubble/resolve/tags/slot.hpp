#pragma once

#include <stubble/render/include.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/resolve/inclusion/inclusion.hpp>
#include <stubble/resolve/inclusion/slot_filling.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Site>
auto resolve_content() {
    using replacement =
        named<typename Site::mode::overrides, ast::name_of<typename Site::unit, Site::index>>;
    if constexpr (std::is_void_v<replacement>)
        return resolved_as<typename body_in<Site>::step, typename body_in<Site>::notes>{};
    else
        return resolved_as<render::fill_slot<slot_filling<Site, replacement>>,
                           types<note_at<typename slot_filling<Site, replacement>::note, Site>>>{};
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::slot, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_content<site<Unit, Index, Mode, Scope>>()) {};

/// Among the children of a component, it is rendered at the slot that it fills.
template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::slot_override, Unit, Index>, Mode, Scope>
    : resolved_as<render::nothing> {};

/// Within the slot that is sought, all is rendered.
template <class Unit, unsigned Index, class Mode, class Scope>
    requires Mode::seeks_slot
struct resolved<ast::node<node_kind::slot, Unit, Index>, Mode, Scope> {
    static constexpr bool is_sought = Mode::sought::template is_at<Unit, Index>;
    using inside =
        site<Unit, Index,
             mode<typename Mode::environment, typename Mode::escaping, typename Mode::overrides,
                  Mode::is_indented, std::conditional_t<is_sought, void, typename Mode::sought>>,
             Scope>;
    using content = decltype(resolve::resolve_content<inside>());
    using step = typename content::step;
    using notes = mp::mp_push_front<typename content::notes,
                                    note_at<slot_passed<Unit, Index, is_sought>, inside>>;
};

} // namespace stubble::detail::resolve
