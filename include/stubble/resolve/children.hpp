#pragma once

// Sequences of nodes, and the texts in them.

#include <stubble/render/url_scheme.hpp>
#include <stubble/resolve/sought_slot.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstdint>
#include <type_traits>

namespace stubble::detail::resolve {

template <class Children, class Mode, class Scope, bool SeeksSlot = Mode::seeks_slot>
struct resolved_children;

template <class... Children, class Mode, class Scope>
struct resolved_children<boost::hana::basic_tuple<Children...>, Mode, Scope, false> {
    using mode = Mode;
    using children = boost::hana::basic_tuple<Children...>;
    using notes = joined<typename resolved<Children, Mode, Scope>::notes...>;

    template <class Child>
    using step_of = typename resolved<Child, Mode, Scope>::step;
};

template <class... Children, class Mode, class Scope>
struct resolved_children<boost::hana::basic_tuple<Children...>, Mode, Scope, true>
    : resolved_children<boost::hana::basic_tuple<unless_passed_over<Children>...>, Mode, Scope,
                        false> {};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct resolved<ast::sequence<Unit, First, End>, Mode, Scope>
    : resolved_children<ast::children_of<Unit, First, End>, Mode, Scope> {
    using nodes = ast::sequence<Unit, First, End>;
    using step = typename render::text_source<Unit>::template sequence<resolved,
                                                                       typename resolved::children>;

    static constexpr std::uint64_t checks =
        render::plan_checks(Unit::tree.nodes, ast::division_of<Unit, First, End>);
};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct resolved<ast::chunk<Unit, First, End>, Mode, Scope> {
    using part = resolved<ast::sequence<Unit, First, End>, Mode, Scope>;
    using step = render::chunk<part>;
    using notes = typename part::notes;
};

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::text, Unit, Index>, Mode, Scope> {
    using step = render::text<Unit, Index>;
    using notes = types<>;
};

template <class Unit, unsigned Index, class Mode, class Scope>
    requires(Mode::is_indented || Mode::escaping::note(Index).absorbed ||
             Mode::escaping::note(Index).writes_scheme)
struct resolved<ast::node<node_kind::text, Unit, Index>, Mode, Scope> {
    using written =
        std::conditional_t<Mode::escaping::note(Index).absorbed, render::absorbed,
                           std::conditional_t<Mode::is_indented, render::indented_text<Unit, Index>,
                                              render::text<Unit, Index>>>;
    using step =
        std::conditional_t<Mode::escaping::note(Index).writes_scheme,
                           render::scheme_text<typename Mode::escaping, Index, written>, written>;
    using notes = types<>;
};

} // namespace stubble::detail::resolve
