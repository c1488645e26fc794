#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/chosen_slot.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/render/text_runs.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stubble::detail::render {

using ast::node_kind;

/// Has `run<Mode>(out, scope)`, which renders the node.
template <class Node>
struct renderer;

/// A bit for each child before which room must be made. A run of texts and values that together
/// fit the buffer's slack shares one check.
constexpr std::uint64_t plan_checks(const syntax::node* nodes, const ast::division& children) {
    std::uint64_t checks = 0;
    std::size_t room = 0;
    for (unsigned child = 0; child != children.count && !children.in_chunks; ++child) {
        const unsigned index = children.starts[child];
        if (nodes[index].kind != node_kind::text && nodes[index].kind != node_kind::value) {
            room = 0; // a block checks for itself, and may leave no room
            continue;
        }
        const std::size_t size = syntax::written_size(nodes, index);
        const std::size_t needed =
            nodes[index].kind == node_kind::value
                ? writer::value_size
                : writer::block_size(size < longest_block ? size : longest_block);
        if (needed > room) {
            checks |= std::uint64_t{1} << child;
            room = buffer::slack;
        }
        room -= needed;
    }
    return checks;
}

/// Whether the value that begins a URL renders this node along with itself.
template <class Escape, unsigned Index>
concept is_absorbed = html::is_plan<Escape> && Escape::result.notes[Index].absorbed;

/// Whether this text writes a scheme where a value may stand before it.
template <class Escape, unsigned Index>
concept writes_scheme = html::is_plan<Escape> && Escape::result.notes[Index].writes_scheme;

template <class Escape, unsigned Index>
STUBBLE_INLINE constexpr void prepare_for_text([[maybe_unused]] writer& out) {
    if constexpr (writes_scheme<Escape, Index>)
        escapes::close_open_scheme(Escape::template escaper<Index>::how, out);
}

template <class Unit, unsigned Index>
struct renderer<ast::node<node_kind::text, Unit, Index>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run([[maybe_unused]] writer& out,
                                             [[maybe_unused]] const Scope& current) {
        if constexpr (html::is_plan<typename Mode::escape>)
            render::prepare_for_text<typename Mode::escape, Index>(out);
        if constexpr (is_absorbed<typename Mode::escape, Index>)
            return;
        else if constexpr (Mode::indented)
            render::write_indented<Unit, Index>(out, *current.around.indent);
        else
            render::write_plain<ast::content_of<Unit, Index>.size>(
                out, ast::content_of<Unit, Index>.storage.chars);
    }
};

template <class Node, class Mode, class Scope>
constexpr void seek_slot([[maybe_unused]] writer& out, [[maybe_unused]] const Scope& current) {
    if constexpr (leads_to_slot<Node>::value)
        renderer<Node>::template run<Mode>(out, current);
}

template <class Children, std::uint64_t Checks,
          class Indices = std::make_index_sequence<mp::mp_size<Children>::value>>
struct children_renderer;

template <class... Children, std::uint64_t Checks, std::size_t... Index>
struct children_renderer<boost::hana::basic_tuple<Children...>, Checks,
                         std::index_sequence<Index...>> {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run([[maybe_unused]] writer& out,
                                             [[maybe_unused]] const Scope& current) {
        if constexpr (seeks_slot<Mode>)
            (render::seek_slot<Children, Mode>(out, current), ...);
        else
            (((Checks >> Index) % 2 != 0 ? out.make_room() : void(),
              renderer<Children>::template run<Mode>(out, current)),
             ...);
    }
};

template <class Unit, unsigned First, unsigned End>
using built_renderer =
    children_renderer<ast::children_of<Unit, First, End>,
                      render::plan_checks(Unit::tree.nodes, ast::division_of<Unit, First, End>)>;

template <class Unit, unsigned First, unsigned End>
struct renderer<ast::sequence<Unit, First, End>> : built_renderer<Unit, First, End> {};

/// Renders in a function of its own, which the compiler may still inline.
template <class Sequence, class Mode, class Scope>
constexpr char* run_apart(char* at, buffer& to, const Scope& current) {
    writer out{at, to};
    renderer<Sequence>::template run<Mode>(out, current);
    return out.at;
}

template <class Sequence>
struct apart_renderer {
    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        out.at = render::run_apart<Sequence, Mode>(out.at, out.out, current);
    }
};

template <class Unit, unsigned First, unsigned End>
struct renderer<ast::chunk<Unit, First, End>> {
    template <class Mode, class Scope>
    STUBBLE_NOINLINE static constexpr char* run_alone(char* at, buffer& to, const Scope& current) {
        writer out{at, to};
        renderer<ast::sequence<Unit, First, End>>::template run<Mode>(out, current);
        return out.at;
    }

    template <class Mode, class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& current) {
        out.at = run_alone<Mode>(out.at, out.out, current);
    }
};

} // namespace stubble::detail::render
