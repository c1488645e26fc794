#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/bind/option_set.hpp>

#include <string_view>
#include <type_traits>

// `page.slot<Name>()` follows the page's own way to the slot, and passes over all other nodes. So
// the slot has the scope and the escaping that it has in the page.
namespace stubble::detail::inline bind {

/// It travels among a mode's overrides until the slot is reached.
template <fixed_string Name, class Unit = void, unsigned Index = 0>
struct chosen_slot {
    /// No slot is called this.
    static constexpr std::string_view name = {};

    template <class At, unsigned AtIndex>
    static constexpr bool is_at =
        ast::name_of<At, AtIndex>.view() == Name.view() &&
        (std::is_void_v<Unit> || (std::is_same_v<At, Unit> && AtIndex == Index));
};

template <fixed_string Name>
struct slot_option : option_base {
    static constexpr auto slot = Name;
};

template <class T>
inline constexpr bool is_chosen_slot = false;
template <fixed_string Name, class Unit, unsigned Index>
inline constexpr bool is_chosen_slot<chosen_slot<Name, Unit, Index>> = true;

template <class T>
using is_chosen_slot_type = std::bool_constant<is_chosen_slot<T>>;

template <class Option>
inline constexpr types<> slots_chosen_by{};
template <fixed_string Name>
inline constexpr types<chosen_slot<Name>> slots_chosen_by<slot_option<Name>>{};

template <class... Options>
auto slots_chosen_in(const option_set<Options...>*)
    -> mp::mp_append<types<>, std::remove_const_t<decltype(slots_chosen_by<Options>)>...>;

/// One `chosen_slot`, or none.
template <class Set>
using chosen_slots = decltype(bind::slots_chosen_in(static_cast<const Set*>(nullptr)));

template <class Mode>
concept seeks_slot = mp::mp_any_of<typename Mode::overrides, is_chosen_slot_type>::value;

template <class Mode, class Unit, unsigned Index>
concept finds_slot =
    seeks_slot<Mode> &&
    mp::mp_back<mp::mp_copy_if<typename Mode::overrides, is_chosen_slot_type>>::template is_at<
        Unit, Index>;

template <class Mode>
using within_slot =
    mode<typename Mode::escape, mp::mp_remove_if<typename Mode::overrides, is_chosen_slot_type>,
         Mode::indented, Mode::partial>;

/// A block or a partial with a value is followed only if it shows a slot, since it needs data.
constexpr bool may_lead_to_slot(const syntax::node* nodes, unsigned index) {
    if (nodes[index].kind == syntax::node_kind::partial && nodes[index].expression == 0)
        return true;
    unsigned at = index;
    while (at != nodes[index].end && nodes[at].kind != syntax::node_kind::slot)
        ++at;
    return at != nodes[index].end &&
           syntax::traits_of(nodes[index].kind).subject != syntax::subject_use::call;
}

/// Whether a block around the node decides if it is rendered.
constexpr bool is_in_block(const syntax::node* nodes, unsigned index) {
    unsigned at = 0;
    while (at != index && (nodes[at].end <= index || syntax::traits_of(nodes[at].kind).includes()))
        ++at;
    return at != index;
}

/// True of a chunk.
template <class Node>
struct leads_to_slot : std::true_type {};

template <syntax::node_kind Kind, class Unit, unsigned Index>
struct leads_to_slot<ast::node<Kind, Unit, Index>>
    : std::bool_constant<bind::may_lead_to_slot(Unit::tree.nodes, Index)> {};

} // namespace stubble::detail::inline bind
