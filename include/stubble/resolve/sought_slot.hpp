#pragma once

// `page.slot<Name>()` follows the page's own way to the slot, and passes over all other nodes. So
// the slot has the scope and the escaping that it has in the page.

#include <stubble/resolve/site.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::resolve {

/// The slot `Name` wherever it stands, or only at the node `Index` of `Unit`.
template <fixed_string Name, class Unit = void, unsigned Index = 0>
struct sought_slot {
    static constexpr auto name = Name;

    template <class At, unsigned AtIndex>
    static constexpr bool is_at =
        ast::name_of<At, AtIndex>.view() == Name.view() &&
        (std::is_void_v<Unit> || (std::is_same_v<At, Unit> && AtIndex == Index));
};

template <class Option>
using sought_for = sought_slot<Option::name>;

/// The slot that the options `Set` choose, or `void`.
template <class Set>
using sought_by = mp::mp_eval_or<void, sought_for, typename Set::chosen_slot>;

/// The note of a slot on the way.
template <class Unit, unsigned Index, bool IsSought>
struct slot_passed {
    using unit = Unit;
    static constexpr unsigned index = Index;
    static constexpr std::string_view name = Unit::view(Unit::tree.nodes[Index].text);
};

/// The note of a tag that includes one slot of another page.
template <class Sought>
struct slot_required {};

/// A block or a partial with a value is followed only if it shows a slot, since it needs data.
constexpr bool may_lead_to_slot(const syntax::node* nodes, unsigned index) {
    const node_kind kind = nodes[index].kind;
    if (kind == node_kind::component)
        return false;
    if (kind == node_kind::defaults ||
        (syntax::traits_of(kind).names_template() && nodes[index].expression == 0))
        return true;
    unsigned at = index;
    while (at != nodes[index].end && nodes[at].kind != node_kind::slot &&
           nodes[at].kind != node_kind::slot_override)
        ++at;
    return at != nodes[index].end && syntax::traits_of(kind).subject != syntax::subject_use::call;
}

/// Whether a block around the node decides if it is rendered.
constexpr bool is_in_block(const syntax::node* nodes, unsigned index) {
    unsigned at = 0;
    while (at != index && (nodes[at].end <= index || nodes[at].kind == node_kind::defaults ||
                           syntax::traits_of(nodes[at].kind).includes()))
        ++at;
    return at != index;
}

/// Stands for a node that does not lead to the slot.
template <class Node>
struct passed_over {};

template <class Node, class Mode, class Scope>
struct resolved<passed_over<Node>, Mode, Scope> : resolved_as<render::nothing> {};

template <class Chunk>
auto on_way_to_slot(Chunk) -> Chunk;

template <node_kind Kind, class Unit, unsigned Index>
auto on_way_to_slot(ast::node<Kind, Unit, Index> node)
    -> std::conditional_t<resolve::may_lead_to_slot(Unit::tree.nodes, Index), decltype(node),
                          passed_over<decltype(node)>>;

template <class Node>
using unless_passed_over = decltype(resolve::on_way_to_slot(Node{}));

} // namespace stubble::detail::resolve
