#pragma once

#include <stubble/ast/names.hpp>
#include <stubble/ast/node.hpp>
#include <stubble/escapes/user_escaper.hpp>
#include <stubble/printing/spell.hpp>
#include <stubble/render/include.hpp>
#include <stubble/resolve/escaping.hpp>
#include <stubble/resolve/inclusion/inclusion.hpp>
#include <stubble/resolve/inclusion/overrides.hpp>
#include <stubble/resolve/inclusion/select.hpp>
#include <stubble/resolve/site.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// Where an override is rendered: at its slot, or at the place that it has captured.
template <class Site, class Override>
struct home_of {
    using environment = typename Site::environment;
    using overrides = mp::mp_remove<typename Site::mode::overrides, Override>;
    using scope = typename Site::scope;
    static constexpr captured_scope which = captured_scope::none;
};

template <class Site, class Override>
    requires is_captured_override<Override>::value
struct home_of<Site, Override> : Override {};

/// Marks the overrides that stand beside `Filling`, or that the template with its slot has a slot
/// for.
template <class Site, class Filling>
struct yielding_if_meant_for {
    template <class Override>
    static constexpr bool is_meant =
        std::is_same_v<typename Override::unit, typename Filling::unit> ||
        ast::names_in<ast::whole<typename Site::unit>, ast::name_kind::slot>.has(hash_of<Override>);

    template <class Override>
    using fn = std::conditional_t<is_meant<Override> && !is_yielding<Override>::value,
                                  yielding_override<Override>, Override>;
};

/// What `@super` prints within `Override`, or `void`.
template <class Site, class Override, class Home = home_of<Site, Override>>
auto find_super() {
    using own_content = slot_override<typename Site::unit, Site::index,
                                      typename Site::mode::escaping::plain_escaper>;
    constexpr bool fills_super = Home::which == captured_scope::slot;
    using replaced = typename chained<typename Override::plain,
                                      std::conditional_t<fills_super, void, own_content>>::replaced;
    using slot = std::conditional_t<fills_super, Home, home_of<Site, void>>;
    return std::conditional<std::is_void_v<replaced>, void,
                            captured_override<replaced, typename slot::environment,
                                              mp::mp_remove<typename slot::overrides, Override>,
                                              typename slot::scope, captured_scope::slot>>{};
}

/// The overrides in force inside `Override`. There, a slot of the same name shows its own content.
template <class Site, class Override, class Super,
          class Outer = typename home_of<Site, Override>::overrides>
auto find_inner_overrides() {
    using all = std::conditional_t<std::is_void_v<Super>, Outer, mp::mp_push_front<Outer, Super>>;
    if constexpr (ast::names_in<typename Override::content, ast::name_kind::open_partial>.count ==
                      0 ||
                  is_captured_override<Override>::value)
        return all{};
    else
        return mp::mp_transform_q<yielding_if_meant_for<Site, Override>, all>{};
}

/// What replaces the slot at `Site`.
template <class Site, class Override>
struct slot_filling {
    using site = Site;
    using content = Override;
    using home = home_of<Site, Override>;
    using super = typename decltype(resolve::find_super<Site, Override>())::type;
    using inherited = escaping_inside<Site, typename Override::content>;
    using escaping = std::conditional_t<std::is_same_v<inherited, no_escaping>,
                                        uniform_escaping<typename Override::escaper>, inherited>;

    static constexpr bool is_indented =
        render::passes_indentation(Site::unit::tree.nodes[Site::index], Site::mode::is_indented);

    using program = resolved<typename Override::content,
                             mode<typename home::environment, escaping,
                                  decltype(resolve::find_inner_overrides<Site, Override, super>()),
                                  is_indented, typename Site::mode::sought>,
                             typename home::scope>;
    using note = includes<
        program, void,
        std::conditional_t<home::which == captured_scope::none, typename Site::scope, void>>;
};

} // namespace stubble::detail::resolve
