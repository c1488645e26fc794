#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/model/list.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/render/body_renderer.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

namespace stubble::detail::render {

/// Returns whether the list had elements.
template <class Unit, unsigned Index, class Mode, class Scope, class List>
STUBBLE_INLINE constexpr bool run_loop(writer& out, const Scope& current, const List& list) {
    using plan = loop_over<List, Unit, Scope>;
    using loop = typename plan::loop;
    using body = body_renderer<Unit, Index, Scope>;
    loop_progress progress{out.out.loop, out.out.size_at(out.at), 0, 0};
    if constexpr (loop::known == loop_knowledge::length)
        out.out.loop = &progress;
    if constexpr (std::is_same_v<typename loop::key_type, dynamic_key>) {
        progress.length = list.size();
        model::for_each_element(list, [&](const auto& element, const loop_position& at) {
            progress.index = at.index;
            dynamic_key key{!plan::enters_values, at.index, {}};
            if constexpr (plan::enters_values) {
                key.second = element.first;
                body::template run<Mode>(out, bind::enter(current, element.second, loop{at, &key}));
            } else {
                body::template run<Mode>(out, bind::enter(current, element, loop{at, &key}));
            }
        });
    } else if constexpr (is_array_like<List>) {
        // The commonest loop, written out: the optimiser works through each layer of calls again.
        const auto* const elements = std::ranges::data(list);
        const std::size_t length = progress.length = model::length_of(list);
        for (std::size_t index = 0; index != length; ++index) {
            progress.index = index;
            body::template run<Mode>(
                out, bind::enter(current, elements[index],
                                 loop{{index, length, index + 1 == length}, nullptr}));
        }
    } else {
        model::for_each_element<plan::needed>(list, [&](const auto& element,
                                                        const loop_position& at) STUBBLE_INLINE {
            progress.length = at.length > at.index ? at.length : at.index + 1;
            progress.index = at.index;
            if constexpr (plan::enters_values)
                body::template run<Mode>(out,
                                         bind::enter(current, element.second,
                                                     loop{at, STUBBLE_ADDRESS_OF(element.first)}));
            else
                body::template run<Mode>(out, bind::enter(current, element, loop{at, nullptr}));
        });
    }
    out.out.loop = progress.outer;
    return progress.length != 0;
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::each, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using subject = subject_in<Unit, Index, Scope>;
        [[maybe_unused]] bool any = false;
        if constexpr (requires { requires is_collection<typename subject::value_type>; })
            any = render::run_loop<Unit, Index, Mode>(out, current, subject::get(current));
        else
            subject::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
                model::unwrap(
                    wrapped, [&]<class T>([[maybe_unused]] const T& value) STUBBLE_INLINE {
                        if constexpr (is_collection<T>)
                            any = render::run_loop<Unit, Index, Mode>(out, current, value);
                    });
            });
        if (!any)
            renderer<ast::else_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

} // namespace stubble::detail::render
