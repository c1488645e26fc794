#pragma once

#include <stubble/bind/inclusion.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/render/enter_template.hpp>
#include <stubble/render/live_text.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

namespace stubble::detail::render {

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::slot, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        using replacement = override_for<Mode, Unit, Index>;
        if constexpr (finds_slot<Mode, Unit, Index>)
            run<within_slot<Mode>>(out, current);
        else if constexpr (std::is_void_v<replacement>)
            renderer<ast::body_of<Unit, Index>>::template run<Mode>(out, current);
        else
            fill<replacement, Mode>(out, current);
    }

    /// What follows an empty slot on its line keeps its place.
    template <class Override>
    static constexpr bool leaves_rest_of_line() {
        return render::shape_of<typename Override::unit, Override::index>().is_empty &&
               !render::shape_of<Unit, Index>().stands_alone;
    }

    template <class Override, class Mode, class Scope>
    STUBBLE_INLINE static constexpr void fill(writer& out, const Scope& current) {
        using filling = slot_filling<Override, Mode, Unit, Index>;
        using mode = typename filling::mode;
        if constexpr (Unit::is_live && html::is_plan<typename mode::escape>)
            render::require_same_entry<typename Mode::escape, Unit, Index>();
        if constexpr (mode::indented) {
            const indentation& indent =
                render::indentation_at<Mode, Unit, Index>(current.around.indent);
            Scope inner = current;
            inner.around.indent = &indent;
            out.at = render::run_apart<typename filling::sequence, mode>(out.at, out.out, inner);
            constexpr bool is_live = Unit::is_live || Override::unit::is_live;
            if constexpr (!seeks_slot<Mode> && (is_live || leaves_rest_of_line<Override>())) {
                if (!is_live || leaves_rest_of_line<Override>()) {
                    out.make_room();
                    indent.write(out);
                }
            }
        } else {
            out.at = render::run_apart<typename filling::sequence, mode>(out.at, out.out, current);
        }
    }
};

} // namespace stubble::detail::render
