#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/render/block_helper_renderer.hpp>
#include <stubble/render/body_renderer.hpp>
#include <stubble/render/loop_renderer.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

namespace stubble::detail::render {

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
        constexpr section_role role = bind::role_in_section<Value, T, Unit, Index, Scope>();
        if constexpr (role == section_role::loop) {
            render::run_loop<Unit, Index, Mode>(out, current, held);
        } else if constexpr (role == section_role::lambda) {
            if constexpr (!seeks_slot<Mode>)
                render::call_lambda<Mode, Unit, Index>(out, current, held);
        } else if constexpr (role != section_role::skip) {
            if (!model::is_true<rules_in<Unit, Scope>>(held))
                return;
            if constexpr (role == section_role::test)
                body_renderer<Unit, Index, Scope>::template run<Mode>(out, current);
            else if constexpr (role == section_role::enter)
                body_renderer<Unit, Index, Scope>::template run<Mode>(out,
                                                                      bind::enter(current, value));
            else if constexpr (role == section_role::test_beneath)
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, bind::enter(bind::enter(current, value),
                                     *bind::frame_at<0>(current).link.value));
            else if constexpr (role == section_role::enter_as_loop)
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, bind::enter(current, value, loop_of_one{{0, 1, true}, nullptr}));
            else
                body_renderer<Unit, Index, Scope>::template run<Mode>(
                    out, bind::enter(current,
                                     role == section_role::enter_alike
                                         ? value
                                         : *bind::frame_at<0>(current).link.value,
                                     render::same_round(bind::frame_at<0>(current).loop)));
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
                model::unwrap<keep_variants>(wrapped, [&](const auto& value) STUBBLE_INLINE {
                    model::unwrap(value, [&](const auto& held) STUBBLE_INLINE {
                        run_over<Mode>(out, current, value, held);
                    });
                });
            });
        }
    }
};

} // namespace stubble::detail::render
