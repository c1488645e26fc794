#pragma once

#include <stubble/render/include.hpp>
#include <stubble/resolve/inclusion/inclusion.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// What replaces the slot at `Site`. Inside it, a slot of the same name shows its own content.
template <class Site, class Override>
struct slot_filling {
    using site = Site;
    using content = Override;
    using outer = typename Site::mode;

    using inherited = escaping_inside<Site, typename Override::content>;
    using escaping = std::conditional_t<std::is_same_v<inherited, no_escaping>,
                                        uniform_escaping<typename Override::escaper>, inherited>;

    static constexpr bool is_indented =
        render::text_source<typename Site::unit>::indents(Site::index, outer::is_indented);

    using program = resolved<typename Override::content,
                             mode<typename Site::environment, escaping,
                                  mp::mp_remove<typename outer::overrides, Override>, is_indented,
                                  typename outer::sought>,
                             typename Site::scope>;
};

template <class Site>
auto resolve_content() {
    using replacement =
        named<typename Site::mode::overrides, ast::name_of<typename Site::unit, Site::index>>;
    if constexpr (std::is_void_v<replacement>) {
        return resolved_as<typename body_in<Site>::step, typename body_in<Site>::notes>{};
    } else {
        using filling = slot_filling<Site, replacement>;
        return resolved_as<
            render::fill_slot<filling>,
            types<
                note_at<includes<typename filling::program, void, typename Site::scope>, Site>>>{};
    }
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::slot, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_content<site<Unit, Index, Mode, Scope>>()) {};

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
