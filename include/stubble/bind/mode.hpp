#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/plan.hpp>

#include <type_traits>

namespace stubble::detail::inline bind {

/// What holds for all nodes of one template at one place where it is included.
template <class Escape, class Overrides = types<>, bool Indented = false, fixed_string Partial = "">
struct mode {
    /// An escaper, or an `html::plan`.
    using escape = Escape;
    /// What replaces the template's slots.
    using overrides = Overrides;
    static constexpr bool indented = Indented;
    /// The name under which it was included, for messages.
    static constexpr auto partial = Partial;
};

template <class Escape, class Unit, unsigned Index>
auto find_escaper() {
    constexpr syntax::escaping written = Unit::tree.nodes[Index].escape;
    if constexpr (written == syntax::escaping::none)
        return std::type_identity<no_escaper>{};
    else if constexpr (html::is_plan<Escape>)
        return std::type_identity<typename Escape::template escaper<Index>>{};
    else if constexpr (written == syntax::escaping::html)
        return std::type_identity<html_escaper>{};
    else
        return std::type_identity<Escape>{};
}

/// The escaper of the value tag at `Index`.
template <class Mode, class Unit, unsigned Index>
using escaper_at =
    typename decltype(bind::find_escaper<typename Mode::escape, Unit, Index>())::type;

template <class Escape, class Unit, unsigned Index, class Sequence>
auto find_inherited_escape() {
    constexpr syntax::node tag = Unit::tree.nodes[Index];
    // `{{{lambda}}}` says nothing of the tags in the template that the lambda returns.
    constexpr bool has_pragma =
        tag.escape != syntax::escaping::inherited && tag.kind != syntax::node_kind::value;
    if constexpr (has_pragma && tag.escape == syntax::escaping::none)
        return std::type_identity<no_escaper>{};
    else if constexpr (html::is_plan<Escape>)
        return std::type_identity<typename Escape::template plan_inside<Sequence, Index>>{};
    else
        return std::type_identity<std::conditional_t<has_pragma, html_escaper, Escape>>{};
}

/// The escaping of `Sequence` where the tag at `Index` includes it.
template <class Mode, class Unit, unsigned Index, class Sequence>
using inherited_escape = typename decltype(bind::find_inherited_escape<typename Mode::escape, Unit,
                                                                       Index, Sequence>())::type;

/// Whether the tag passes indentation on. In a file that is reloaded, it may come to.
template <class Mode, class Unit, unsigned Index>
inline constexpr bool indents =
    Unit::is_live ? syntax::traits_of(Unit::tree.nodes[Index].kind).includes()
                  : Unit::tree.nodes[Index].begins_line &&
                        (Mode::indented || Unit::tree.nodes[Index].indentation.size != 0);

} // namespace stubble::detail::inline bind
