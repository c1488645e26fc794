#pragma once

#include <stubble/bind/chosen_slot.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/check/site.hpp>
#include <stubble/check/suggest.hpp>

#include <string_view>
#include <type_traits>

// An override that no slot takes is an error where `override_needs_slot`. Elsewhere it is ignored,
// unless it is nearly the name of a slot that stays unfilled, and so a typo.
namespace stubble::detail::check {

template <class Unit, unsigned Index, class Overrides>
struct slot_met {
    static constexpr std::string_view name = Unit::view(Unit::tree.nodes[Index].text);
};

/// The slot that `page.slot<Name>()` asks for.
template <class Unit, unsigned Index>
struct slot_found {
    using unit = Unit;
    static constexpr unsigned index = Index;
    static constexpr bool is_in_block = bind::is_in_block(Unit::tree.nodes, Index);
};

template <class Override>
struct slot_wanted {};

template <class... Facts>
auto slots_in(types<noted<Facts>...>)
    -> mp::mp_append<types<>,
                     std::conditional_t<requires { Facts::name; }, types<Facts>, types<>>...>;

template <class Facts>
using slots_among = decltype(check::slots_in(Facts{}));

/// Whether a node from `first` up to `end` is a slot of that name.
template <class Unit>
constexpr bool has_slot(unsigned first, unsigned end, std::string_view name) {
    while (first != end && (Unit::tree.nodes[first].kind != node_kind::slot ||
                            Unit::view(Unit::tree.nodes[first].text) != name))
        ++first;
    return first != end;
}

/// The slots in its default content count too, even where that is replaced.
template <class Fact>
constexpr bool takes(Fact, std::string_view) {
    return false;
}

template <class Unit, unsigned Index, class Overrides>
constexpr bool takes(noted<slot_met<Unit, Index, Overrides>>, std::string_view name) {
    return check::has_slot<Unit>(Index, Unit::tree.nodes[Index].end, name);
}

template <class Override, class Fact>
inline constexpr bool is_offered = false;

/// So do the slots in another override, though one further out may have replaced that.
template <class Override, class Unit, unsigned Index, class... Overrides>
    requires one_of<Override, Overrides...>
inline constexpr bool is_offered<Override, noted<slot_met<Unit, Index, types<Overrides...>>>> =
    check::takes(noted<slot_met<Unit, Index, types<Overrides...>>>{}, Override::name) ||
    ((!std::is_same_v<Overrides, Override> &&
      check::has_slot<typename Overrides::unit>(Overrides::index + 1,
                                                Overrides::unit::tree.nodes[Overrides::index].end,
                                                Override::name)) ||
     ...);

template <class Override, class... Facts>
struct weighed<noted<slot_wanted<Override>>, Facts...> {
    using type =
        std::conditional_t<(is_offered<Override, Facts> || ...), void,
                           error<fault::at<void, fault::missing_slot<slots_among<types<Facts...>>>>,
                                 typename Override::unit, Override::index, Override::partial>>;
};

/// The tag at `Site` includes one slot of a page.
template <fixed_string Name, class Site>
struct slot_sought {};

template <class Site, fixed_string... Name>
auto note_sought(types<chosen_slot<Name>...>) -> types<noted<slot_sought<Name, Site>>...>;

template <class Site, class Set>
using sought_by = decltype(check::note_sought<Site>(chosen_slots<Set>{}));

template <fixed_string Name, class Fact>
inline constexpr bool is_found = false;

template <fixed_string Name, class Unit, unsigned Index>
inline constexpr bool is_found<Name, noted<slot_found<Unit, Index>>> =
    ast::name_of<Unit, Index> == Name;

template <fixed_string Name, class Site, class... Facts>
struct weighed<noted<slot_sought<Name, Site>>, Facts...> {
    using type = std::conditional_t<
        (is_found<Name, Facts> || ...), void,
        mp::mp_front<reject<Site, fault::missing_chosen_slot<Name, slots_among<types<Facts...>>>>>>;
};

template <class Override, fixed_string Slot, class Overrides, class... Facts>
consteval bool is_misspelt() {
    if ((check::takes(Facts{}, Override::name) || ...))
        return false;
    // What a layout in between fills, the page can still override.
    using filler = named<Overrides, Slot>;
    if constexpr (!std::is_void_v<filler>)
        if (std::is_same_v<typename filler::unit, typename Override::unit> ||
            mp::mp_find<Overrides, filler>::value < mp::mp_find<Overrides, Override>::value)
            return false;
    const std::string_view slot = Slot.view();
    return !check::closest_name(Override::name, &slot, 1).empty();
}

template <class Unit, unsigned Index, class... Overrides, class... Facts>
struct weighed<noted<slot_met<Unit, Index, types<Overrides...>>>, Facts...> {
    static constexpr auto slot = ast::name_of<Unit, Index>;
    using type = first_non_void<
        std::conditional_t<check::is_misspelt<Overrides, slot, types<Overrides...>, Facts...>(),
                           error<fault::at<void, fault::misspelt_slot<slot>>,
                                 typename Overrides::unit, Overrides::index, Overrides::partial>,
                           void>...>;
};

} // namespace stubble::detail::check
