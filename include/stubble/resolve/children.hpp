#pragma once

// Sequences of nodes, and the texts in them.

#include <stubble/render/watched.hpp>
#include <stubble/resolve/foreign_tags.hpp>
#include <stubble/resolve/sought_slot.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstdint>
#include <type_traits>

namespace stubble::detail::resolve {

/// Whether the data decides if the tag writes anything.
constexpr bool may_write_nothing(const syntax::node* nodes, unsigned index) {
    const syntax::node& tag = nodes[index];
    return tag.kind != node_kind::value && tag.expression != 0;
}

/// `Step`, as contextual HTML needs it at that node.
template <class Escaping, class Node, class Step>
struct watched {
    using step = Step;
};

template <class Escaping, class Unit, unsigned Index, class Step>
    requires(Escaping::annotation(Index).is_watched ||
             render::begins_held_tag(Index, Unit::tree.nodes[Index].end, Escaping::annotation) ||
             Escaping::annotation(Unit::tree.nodes[Index].end - 1).url_after.holder !=
                 html::url_holder::none)
struct watched<Escaping, ast::node<node_kind::text, Unit, Index>, Step> {
    using step = render::watched_text<Escaping, Unit, Index, Step>;
};

template <class Escaping, node_kind Kind, class Unit, unsigned Index, class Step>
    requires(Escaping::annotation(Index).is_in_url &&
             resolve::may_write_nothing(Unit::tree.nodes, Index))
struct watched<Escaping, ast::node<Kind, Unit, Index>, Step> {
    using step = render::watched_block<Step>;
};

/// A slot that is rendered alone is escaped as in its page, so the watcher must know of the URL
/// around it.
template <class Escaping, node_kind Kind, class Unit, unsigned Index, class Step>
    requires(Escaping::annotation(Index).is_in_url ||
             Escaping::annotation(Unit::tree.nodes[Index].end - 1).url_after.holder !=
                 html::url_holder::none)
struct watched<Escaping, passed_over<ast::node<Kind, Unit, Index>>, Step> {
    using step = render::unwritten_url<Escaping, Unit, Index>;
};

/// A format's watcher reads all that is passed over.
template <class Escaping, node_kind Kind, class Unit, unsigned Index, class Step>
    requires std::is_base_of_v<formats::any_filter, typename Escaping::watcher> &&
             (Kind == node_kind::text || Kind == node_kind::value)
struct watched<Escaping, passed_over<ast::node<Kind, Unit, Index>>, Step> {
    using step = render::unwritten_part<Unit, Index>;
};

/// `Step`, as an indented template needs it at that node.
template <bool IsIndented, class Node, class Step>
struct indented {
    using step = Step;
};

template <node_kind Kind, class Unit, unsigned Index, class Step>
    requires(Unit::rules::heeds_indent_partials &&
             render::writes_on_its_line(Unit::tree.nodes[Index]))
struct indented<true, ast::node<Kind, Unit, Index>, Step> {
    using step = render::after_indentation<Step>;
};

template <class Children, class Mode, class Scope, bool SeeksSlot = Mode::seeks_slot>
struct resolved_children;

template <class... Children, class Mode, class Scope>
struct resolved_children<boost::hana::basic_tuple<Children...>, Mode, Scope, false> {
    using mode = Mode;
    using children = boost::hana::basic_tuple<Children...>;
    using notes = joined<typename resolved<Children, Mode, Scope>::notes...>;

    template <class Child>
    using watched_step = typename watched<typename Mode::escaping, Child,
                                          typename resolved<Child, Mode, Scope>::step>::step;

    template <class Child>
    using step_of = typename indented<Mode::is_indented, Child, watched_step<Child>>::step;
};

template <class... Children, class Mode, class Scope>
struct resolved_children<boost::hana::basic_tuple<Children...>, Mode, Scope, true>
    : resolved_children<boost::hana::basic_tuple<unless_passed_over<Children>...>, Mode, Scope,
                        false> {};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct resolved<ast::sequence<Unit, First, End>, Mode, Scope>
    : resolved_children<ast::children_of<Unit, First, End>, Mode, Scope> {
    using step = render::sequence<resolved, typename resolved::children>;

    static constexpr std::uint64_t checks =
        render::plan_checks(Unit::tree.nodes, ast::division_of<Unit, First, End>);
};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct resolved<ast::chunk<Unit, First, End>, Mode, Scope> {
    using part = resolved<ast::sequence<Unit, First, End>, Mode, Scope>;
    using step = render::chunk<part>;
    using notes = typename part::notes;
};

template <class Unit, unsigned Index, bool IsStrict>
concept has_foreign_tag =
    IsStrict && resolve::find_foreign_tag(Unit::source::text(), Unit::tree.nodes, Index).size != 0;

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::text, Unit, Index>, Mode, Scope> {
    using step = std::conditional_t<Mode::is_indented, render::indented_text<Unit, Index>,
                                    render::text<Unit, Index>>;
    using notes = std::conditional_t<
        has_foreign_tag<Unit, Index, Mode::environment::strict>,
        types<note_at<error<errors::foreign_tag>, site<Unit, Index, Mode, Scope>>>, types<>>;
};

} // namespace stubble::detail::resolve
