#pragma once

#include <stubble/base/render_error.hpp>
#include <stubble/base/stack_guard.hpp>
#include <stubble/bind/blocks.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/check/verdict.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/render/live_text.hpp>
#include <stubble/render/sequence.hpp>

#include <string_view>
#include <type_traits>

// Partials, layouts and their slots.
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
        detail::guard_stack(current.around.stack_end);
    if constexpr (mode::indented) {
        const indentation& indent =
            render::indentation_at<Mode, Unit, Index>(current.around.indent);
        render::run_included<sequence, mode>(out, Inclusion::enter(current, own, &indent));
    } else {
        render::run_included<sequence, mode>(out, Inclusion::enter(current, own, nullptr));
    }
}

template <class Entry, class Mode, class Unit, unsigned Index, class Scope>
STUBBLE_INLINE constexpr void include_partial(writer& out, const Scope& current) {
    render::include<partial_inclusion<Entry, Mode, Unit, Index, Scope>, Mode, Unit, Index>(
        out, current, Entry::get(current.around));
}

/// Calls `use` with the scope of the tag's value, unless that is null. Returns whether it did.
template <class Unit, unsigned Index, class Scope, class Use>
STUBBLE_INLINE constexpr bool with_subject_entered(const Scope& current, const Use& use) {
    using subject = subject_in<Unit, Index, Scope>;
    if constexpr (requires { requires of_kind<typename subject::value_type, kind::record>; }) {
        use(detail::enter(current, subject::get(current)));
        return true;
    } else {
        bool entered = false;
        subject::visit(current, [&](const auto& wrapped) STUBBLE_INLINE {
            detail::unwrap<keep_variants>(wrapped, [&]<class T>(const T& value) STUBBLE_INLINE {
                if constexpr (!std::is_same_v<T, null_t>) {
                    entered = !detail::holds_null(value);
                    if (entered)
                        use(detail::enter(current, value));
                }
            });
        });
        return entered;
    }
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::partial, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run([[maybe_unused]] writer& out,
                                             [[maybe_unused]] const Scope& current) {
        using entry = partial_for<Unit, Index, Scope>;
        if constexpr (std::is_void_v<entry>)
            return;
        else if constexpr (enters_subject<Unit, Index>)
            render::with_subject_entered<Unit, Index>(
                current, [&](const auto& inner) STUBBLE_INLINE {
                    render::include_partial<entry, Mode, Unit, Index>(out, inner);
                });
        else
            render::include_partial<entry, Mode, Unit, Index>(out, current);
    }
};

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::dynamic_partial, Unit, Index>> {
    template <class Entry, class Mode, class Scope>
    static constexpr bool include_if_named(writer& out, const Scope& current,
                                           std::string_view name) {
        using included = partial_inclusion<Entry, Mode, Unit, Index, Scope>;
        if (name != Entry::name)
            return false;
        if constexpr (is_refused<Entry>)
            raise_error(("stubble: a dynamic name picked a template file, but " +
                         Entry::entry::source::complaint)
                            .data());
        else if constexpr (std::is_void_v<check::error_in_part<typename included::sequence,
                                                               typename included::mode,
                                                               typename included::scope>>)
            render::include_partial<Entry, Mode, Unit, Index>(out, current);
        else
            raise_error(
                "stubble: a dynamic name picked a template file that does not fit the data");
        return true;
    }

    template <class Mode, class Scope, class... Entries>
    static constexpr char* pick(char* at, buffer& to, [[maybe_unused]] const Scope& current,
                                [[maybe_unused]] std::string_view name, types<Entries...>) {
        writer out{at, to};
        bool found = false;
        [[maybe_unused]] const bool tried[] = {
            found, (found = found || include_if_named<Entries, Mode>(out, current, name))...};
        return out.at;
    }

    template <class Mode, class Scope>
    static constexpr void run(writer& out, const Scope& current) {
        subject_in<Unit, Index, Scope>::visit(current, [&](const auto& name) {
            out.at =
                pick<Mode>(out.at, out.out, current, detail::spelled<rules_in<Unit, Scope>>(name),
                           typename pickable_partials<Scope>::type{});
        });
    }
};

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
            // The rest of the slot's line keeps its place.
            if (!seeks_slot<Mode> &&
                render::shape_of<typename Override::unit, Override::index>().is_empty &&
                !render::shape_of<Unit, Index>().stands_alone) {
                out.make_room();
                indent.write(out);
            }
        } else {
            out.at = render::run_apart<typename filling::sequence, mode>(out.at, out.out, current);
        }
    }
};

} // namespace stubble::detail::render
