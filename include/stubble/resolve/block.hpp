#pragma once

// What the blocks that open a scope share. Each chooses a *case* for every type that its value may
// have: the `action` to run (see render/blocks.hpp), and the `notes` of what that renders.

#include <stubble/render/blocks.hpp>
#include <stubble/render/loop.hpp>
#include <stubble/resolve/site.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Action, class Notes>
struct block_case {
    using action = Action;
    using notes = Notes;
};

using skip_case = block_case<render::skip, types<>>;

/// The body of a block. One that `IsShared` by several cases is a function of its own.
template <class Site, bool IsShared>
struct bodies {
    template <class Scope>
    using in = std::conditional_t<IsShared, render::shared_body<body_in<Site, Scope>>,
                                  typename body_in<Site, Scope>::step>;

    template <class Scope>
    using notes_in = typename body_in<Site, Scope>::notes;
};

/// Renders the body once; with `Rules`, only if the value is true.
template <class Site, class Bodies, class Opening, class Value, class Rules = void>
struct once_case {
    using action = render::once<Opening, Bodies, Rules>;
    using body_notes = typename Bodies::template notes_in<
        render::opened_scope<Opening, typename Site::scope, Value>>;
    using notes =
        std::conditional_t<std::is_same_v<Opening, render::stay>, body_notes,
                           opened_by<Site, opens<tag_effect::enters, types<Value>>, body_notes>>;
};

template <class List>
concept yields_temporaries =
    of_kind<List, kind::list> && !std::is_lvalue_reference_v<element_reference<List>>;

template <class Plan>
using opens_rounds =
    opens<tag_effect::loops, typename Plan::elements, yields_temporaries<typename Plan::list>>;

template <class Site, class Bodies, class List>
struct loop_case {
    using plan =
        render::loop_plan<List, Site::rules::loop_enters_values_of_map, Site::environment::loop>;

    template <class Element>
    using notes_for = typename Bodies::template notes_in<
        scope<Element, typename plan::state, typename Site::scope>>;

    using action = render::loop<plan, Bodies>;
    using notes = opened_by<Site, opens_rounds<plan>, flat_map<notes_for, typename plan::elements>>;
};

template <class T>
using ways_of = without_null<alternatives<types<T>>>;

/// Whether more than one case renders the body.
template <class Binding>
inline constexpr bool has_several_cases =
    mp::mp_size<mp::mp_apply<joined, mp::mp_transform<ways_of, typename Binding::yields>>>::value >
    1;

/// `Block::choose<Value, Held>()` returns the case for a `Value` that is, or holds, a `Held`.
template <class Block>
struct cases {
    template <class Value, class Held>
    using action = typename decltype(Block::template choose<Value, Held>())::action;

    template <class Value, class... Held>
    static auto gather_notes(types<Held...>)
        -> joined<typename decltype(Block::template choose<Value, Held>())::notes...>;

    template <class Value>
    using notes_for = decltype(gather_notes<Value>(alternatives<types<Value>>{}));
};

template <class Site>
using else_at = resolved<ast::else_of<typename Site::unit, Site::index>, typename Site::mode,
                         typename Site::scope>;

template <class Site, class Subject, class Block, class Else = else_at<Site>>
using resolved_block =
    resolved_as<located_if_it_may_fail<
                    Site, render::block<typename Subject::type, cases<Block>, typename Else::step>>,
                joined<notes_at<Site, typename Subject::notes>,
                       flat_map<cases<Block>::template notes_for,
                                alternatives<typename Subject::type::yields, keep_variants>>,
                       typename Else::notes>>;

template <class Site, class Subject>
using bodies_at = bodies<Site, has_several_cases<typename Subject::type>>;

/// Enters any value but null.
template <class Site, class Bodies, class Opening = render::enter_value>
struct entering_block {
    template <class Value, class Held>
    static auto choose() -> std::conditional_t<std::is_same_v<Held, null_t>, skip_case,
                                               once_case<Site, Bodies, Opening, Value>>;
};

template <class T>
using is_scalar_type = std::bool_constant<is_scalar<T>>;

} // namespace stubble::detail::resolve
