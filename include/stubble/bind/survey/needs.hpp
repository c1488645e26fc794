#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/environment.hpp>
#include <stubble/bind/scope.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// Finds the names that a partial, and all that it may include, look for outside their own frames.
namespace stubble::detail::inline bind::survey {

using ast::node_kind;
using syntax::subject_use;

/// A name that is looked for beyond a template's own frames. If a block `Opens` it, what the survey
/// found under it holds only where the name means the root's member.
template <fixed_string Name, bool Opens>
struct outer_name {};

/// For what the survey cannot see into.
struct any_name {};

template <class T>
struct opened_frame {};

template <class Source, class Scope>
struct included {};

template <class T, fixed_string Name>
concept may_have =
    !std::is_same_v<member_types<mp::mp_push_back<alternatives<types<T>>, null_t>, Name>,
                    types<absent_t>>;

template <class Source, class Environment>
inline constexpr std::size_t frames_in_reach =
    (demands_of<Source> | Environment::demands).parent_levels + 1;

/// The frames that `@parent` can reach, on top of the root.
template <class Source, class Environment, class Around, class Root, class... Frames>
auto inclusion_of(const scope<Around, Root, Frames...>*) {
    constexpr std::size_t reach = frames_in_reach<Source, Environment>;
    using innermost =
        mp::mp_take_c<types<Frames...>, (reach < sizeof...(Frames) ? reach : sizeof...(Frames))>;
    using frames = mp::mp_push_back<innermost, frame<Root, no_loop, false>>;
    return types<
        included<Source, mp::mp_rename<mp::mp_push_front<frames, Environment, Root>, scope>>,
        opened_frame<typename Frames::value_type>...>{};
}

template <class Unit, syntax::term_id Id, bool Opens, class... Values>
auto need_of_term(types<Values...>) {
    constexpr syntax::term_kind kind = Unit::tree.terms[Id].kind;
    if constexpr (kind != syntax::term_kind::outward_name && kind != syntax::term_kind::name)
        return types<>{};
    else if constexpr (((!is_dynamic<Values> && may_have<Values, ast::term_text<Unit, Id>>) || ...))
        return types<>{};
    else
        return types<
            outer_name<ast::term_text<Unit, Id>, Opens && kind != syntax::term_kind::name>>{};
}

/// A plain name needs an outer frame only for the error that says where it is.
template <class Unit, syntax::term_id First, bool Opens, class Scope, std::size_t... Offset>
auto needs_of_terms(std::index_sequence<Offset...>) {
    using own = mp::mp_pop_back<typename Scope::value_types>;
    return merged<decltype(survey::need_of_term<Unit, First + Offset, Opens>(
        std::conditional_t < Unit::tree.terms[First + Offset].kind == syntax::term_kind::name,
        mp::mp_take_c<own, 1>, own > {}))...>{};
}

template <class Node, class Scope>
struct surveyed;

template <class Node, class... Scopes>
auto needs_in(types<Scopes...>) -> merged<typename surveyed<Node, Scopes>::type...>;

template <class Unit, unsigned Index, class Scope>
struct tag_survey {
    static constexpr syntax::node tag = Unit::tree.nodes[Index];
    static constexpr subject_use use = syntax::traits_of(tag.kind).subject;
    using body = ast::body_of<Unit, Index>;
    using unknown = std::conditional_t<Scope::environment_type::demands.has_outward_names,
                                       types<any_name>, types<>>;

    /// What rendering in `Scopes` needs: the body, or the partial.
    template <class... Scopes>
    static auto inside(types<Scopes...> scopes) {
        if constexpr (tag.kind != node_kind::partial) {
            return decltype(survey::needs_in<body>(scopes)){};
        } else if constexpr (std::is_void_v<partial_for<Unit, Index, Scope>>) {
            return types<>{};
        } else {
            using entry = partial_for<Unit, Index, Scope>;
            using around = environment_with<typename Scope::environment_type,
                                            options_of_partial<entry, Scope>>;
            return merged<decltype(survey::inclusion_of<typename entry::entry::source, around>(
                static_cast<Scopes*>(nullptr)))...>{};
        }
    }

