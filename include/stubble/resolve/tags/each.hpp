#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/conditions.hpp>
#include <stubble/bind/environment.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/bind/reads.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/unwrap.hpp>
#include <stubble/render/filtered_loop.hpp>
#include <stubble/render/loop.hpp>
#include <stubble/resolve/block.hpp>
#include <stubble/resolve/site.hpp>
#include <stubble/syntax/tags.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// The body of a loop that names its element.
template <fixed_string Name, class Bodies>
struct named_bodies {
    template <class Round>
    using in =
        render::in_named_round<Name,
                               typename Bodies::template in<render::named_round<Name, Round>>>;

    template <class Round>
    using notes_in = typename Bodies::template notes_in<render::named_round<Name, Round>>;
};

/// The condition of the loop at `Site`, in one `Round`.
template <class Site, class Round>
struct filter_site : site<typename Site::unit, Site::index, typename Site::mode, Round> {
    static constexpr bool is_in_filter = true;

    template <class Note>
    using noted = note_at<Note, filter_site>;
};

/// Stands for the condition of a loop, as `bodies` does for its body.
template <class Site, class Condition>
struct loop_filter {
    template <class Round>
    using tested_in = tested<Condition, Site::unit::language, typename Site::environment, Round>;

    template <class Round>
    using in = typename tested_in<Round>::test;

    template <class Round>
    using notes_in = notes_at<filter_site<Site, Round>, typename tested_in<Round>::notes>;
};

template <class Site, class Bodies, class Filter, class List>
struct filtered_case {
    using plan = render::loop_plan<List, true, Site::environment::loop>;
    using action = render::filtered_loop<plan, Bodies, Filter>;

    template <class Element>
    using notes_for =
        joined<typename Filter::template notes_in<
                   scope<Element, typename action::state_in_test, typename Site::scope>>,
               typename Bodies::template notes_in<
                   scope<Element, typename action::state, typename Site::scope>>>;
    using notes = opened_by<Site, opens_rounds<plan>, flat_map<notes_for, typename plan::elements>>;
};

template <class Site, class Bodies, class... Filter>
struct looping_block {
    template <class Value, class Held>
    static auto choose() {
        if constexpr (!is_collection<Held>)
            return skip_case{};
        else if constexpr (sizeof...(Filter) == 0)
            return loop_case<Site, Bodies, Held>{};
        else
            return filtered_case<Site, Bodies, mp::mp_front<types<Filter...>>, Held>{};
    }
};

template <fixed_string Name, class Bodies>
using named_if_asked = std::conditional_t<Name.size() == 0, Bodies, named_bodies<Name, Bodies>>;

template <class T>
using is_map_without_entries = std::bool_constant<of_kind<T, kind::map> && !has_entries<T>>;

/// In a variant, one alternative that is a list is enough.
template <class Site, fixed_string Name, class List, class... Condition>
auto resolve_each(ast::looping<Name, List, Condition...>) {
    using subject = read_as<List, list_use::walk, typename Site::environment, typename Site::scope>;
    using values = without_null<alternatives<typename subject::type::yields>>;
    using wrong = std::conditional_t<mp::mp_none_of<values, is_collection_type>::value, values,
                                     mp::mp_copy_if<values, is_map_without_entries>>;
    if constexpr (has_failed<subject>)
        return rejected<Site, subject>{};
    else if constexpr (!mp::mp_empty<wrong>::value)
        return rejected<Site, subject, errors::not_a_list<mp::mp_front<wrong>>>{};
    else
        return resolved_block<
            Site, subject,
            looping_block<Site, named_if_asked<Name, bodies_at<Site, subject>>,
                          named_if_asked<Name, loop_filter<Site, Condition>>...>>{};
}

/// A loop with neither `as` nor `if` has only its list for an expression.
template <class List>
auto as_looping(List) -> ast::looping<"", List>;
template <fixed_string Name, class... Operands>
auto as_looping(ast::looping<Name, Operands...> loop) -> decltype(loop);

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::each, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_each<site<Unit, Index, Mode, Scope>>(
          decltype(resolve::as_looping(ast::subject_of<Unit, Index>{})){})){};

} // namespace stubble::detail::resolve
