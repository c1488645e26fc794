#pragma once

#include <stubble/bind/scope.hpp>
#include <stubble/model/dynamic_access.hpp>
#include <stubble/model/dynamic_collections.hpp>
#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <type_traits>

namespace stubble::detail::render {

/// How a loop goes over a `List`. `#each` enters the values of a map, and has keys; a section
/// enters its pairs.
template <class List, bool IsEach, loop_knowledge Needed>
struct loop_plan {
    using list = List;
    static constexpr loop_knowledge needed = Needed;
    static constexpr bool enters_values = IsEach && of_kind<List, kind::map>;

    static auto find_key_and_elements() {
        if constexpr (IsEach && is_dynamic_collection<List>)
            return types<dynamic_key, types<mp::mp_front<List>>>{};
        else if constexpr (enters_values)
            return types<std::remove_cv_t<typename List::key_type>,
                         types<std::remove_cv_t<typename List::mapped_type>>>{};
        else
            return types<void, merged<elements_of<List>>>{};
    }

    using key = mp::mp_first<decltype(find_key_and_elements())>;
    using elements = mp::mp_second<decltype(find_key_and_elements())>;
    using state = loop_state<key, knowledge_of<List, Needed>>;

    /// Calls `use` with the scope of one round.
    template <class State, class Scope, class Element, class Use>
    STUBBLE_INLINE static constexpr void enter(const Scope& scope, const Element& element,
                                               const loop_position& at, const Use& use) {
        constexpr bool has_dynamic_key = std::is_same_v<key, dynamic_key>;
        if constexpr (has_dynamic_key && enters_values) {
            const dynamic_key name{false, 0, element.first};
            use(bind::enter(scope, element.second, State{at, &name}));
        } else if constexpr (has_dynamic_key) {
            const dynamic_key index{true, at.index, {}};
            use(bind::enter(scope, element, State{at, &index}));
        } else if constexpr (enters_values) {
            use(bind::enter(scope, element.second, State{at, STUBBLE_ADDRESS_OF(element.first)}));
        } else {
            use(bind::enter(scope, element, State{at, nullptr}));
        }
    }
};

template <class Bodies>
struct run_body {
    writer& out;

    template <class Round>
    STUBBLE_INLINE constexpr void operator()(const Round& round) const {
        Bodies::template in<Round>::run(out, round);
    }
};

/// The action of a block over a list or a map.
template <class Plan, class Bodies>
struct loop {
    using list_type = typename Plan::list;
    using state = typename Plan::state;

    template <class Scope, class Value>
    STUBBLE_INLINE static constexpr bool run(writer& out, const Scope& scope, const Value&,
                                             const list_type& list) {
        loop_progress progress{out.out.loop, out.out.size_at(out.at), 0, 0};
        if constexpr (state::known == loop_knowledge::length)
            out.out.loop = platform::lent(&progress);
        if constexpr (is_array_like<list_type> && std::is_void_v<typename Plan::key>) {
            // The commonest loop, written out: the optimiser works through each layer of calls.
            using body =
                typename Bodies::template in<bind::scope<element_of<list_type>, state, Scope>>;
            const auto* const elements = model::data_of(list);
            const std::size_t length = progress.length = model::length_of(list);
            for (std::size_t index = 0; index != length; ++index) {
                progress.index = index;
                body::run(out, bind::enter(scope, elements[index],
                                           state{{index, length, index + 1 == length}, nullptr}));
            }
        } else {
            model::for_each_element<Plan::needed>(
                list, [&](const auto& element, const loop_position& at) STUBBLE_INLINE {
                    progress.length = at.length > at.index ? at.length : at.index + 1;
                    progress.index = at.index;
                    Plan::template enter<state>(scope, element, at, run_body<Bodies>{out});
                });
        }
        out.out.loop = progress.outer;
        return progress.length != 0;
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