    /// `Value` is `T`, or the variant that holds it.
    template <class Value, class T>
    static auto with_value() {
        if constexpr (use == subject_use::print)
            return std::conditional_t<of_kind<T, kind::template_object>, types<any_name>,
                                      types<>>{};
        else if constexpr (of_kind<T, kind::null> ||
                           (use == subject_use::loop && !is_collection<T>))
            return types<>{};
        else if constexpr (use == subject_use::loop ||
                           (use == subject_use::by_kind && is_sequence<T>))
            return inside(typename loop_over<T, Unit, Scope>::scopes{});
        else if constexpr (use == subject_use::enter)
            return inside(types<pushed<Scope, Value>>{});
        else if constexpr (constexpr section_role role =
                               bind::role_in_section<Value, T, Unit, Index, Scope>();
                           role == section_role::lambda)
            return types<any_name>{};
        else
            return inside(bind::scope_in_role<role, Scope, Value>());
    }

    template <class Value, class... Ts>
    static auto with_each(types<Ts...>) -> merged<decltype(with_value<Value, Ts>())...>;

    template <class... Values>
    static auto with_all(types<Values...>)
        -> merged<decltype(with_each<Values>(alternatives<types<Values>>{}))...>;

    static auto under_tag() {
        if constexpr (use == subject_use::call || use == subject_use::name ||
                      tag.kind == node_kind::slot ||
                      (tag.kind == node_kind::partial && tag.end != Index + 1))
            return unknown{};
        else if constexpr (tag.kind == node_kind::partial && Unit::rules::partial_has_own_root)
            return types<>{};
        else if constexpr (tag.expression == 0 || use == subject_use::test)
            return inside(types<Scope>{});
        else
            return decltype(with_all(
                alternatives<typename subject_in<Unit, Index, Scope>::yields, keep_variants>{})){};
    }

    template <unsigned... Branch>
    static auto later_branches(std::integer_sequence<unsigned, Index, Branch...>)
        -> merged<typename tag_survey<Unit, Branch, Scope>::own...>;

    static constexpr bool opens =
        tag.kind != node_kind::inverted_section && use != subject_use::print;
    using own = merged<decltype(survey::needs_of_terms<Unit, tag.first_term, opens, Scope>(
                           std::make_index_sequence<tag.terms_end - tag.first_term>{})),
                       decltype(under_tag())>;
};

template <class... Children, class Scope>
struct surveyed<boost::hana::basic_tuple<Children...>, Scope> {
    using type = merged<typename surveyed<Children, Scope>::type...>;
};

/// A sequence, or a chunk of one.
template <template <class, unsigned, unsigned> class Run, class Unit, unsigned First, unsigned End,
          class Scope>
struct surveyed<Run<Unit, First, End>, Scope>
    : surveyed<ast::children_of<Unit, First, End>, Scope> {};

template <class Unit, unsigned Index, class Scope>
struct surveyed<ast::node<node_kind::text, Unit, Index>, Scope> {
    using type = types<>;
};

template <node_kind Kind, class Unit, unsigned Index, class Scope>
struct surveyed<ast::node<Kind, Unit, Index>, Scope> {
    using first = tag_survey<Unit, Index, Scope>;
    using type = merged<typename first::own,
                        decltype(first::later_branches(ast::branches_of<Unit, Index>{}))>;
};

template <class Need>
struct followed {
    using type = types<>;
};

template <class Source, class Scope>
    requires(unit_in<Source, typename Scope::environment_type>::tree.state.error.ok())
struct followed<included<Source, Scope>>
    : surveyed<ast::whole<unit_in<Source, typename Scope::environment_type>>, Scope> {};

/// Follows the included templates until no need is new.
template <class... Needs>
auto closure_of(types<Needs...> needs) {
    using more = merged<types<Needs...>, typename followed<Needs>::type...>;
    if constexpr (std::is_same_v<more, types<Needs...>>)
        return needs;
    else
        return survey::closure_of(more{});
}

} // namespace stubble::detail::inline bind::survey
