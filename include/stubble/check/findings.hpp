#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/blocks.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/helpers/escaped.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <type_traits>
#include <utility>

// Walks the AST over types. What it finds is a list, in source order, of errors and of included
// templates that are yet to be checked: leaving those for later is what ends a recursion.
namespace stubble::detail::check {

using ast::node_kind;

/// `Fault` is a `fault::at`.
template <class Fault, class Unit, unsigned Index, fixed_string Partial>
struct error {};

template <class Sequence, class Mode, class Scope>
struct pending {};

template <class Node, class Mode, class Scope>
struct examined;

template <class Node, class Mode, class Scope>
using findings = typename examined<Node, Mode, Scope>::type;

template <class... Lists>
using concatenated = mp::mp_append<types<>, Lists...>;

template <class... Children, class Mode, class Scope>
struct examined<boost::hana::basic_tuple<Children...>, Mode, Scope> {
    using type = merged<findings<Children, Mode, Scope>...>;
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

template <class Site, class Escaper, class T>
auto check_printed() {
    using unit = typename Site::unit;
    using scope = typename Site::scope;
    if constexpr (!admits<Escaper, T>())
        return reject<Site, fault::unsafe_context<T, typename Site::mode::escape>>{};
    else if constexpr (of_kind<T, kind::template_object>)
        return later<value_inclusion<T, !std::is_same_v<Escaper, no_escaper>, typename Site::mode,
                                     unit, Site::index, scope>>{};
    else if constexpr (printable<T, rules_in<unit, scope>>)
        return types<>{};
    else
        return reject<Site, fault::unprintable<T>>{};
}

template <class Site, class Escaper, class... Ts>
auto check_all_printed(types<Ts...>)
    -> concatenated<decltype(check_printed<Site, Escaper, Ts>())...>;

template <class Site, class Escaper, class Yields>
using when_printed = decltype(check_all_printed<Site, Escaper>(alternatives<Yields>{}));

template <node_kind Kind>
using tag = std::integral_constant<node_kind, Kind>;

template <class Site>
auto check_tag(tag<node_kind::value>) {
    return when_printed<Site, escaper_at<typename Site::mode, typename Site::unit, Site::index>,
                        typename subject_at<Site>::yields>{};
}

template <class Site, unsigned... Branch>
auto check_later_branches(std::integer_sequence<unsigned, Site::index, Branch...>)
    -> concatenated<findings<ast::node<node_kind::otherwise, typename Site::unit, Branch>,
                             typename Site::mode, typename Site::scope>...>;

template <class Site>
auto check_tag(tag<node_kind::conditional>) {
    return concatenated<in_body<Site>,
                        decltype(check_later_branches<Site>(
                            ast::branches_of<typename Site::unit, Site::index>{}))>{};
}

template <class Site>
auto check_tag(tag<node_kind::otherwise>) {
    return in_body<Site>{};
}

template <class Site>
auto check_tag(tag<node_kind::inverted_section>) {
    return in_body<Site>{};
}

/// The values that `#with` or a partial would enter.
template <class Site>
using entered_values = without_null<alternatives<typename subject_at<Site>::yields, keep_variants>>;

template <class Site, class... Ts>
auto scopes_for(types<Ts...>) -> types<pushed<typename Site::scope, Ts>...>;

template <class T>
using is_scalar_type = std::bool_constant<is_scalar<T>>;

template <class T>
using is_collection_type = std::bool_constant<is_collection<T>>;

/// `#with` over an optional scalar is a way to ask whether it is there, so it is allowed.
template <class Site>
auto check_tag(tag<node_kind::with>) {
    using all = alternatives<typename subject_at<Site>::yields>;
    if constexpr (mp::mp_all_of<all, is_scalar_type>::value)
        return reject<Site, fault::not_a_scope<mp::mp_front<all>>>{};
    else
        return concatenated<decltype(in_bodies<Site>(
                                decltype(scopes_for<Site>(entered_values<Site>{})){})),
                            in_else<Site>>{};
}

template <class Site, class... Lists>
auto in_loops(types<Lists...>) -> concatenated<decltype(in_bodies<Site>(
    typename loop_over<Lists, typename Site::unit, typename Site::scope>::scopes{}))...>;

/// In a variant, one alternative that is a list is enough.
template <class Site>
auto check_tag(tag<node_kind::each>) {
    using values = without_null<alternatives<typename subject_at<Site>::yields>>;
    using lists = mp::mp_copy_if<values, is_collection_type>;
    if constexpr (mp::mp_empty<lists>::value && !mp::mp_empty<values>::value)
        return reject<Site, fault::not_a_list<mp::mp_front<values>>>{};
    else
        return concatenated<decltype(in_loops<Site>(lists{})), in_else<Site>>{};
}

/// The body in each scope that `Function` renders it in, then what `Function` returns.
template <class Site, class Function, class Probe, class Results, bool Instantiated>
auto check_body_and_results() {
    using data = decltype(probed_data<Probe, std::remove_const_t<Function>, Instantiated>());
    using scopes = mp::mp_transform_q<mp::mp_bind_front<body_scope, typename Site::scope>, data>;
    return concatenated<decltype(in_bodies<Site>(scopes{})),
                        when_printed<Site, no_escaper, Results>>{};
}

template <class Callee, class... Combinations>
constexpr bool instantiate_calls(types<Combinations...>) {
    return (mp::mp_apply<Callee::template chosen, Combinations>::instantiate() && ...);
}

template <class Site>
auto check_tag(tag<node_kind::block_helper>) {
    using call = block_call<typename Site::unit, Site::index, typename Site::scope>;
    if constexpr (!std::is_void_v<typename call::fault>) {
        return report<Site, typename call::fault>{};
    } else if constexpr (requires { typename call::callee; }) {
        using callee = typename call::callee;
        return check_body_and_results<
            Site, typename callee::function,
            body_probe<typename Site::unit, Site::index, typename Site::scope>,
            typename call::yields, instantiate_calls<callee>(typename call::combinations{})>();
    } else {
        return types<>{};
    }
}

template <class Site, class T>
auto check_lambda() {
    using probe = lambda_probe<T, typename Site::unit, Site::index, typename Site::scope>;
    using call = typename lambda_callee<T, probe>::template chosen<>;
    if constexpr (std::is_same_v<typename call::result, mismatch>)
        return reject<Site, fault::not_a_lambda<T>>{};
    else
        return check_body_and_results<Site, T, probe, types<typename call::result>,
                                      call::instantiate()>();
}

/// `Value` is `T`, or the variant that holds it.
template <class Site, class Value, class T>
auto check_section_over() {
    using scope = typename Site::scope;
    constexpr section_role role = role_in_section<T, typename Site::unit, Site::index, scope>();
    if constexpr (role == section_role::skip)
        return types<>{};
    else if constexpr (role == section_role::test)
        return in_body<Site>{};
    else if constexpr (role == section_role::loop)
        return decltype(in_loops<Site>(types<T>{})){};
    else if constexpr (role == section_role::lambda)
        return check_lambda<Site, T>();
    else if constexpr (role == section_role::enter)
        return in_body<Site, pushed<scope, Value>>{};
    else
        return in_body<Site, pushed<scope, Value, loop_of_one>>{};
}

template <class Site, class Value, class... Ts>
auto check_section_value(types<Ts...>)
    -> concatenated<decltype(check_section_over<Site, Value, Ts>())...>;

template <class Site, class... Values>
auto check_section_values(types<Values...>)
    -> concatenated<decltype(check_section_value<Site, Values>(alternatives<types<Values>>{}))...>;

template <class Site>
auto check_tag(tag<node_kind::section>) {
    return decltype(check_section_values<Site>(entered_values<Site>{})){};
}

template <class Site, class Entry, class... Scopes>
auto include_in(types<Scopes...>) -> concatenated<later<
    partial_inclusion<Entry, typename Site::mode, typename Site::unit, Site::index, Scopes>>...>;

template <class Site>
auto check_tag(tag<node_kind::partial>) {
    using unit = typename Site::unit;
    using scope = typename Site::scope;
    using around = typename scope::environment_type;
    using entry = partial_for<unit, Site::index, scope>;
    if constexpr (std::is_void_v<entry>)
        return std::conditional_t<
            around::lenient, types<>,
            reject<Site,
                   fault::unknown_partial<ast::name_of<unit, Site::index>, partials_of<around>>>>{};
    else if constexpr (enters_subject<unit, Site::index>)
        return decltype(include_in<Site, entry>(
            decltype(scopes_for<Site>(entered_values<Site>{})){})){};
    else
        return decltype(include_in<Site, entry>(types<scope>{})){};
}

template <class Entry>
using is_file_partial = std::bool_constant<Entry::entry::is_file>;

template <class Site, class... Entries>
auto include_all(types<Entries...>)
    -> concatenated<decltype(include_in<Site, Entries>(types<typename Site::scope>{}))...>;

/// A folder holds pages for other data too, so a file that does not fit is no error until picked.
template <class Site>
auto check_tag(tag<node_kind::dynamic_partial>) {
    using names = without_null<alternatives<typename subject_at<Site>::yields>>;
    using wrong = mp::mp_remove_if<names, is_scalar_type>;
    using partials = typename pickable_partials<typename Site::scope>::type;
    if constexpr (!mp::mp_empty<wrong>::value && !Site::scope::environment_type::lenient)
        return reject<Site, fault::not_a_name<mp::mp_front<wrong>>>{};
    else
        return decltype(include_all<Site>(mp::mp_remove_if<partials, is_file_partial>{})){};
}

template <class Site>
auto check_tag(tag<node_kind::slot>) {
    using replacement = override_for<typename Site::mode, typename Site::unit, Site::index>;
    if constexpr (std::is_void_v<replacement>) {
        return in_body<Site>{};
    } else {
        using filling =
            slot_filling<replacement, typename Site::mode, typename Site::unit, Site::index>;
        return types<
            pending<typename filling::sequence, typename filling::mode, typename Site::scope>>{};
    }
}

template <node_kind Kind, class Site>
auto check_node() {
    // A block helper's expression is a call that lacks the body.
    if constexpr (Site::unit::tree.nodes[Site::index].expression == 0 ||
                  Kind == node_kind::block_helper)
        return check_tag<Site>(tag<Kind>{});
    else if constexpr (std::is_void_v<typename subject_at<Site>::fault>)
        return check_tag<Site>(tag<Kind>{});
    else
        return report<Site, typename subject_at<Site>::fault>{};
}

template <node_kind Kind, class Unit, unsigned Index, class Mode, class Scope>
struct examined<ast::node<Kind, Unit, Index>, Mode, Scope> {
    using type = decltype(check_node<Kind, site<Unit, Index, Mode, Scope>>());
};

} // namespace stubble::detail::check
