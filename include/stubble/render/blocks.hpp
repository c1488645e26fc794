#pragma once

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
template <class Unit, unsigned Index, class Scope>
inline constexpr bool forks =
    Scope::has_dynamic_frame ||
    mp::mp_size<
        without_null<alternatives<typename subject_in<Unit, Index, Scope>::yields>>>::value > 1;

template <class Unit, unsigned Index, class Mode, bool Apart, class Scope>
STUBBLE_INLINE constexpr void run_body(writer& out, const Scope& current) {
    if constexpr (Apart)
        out.at = run_apart<ast::body_of<Unit, Index>, Mode>(out.at, out.out, current);
    else
        renderer<ast::body_of<Unit, Index>>::template run<Mode>(out, current);
}

/// Returns whether the list had elements.
template <class Unit, unsigned Index, class Mode, class Scope, class List>
STUBBLE_INLINE constexpr bool run_loop(writer& out, const Scope& current, const List& list) {
    using plan = loop_over<List, Unit, Scope>;
    using loop = typename plan::loop;
    constexpr bool apart = forks<Unit, Index, Scope>;
    loop_progress progress{out.out.loop, out.out.size_at(out.at), 0, 0};
    if constexpr (loop::known == loop_knowledge::length)
        out.out.loop = &progress;
    bool any = false;
    for_each_element<plan::needed>(list, [&](const auto& element,
                                             const loop_position& at) STUBBLE_INLINE {
        any = true;
        progress.length = at.length;
        progress.index = at.index;
        if constexpr (plan::enters_values)
            run_body<Unit, Index, Mode, apart>(
                out, enter(current, element.second, loop{at, __builtin_addressof(element.first)}));
        else
            run_body<Unit, Index, Mode, apart>(out, enter(current, element, loop{at, nullptr}));
    });
    out.out.loop = progress.outer;
    return any;
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::conditional, Unit, Index>> {
    template <unsigned Branch, class Mode, class Scope>
    STUBBLE_INLINE static constexpr bool try_branch(writer& out, const Scope& current) {
        if constexpr (Unit::tree.nodes[Branch].expression != 0)
            if (!holds<ast::subject_of<Unit, Branch>, Unit::language>(current))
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
        try_branches<Mode>(out, current, ast::branches_of<Unit, Index>{});
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::with, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if (!with_subject_entered<Unit, Index>(current, [&](const auto& inner) STUBBLE_INLINE {
                run_body<Unit, Index, Mode, forks<Unit, Index, Scope>>(out, inner);
            }))
            renderer<ast::else_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::each, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        bool any = false;
        subject_in<Unit, Index, Scope>::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            unwrap(wrapped, [&]<class T>([[maybe_unused]] const T& value) STUBBLE_INLINE {
                if constexpr (is_collection<T>)
                    any = run_loop<Unit, Index, Mode>(out, current, value);
            });
        });
        if (!any)
            renderer<ast::else_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::section, Unit, Index>> {
    /// `value` is `held`, or the variant that holds it.
    template <class Mode, class Scope, class Value, class T>
    STUBBLE_INLINE static constexpr void
    run_over([[maybe_unused]] writer& out, [[maybe_unused]] const Scope& current,
             [[maybe_unused]] const Value& value, [[maybe_unused]] const T& held) {
        constexpr section_role role = role_in_section<T, Unit, Index, Scope>();
        constexpr bool apart = forks<Unit, Index, Scope>;
        if constexpr (role == section_role::loop) {
            run_loop<Unit, Index, Mode>(out, current, held);
        } else if constexpr (role == section_role::lambda) {
            call_lambda<Mode, Unit, Index>(out, current, held);
        } else if constexpr (role != section_role::skip) {
            if (!is_true<rules_in<Unit, Scope>>(held))
                return;
            if constexpr (role == section_role::test)
                run_body<Unit, Index, Mode, apart>(out, current);
            else if constexpr (role == section_role::enter)
                run_body<Unit, Index, Mode, apart>(out, enter(current, value));
            else
                run_body<Unit, Index, Mode, apart>(
                    out, enter(current, value, loop_of_one{{0, 1, true}, nullptr}));
        }
    }

    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        subject_in<Unit, Index, Scope>::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            unwrap<keep_variants>(wrapped, [&](const auto& value) STUBBLE_INLINE {
                unwrap(value, [&](const auto& held)
                                  STUBBLE_INLINE { run_over<Mode>(out, current, value, held); });
            });
        });
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::inverted_section, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        if (!holds<ast::subject_of<Unit, Index>, Unit::language>(current))
            renderer<ast::body_of<Unit, Index>>::template run<Mode>(out, current);
    }
};

} // namespace stubble::detail::render
