#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/render/live_text.hpp>
#include <stubble/render/sequence.hpp>

#include <type_traits>

// Renders one template inside another.
namespace stubble::detail::render {

template <fixed_string Blanks>
inline constexpr indentation outermost_indentation{Blanks.view()};

/// The indentation that the tag at `Index` passes on. It is built only where two must be joined.
template <class Mode, class Unit, unsigned Index>
STUBBLE_INLINE constexpr decltype(auto) indentation_at([[maybe_unused]] const indentation* outer) {
    constexpr syntax::slice own = Unit::tree.nodes[Index].indentation;
    if constexpr (Unit::is_live) {
        const tag_shape now = render::shape_of<Unit, Index>();
        return now.begins_line && Mode::indented
                   ? indentation(*outer, now.indentation)
                   : indentation(now.begins_line ? now.indentation : "");
    } else if constexpr (!Mode::indented)
        return (outermost_indentation<ast::text_at<Unit, own.offset, own.size>>);
    else if constexpr (own.size == 0)
        return *outer;
    else
        return indentation(*outer, ast::text_at<Unit, own.offset, own.size>.view());
}

/// Short, and with no partial in it, so that it cannot recurse.
template <class Unit, unsigned First, unsigned End>
consteval bool is_small_leaf(ast::sequence<Unit, First, End>) {
    bool is_leaf = End - First <= ast::max_children;
    for (unsigned index = First; is_leaf && index != End; ++index)
        is_leaf = !syntax::traits_of(Unit::tree.nodes[index].kind).includes();
    return is_leaf;
}

/// A call would copy the scope through memory, which takes longer than a row of a table does.
template <class Sequence, class Mode, class Scope>
STUBBLE_INLINE constexpr void run_included(writer& out, const Scope& inner) {
    if constexpr (!std::is_same_v<loop_of<Scope>, no_loop> && render::is_small_leaf(Sequence{}))
        renderer<Sequence>::template run<Mode>(out, inner);
    else
        out.at = render::run_apart<Sequence, Mode>(out.at, out.out, inner);
}

template <class Inclusion, class Mode, class Unit, unsigned Index, class Scope, class Set>
STUBBLE_INLINE constexpr void include(writer& out, const Scope& current, const Set& own) {
    using sequence = typename Inclusion::sequence;
    using mode = typename Inclusion::mode;
    if (current.around.depth_left == 0) [[unlikely]]
        raise_error("stubble: partials are nested deeper than max_depth; is the data cyclic?");
    if constexpr (Unit::is_live && html::is_plan<typename mode::escape>)
        render::require_same_entry<typename Mode::escape, Unit, Index>();
    // A leaf includes no partial, but a lambda, whose template has no name, may return itself.
    if constexpr (!render::is_small_leaf(sequence{}) || mode::partial.size() == 0)
        model::guard_stack(current.around.stack_end);
    if constexpr (mode::indented) {
        const indentation& indent =
            render::indentation_at<Mode, Unit, Index>(current.around.indent);
        render::run_included<sequence, mode>(out, Inclusion::enter(current, own, &indent));
    } else {
        render::run_included<sequence, mode>(out, Inclusion::enter(current, own, nullptr));
    }
}

} // namespace stubble::detail::render
