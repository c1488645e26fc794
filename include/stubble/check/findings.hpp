#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/check/block_helper_check.hpp>
#include <stubble/check/condition_check.hpp>
#include <stubble/check/loop_check.hpp>
#include <stubble/check/partial_check.hpp>
#include <stubble/check/section_check.hpp>
#include <stubble/check/single_pass.hpp>
#include <stubble/check/site.hpp>
#include <stubble/check/slot_check.hpp>
#include <stubble/check/value_check.hpp>
#include <stubble/check/with_check.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <type_traits>

// Walks the AST over types. What it finds is a list, in source order, of errors and of included
// templates that are yet to be checked: leaving those for later is what ends a recursion.
namespace stubble::detail::check {

template <class... Children, class Mode, class Scope>
struct examined<boost::hana::basic_tuple<Children...>, Mode, Scope> {
    using type = merged<findings<Children, Mode, Scope>...>;
};

template <class... Children, seeks_slot Mode, class Scope>
struct examined<boost::hana::basic_tuple<Children...>, Mode, Scope> {
    template <class Child>
    using in = findings<Child, Mode, Scope>;

    using type = flat_map<in, mp::mp_copy_if<types<Children...>, leads_to_slot>>;
};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct examined<ast::sequence<Unit, First, End>, Mode, Scope>
    : examined<ast::children_of<Unit, First, End>, Mode, Scope> {};

template <class Unit, unsigned First, unsigned End, class Mode, class Scope>
struct examined<ast::chunk<Unit, First, End>, Mode, Scope>
    : examined<ast::children_of<Unit, First, End>, Mode, Scope> {};

template <class Unit, unsigned Index, class Mode, class Scope>
struct examined<ast::node<node_kind::text, Unit, Index>, Mode, Scope> {
    using type = types<>;
};

/// No local constant: g++ 13 cannot read one within `requires`.
template <node_kind Kind>
inline constexpr syntax::subject_use use_in = syntax::traits_of(Kind).subject;

template <node_kind Kind, class Site>
auto check_node() {
    // A block helper's expression is a call that lacks the body.
    if constexpr (Site::unit::tree.nodes[Site::index].expression == 0 ||
                  use_in<Kind> == syntax::subject_use::call)
        return check::check_tag<Site>(tag<Kind>{});
    else if constexpr (!std::is_void_v<typename subject_at<Site>::fault>)
        return report<Site, typename subject_at<Site>::fault>{};
    else if constexpr (requires {
                           requires use_in<Kind> != syntax::subject_use::print;
                           requires !std::is_void_v<fault_in_reading<subject_at<Site>>>;
                           requires Kind != node_kind::with;
                       })
        return report<Site, fault_in_reading<subject_at<Site>>>{};
    else if constexpr (requires {
                           requires !is_collection<typename subject_at<Site>::value_type> &&
                                        Kind == node_kind::value;
                       })
        return check::check_tag<Site>(tag<Kind>{});
    else
        return concatenated<reads_in<ast::subject_of<typename Site::unit, Site::index>,
                                     check::reading_by(Kind), Site>,
                            decltype(check::check_tag<Site>(tag<Kind>{}))>{};
}

template <node_kind Kind, class Unit, unsigned Index, class Mode, class Scope>
struct examined<ast::node<Kind, Unit, Index>, Mode, Scope> {
    using type = decltype(check::check_node<Kind, site<Unit, Index, Mode, Scope>>());
};

} // namespace stubble::detail::check
