#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/fault.hpp>

#include <type_traits>

// What the checks of all kinds of tag share. Each kind has a `check_tag`, which returns its
// findings.
namespace stubble::detail::check {

using ast::node_kind;

/// `Fault` is a `fault::at`.
template <class Fault, class Unit, unsigned Index, fixed_string Partial>
struct error {};

template <class Sequence, class Mode, class Scope>
struct pending {};

/// A fact that is an error only together with others. They are weighed once all is checked.
template <class Fact>
struct noted {
    using type = Fact;
};

/// The error that one fact shows among all `Facts`, or `void`.
template <class Fact, class... Facts>
struct weighed {
    using type = void;
};

/// The tag at `Index` includes `Pending`.
template <class Pending, class Unit, unsigned Index>
struct called {};

template <class Node, class Mode, class Scope>
struct examined;

template <class Node, class Mode, class Scope>
using findings = typename examined<Node, Mode, Scope>::type;

template <class... Lists>
using concatenated = mp::mp_append<types<>, Lists...>;

/// The tag being checked.
template <class Unit, unsigned Index, class Mode, class Scope>
struct site {
    using unit = Unit;
    using mode = Mode;
    using scope = Scope;
    static constexpr unsigned index = Index;
};

template <class Site, class Fault>
using report = types<error<Fault, typename Site::unit, Site::index, Site::mode::partial>>;

/// An error in the tag's expression as a whole.
template <class Site, class Reason>
using reject = report<Site, fault::at<void, Reason>>;

template <class Site>
using subject_at = subject_in<typename Site::unit, Site::index, typename Site::scope>;

template <class Site, class Scope = typename Site::scope>
using in_body =
    findings<ast::body_of<typename Site::unit, Site::index>, typename Site::mode, Scope>;

template <class Site>
using in_else = findings<ast::else_of<typename Site::unit, Site::index>, typename Site::mode,
                         typename Site::scope>;

template <class Site, class... Scopes>
auto in_bodies(types<Scopes...>) -> concatenated<in_body<Site, Scopes>...>;

template <class Inclusion>
using later = types<
    pending<typename Inclusion::sequence, typename Inclusion::mode, typename Inclusion::scope>>;

template <node_kind Kind>
using tag = std::integral_constant<node_kind, Kind>;

/// The values that `#with` or a partial would enter.
template <class Site>
using entered_values = without_null<alternatives<typename subject_at<Site>::yields, keep_variants>>;

template <class Site, class... Ts>
auto scopes_for(types<Ts...>) -> types<pushed<typename Site::scope, Ts>...>;

template <class T>
using is_scalar_type = std::bool_constant<is_scalar<T>>;

} // namespace stubble::detail::check
