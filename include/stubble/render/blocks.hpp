#pragma once

#include <stubble/platform/builtins.hpp>
#include <stubble/bind/blocks.hpp>
#include <stubble/model/list.hpp>
#include <stubble/render/block_body.hpp>
#include <stubble/render/include.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>
#include <utility>

// Conditions, loops and sections.
namespace stubble::detail::render {

/// Whether a block's value can arrive by several ways, each of which would inline the body again.
template <class Subject, class Scope, class Values = alternatives<typename Subject::yields>>
inline constexpr bool forks = Scope::has_dynamic_frame ||
                              mp::mp_size<without_null<Values>>::value > 1 ||
                              unwrapped_ways_of<Subject> >
                                  (mp::mp_contains<Values, null_t>::value ? 2 : 1);

template <class Unit, unsigned Index, class Scope, class Body = ast::body_of<Unit, Index>>
using body_renderer = std::conditional_t<forks<subject_in<Unit, Index, Scope>, Scope>,
                                         apart_renderer<Body>, renderer<Body>>;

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
        detail::for_each_element(list, [&](const auto& element, const loop_position& at) {
            progress.index = at.index;
            dynamic_key key{!plan::enters_values, at.index, {}};
            if constexpr (plan::enters_values) {
                key.second = element.first;
                body::template run<Mode>(out,
                                         detail::enter(current, element.second, loop{at, &key}));
            } else {
                body::template run<Mode>(out, detail::enter(current, element, loop{at, &key}));
            }
        });
    } else if constexpr (is_array_like<List>) {
        // The commonest loop, written out: the optimiser works through each layer of calls again.
        const auto* const elements = std::ranges::data(list);
        const std::size_t length = progress.length = detail::length_of(list);
        for (std::size_t index = 0; index != length; ++index) {
            progress.index = index;
            body::template run<Mode>(
                out, detail::enter(current, elements[index],
                                   loop{{index, length, index + 1 == length}, nullptr}));
        }
    } else {
        detail::for_each_element<plan::needed>(list, [&](const auto& element,
                                                         const loop_position& at) STUBBLE_INLINE {
            progress.length = at.length > at.index ? at.length : at.index + 1;
            progress.index = at.index;
            if constexpr (plan::enters_values)
                body::template run<Mode>(
                    out, detail::enter(current, element.second,
                                       loop{at, STUBBLE_ADDRESS_OF(element.first)}));
            else
                body::template run<Mode>(out, detail::enter(current, element, loop{at, nullptr}));
        });
    }
    out.out.loop = progress.outer;
    return progress.length != 0;
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::conditional, Unit, Index>> {
    template <unsigned Branch, class Mode, class Scope>
    STUBBLE_INLINE static constexpr bool try_branch(writer& out, const Scope& current) {
        if constexpr (Unit::tree.nodes[Branch].expression != 0)
            if (!detail::holds<ast::subject_of<Unit, Branch>, Unit::language>(current))
                return false;
        renderer<ast::body_of<Unit, Branch>>::template run<Mode>(out, current);
        return true;
    }

    /// An array rather than a fold, whose length clang limits.
    template <class Mode, class Scope, unsigned... Branch>
    STUBBLE_INLINE static constexpr void try_branches(writer& out, const Scope& current,
                                                      std::integer_sequence<unsigned, Branch...>) {
        bool taken = false;
        [[maybe_unused]] const bool tried[] = {
            (taken = taken || try_branch<Branch, Mode>(out, current))...};
    }

    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if constexpr (Unit::tree.nodes[Index].body_end == Unit::tree.nodes[Index].end)
            try_branch<Index, Mode>(out, current);
        else
            try_branches<Mode>(out, current, ast::branches_of<Unit, Index>{});
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::with, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if (!render::with_subject_entered<Unit, Index>(
                current, [&](const auto& inner) STUBBLE_INLINE {
                    body_renderer<Unit, Index, Scope>::template run<Mode>(out, inner);
                }))
            renderer<ast::else_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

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
                detail::unwrap(
                    wrapped, [&]<class T>([[maybe_unused]] const T& value) STUBBLE_INLINE {
                        if constexpr (is_collection<T>)
                            any = render::run_loop<Unit, Index, Mode>(out, current, value);
                    });
            });
        if (!any)
            renderer<ast::else_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

template <class Loop>
constexpr loop_of_one same_round([[maybe_unused]] const Loop& loop) {
    if constexpr (std::is_same_v<Loop, no_loop>)
        return {{0, 1, true}, nullptr};
    else
        return {loop.position, nullptr};
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::section, Unit, Index>> {
    /// `value` is `held`, or the variant that holds it.
    template <class Mode, class Scope, class Value, class T>
    STUBBLE_INLINE static constexpr void
    run_over([[maybe_unused]] writer& out, [[maybe_unused]] const Scope& current,
             [[maybe_unused]] const Value& value, [[maybe_unused]] const T& held) {
        constexpr section_role role = detail::role_in_section<Value, T, Unit, Index, Scope>();
        if constexpr (role == section_role::loop) {
            render::run_loop<Unit, Index, Mode>(out, current, held);
        } else if constexpr (role == section_role::lambda) {
            if constexpr (!seeks_slot<Mode>)
                render::call_lambda<Mode, Unit, Index>(out, current, held);
        } else if constexpr (role != section_role::skip) {
            if (!detail::is_true<rules_in<Unit, Scope>>(held))
                return;
            if constexpr (role == section_role::test)
                body_renderer<Unit, Index, Scope>::template run<Mode>(out, current);
            else if constexpr (role == section_role::enter)
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, detail::enter(current, value));
            else if constexpr (role == section_role::test_beneath)
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, detail::enter(detail::enter(current, value),
                                       *detail::frame_at<0>(current).link.value));
            else if constexpr (role == section_role::enter_as_loop)
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, detail::enter(current, value, loop_of_one{{0, 1, true}, nullptr}));
            else
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, detail::enter(current,
                                       role == section_role::enter_alike
                                           ? value
                                           : *detail::frame_at<0>(current).link.value,
                                       render::same_round(detail::frame_at<0>(current).loop)));
        }
    }

    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using subject = subject_in<Unit, Index, Scope>;
        if constexpr (is_direct<subject>) {
            const auto& value = subject::get(current);
            run_over<Mode>(out, current, value, value);
        } else {
            subject::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
                detail::unwrap<keep_variants>(wrapped, [&](const auto& value) STUBBLE_INLINE {
                    detail::unwrap(value, [&](const auto& held) STUBBLE_INLINE {
                        run_over<Mode>(out, current, value, held);
                    });
                });
            });
        }
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::inverted_section, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if (!detail::holds<ast::subject_of<Unit, Index>, Unit::language>(current))
            renderer<ast::body_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

} // namespace stubble::detail::render
