#pragma once

#include <stubble/render/body_renderer.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

namespace stubble::detail::render {

/// Calls `use` with the scope of the tag's value, unless that is null. Returns whether it did.
template <class Unit, unsigned Index, class Scope, class Use>
STUBBLE_INLINE constexpr bool with_subject_entered(const Scope& current, const Use& use) {
    using subject = subject_in<Unit, Index, Scope>;
    if constexpr (requires { requires of_kind<typename subject::value_type, kind::record>; }) {
        use(bind::enter(current, subject::get(current)));
        return true;
    } else {
        bool entered = false;
        subject::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            model::unwrap<keep_variants>(wrapped, [&]<class T>(const T& value) STUBBLE_INLINE {
                if constexpr (!std::is_same_v<T, null_t>) {
                    entered = !model::holds_null(value);
                    if (entered)
                        use(bind::enter(current, value));
                }
            });
        });
        return entered;
    }
}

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

} // namespace stubble::detail::render
