#pragma once

// `{{#if}}` with its branches, and Mustache's `{{^name}}`.

#include <stubble/resolve/site.hpp>

#include <type_traits>
#include <utility>

namespace stubble::detail::resolve {

template <class Site, bool HasTest = Site::unit::tree.nodes[Site::index].expression != 0>
struct resolved_branch {
    using condition = tested<subject_at<Site>, Site::unit::language, typename Site::environment,
                             typename Site::scope>;
    using test =
        std::conditional_t<Site::unit::tree.nodes[Site::index].kind == node_kind::inverted_section,
                           negation_test<typename condition::test>, typename condition::test>;
    using type = render::branch<located_if_it_may_fail<Site, test>, typename body_in<Site>::step>;
    using notes = joined<notes_at<Site, typename condition::notes>, typename body_in<Site>::notes>;
};

template <class Site>
struct resolved_branch<Site, false> {
    using type = render::branch<render::always, typename body_in<Site>::step>;
    using notes = typename body_in<Site>::notes;
};

template <class Unit, class Mode, class Scope, unsigned... Index>
auto resolve_branches(std::integer_sequence<unsigned, Index...>) -> resolved_as<
    render::condition<typename resolved_branch<site<Unit, Index, Mode, Scope>>::type...>,
    joined<typename resolved_branch<site<Unit, Index, Mode, Scope>>::notes...>>;

template <node_kind Kind, class Unit, unsigned Index, class Mode, class Scope>
    requires(Kind == node_kind::conditional || Kind == node_kind::inverted_section)
struct resolved<ast::node<Kind, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_branches<Unit, Mode, Scope>(ast::branches_of<Unit, Index>{})) {};

} // namespace stubble::detail::resolve
