#pragma once

// `{{#each list as name if condition}}`.

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/names/named_attributes.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/model/dynamic_access.hpp>
#include <stubble/model/kind.hpp>
#include <stubble/model/lists/list.hpp>
#include <stubble/model/lists/passing.hpp>
#include <stubble/model/records/named_scope.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/shapes/collections.hpp>
#include <stubble/model/values/null.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/render/loop.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::render {

/// The scope of a round, with its element under `Name` and the value around the loop in its place.
template <fixed_string Name, class Element, class Loop, class Outer>
STUBBLE_INLINE constexpr auto names_for_round(const scope<Element, Loop, Outer>& round) {
    return bind::add_names(*static_cast<const Outer&>(round).link.value,
                           scope_name<Name, Element>{round.link.value});
}

template <fixed_string Name, class Round>
struct find_named_round {
    using type = scope<decltype(render::names_for_round<Name>(std::declval<const Round&>())),
                       typename Round::loop_type, typename Round::outer_scope>;
};

template <class Round>
struct find_named_round<"", Round> {
    using type = Round;
};

/// `Name` is empty for a loop without `as`.
template <fixed_string Name, class Round>
using named_round = typename find_named_round<Name, Round>::type;

/// Runs a step, or tries a test, in the `named_round` of the scope that it is given.
template <fixed_string Name, class Inner>
struct in_named_round {
    template <class Round>
    STUBBLE_INLINE static constexpr void run(writer& out, const Round& round) {
        const auto names = render::names_for_round<Name>(round);
        Inner::run(out, bind::enter(static_cast<const typename Round::outer_scope&>(round), names,
                                    round.loop));
    }

    template <class Round>
    STUBBLE_INLINE static constexpr bool holds(const Round& round) {
        const auto names = render::names_for_round<Name>(round);
        return Inner::holds(
            bind::enter(static_cast<const typename Round::outer_scope&>(round), names, round.loop));
    }
};

/// The action of a loop with a condition. `Filter::in<Scope>` is its test in the scope of a round.
/// Each element is tested once, and the positions count only those that pass.
template <class Plan, class Bodies, class Filter>
struct filtered_loop {
    using list_type = typename Plan::list;
    using key = typename Plan::key;

    /// To tell the last one, it must look ahead.
    static constexpr loop_knowledge known =
        Plan::needed != loop_knowledge::index &&
                (of_kind<list_type, kind::tuple> || Plan::state::known != loop_knowledge::index)
            ? loop_knowledge::last
            : loop_knowledge::index;
    using state = loop_state<key, known>;
    using state_in_test = loop_state<key, loop_knowledge::index>;

    template <class Scope, class Value>
    static constexpr bool run(writer& out, const Scope& scope, const Value&,
                              const list_type& list) {
        std::size_t shown = 0;
        const auto passes = [&](const auto& element, std::size_t index) STUBBLE_INLINE {
            bool result = false;
            Plan::template enter<state_in_test>(
                scope, element, {index}, [&]<class Round>(const Round& round) STUBBLE_INLINE {
                    result = Filter::template in<Round>::holds(round);
                });
            return result;
        };
        const auto show = [&](const auto& element, bool is_last) {
            Plan::template enter<state>(scope, element, {shown++, 0, is_last},
                                        run_body<Bodies>{out});
        };
        if constexpr (known == loop_knowledge::index)
            model::for_each_element(list,
                                    [&](const auto& element, const loop_position&) STUBBLE_INLINE {
                                        if (passes(element, shown))
                                            show(element, false);
                                    });
        else
            model::for_each_passing(list, passes, show);
        return shown != 0;
    }

    /// For a dynamic value that is known to hold the list.
    template <class Scope, is_open_dynamic Value>
    static constexpr bool run(writer& out, const Scope& scope, const Value& value, const Value&) {
        bool rendered = false;
        model::visit_collection<list_type>(value, [&](const list_type& list) STUBBLE_INLINE {
            rendered = run(out, scope, list, list);
        });
        return rendered;
    }
};

} // namespace stubble::detail::render
