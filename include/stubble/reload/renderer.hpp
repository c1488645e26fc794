#pragma once

// Where the renderer meets a file that is reloaded: its tags are rendered as always, and the text
// between them comes from a table. A constant expression keeps the text that was built.

#include <stubble/ast/node.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/reload/contexts.hpp>
#include <stubble/reload/edition.hpp>
#include <stubble/reload/session.hpp>
#include <stubble/reload/text_table.hpp>
#include <stubble/reload/watched_file.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/render/url_scheme.hpp>
#include <stubble/syntax/tags.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail {
namespace reload {

template <class Plan>
inline constexpr planned_range range_of{};

template <class Unit, unsigned First, unsigned End, class Entry, bool Included>
inline constexpr planned_range
    range_of<html::plan<ast::sequence<Unit, First, End>, Entry, Included>>{&Entry::entry, First,
                                                                           End, Included};

template <class Unit>
const edition& edition_of() {
    using source = typename Unit::source;
    // Never destroyed: a thread may still render while the program ends.
    static auto* const file = new watched_file(
        {source::text(), source::language, Unit::trims_blocks, source::file}, source::path);
    return session::edition_of(*file);
}

/// As opposed to a chunk of one, or the `else` that a block lacks.
template <class Nodes, class Unit = typename Nodes::unit>
inline constexpr bool is_whole_body =
    Nodes::first == 0 ? Nodes::end == Unit::tree.state.node_count
                      : Unit::tree.nodes[Nodes::first - 1].kind != node_kind::text &&
                            Unit::tree.nodes[Nodes::first - 1].body_end == Nodes::end;

template <class Resolved, class Children>
struct live_sequence;

template <class Resolved, class... Children>
struct live_sequence<Resolved, boost::hana::basic_tuple<Children...>> {
    using nodes = typename Resolved::nodes;
    using unit = typename nodes::unit;
    using mode = typename Resolved::mode;

    template <class Scope>
    static constexpr void run(writer& out, const Scope& scope) {
        if (std::is_constant_evaluated())
            render::sequence<Resolved, boost::hana::basic_tuple<Children...>>::run(out, scope);
        else
            run_live(out, scope);
    }

    template <class Scope>
    static void run_live(writer& out, const Scope& scope) {
        const session open;
        const edition& now = reload::edition_of<unit>();
        [[maybe_unused]] const text_table& table = now.table();
        [[maybe_unused]] const indentation* const indent =
            mode::is_indented ? scope.indent : nullptr;
        if constexpr (requires {
                          requires std::is_same_v<typename mode::escaping::sequence, nodes>;
                      })
            now.require_same_contexts(range_of<typename mode::escaping>);
        (run_child(out, scope, now, indent, Children{}), ...);
        if constexpr (is_whole_body<nodes> && !mode::seeks_slot)
            table.closing(nodes::first).write(out, indent);
    }

    template <class Scope, class Other>
    static void run_child(writer& out, const Scope& scope, const edition&, const indentation*,
                          Other) {
        Resolved::template step_of<Other>::run(out, scope);
    }

    template <class Scope, node_kind Kind, unsigned Index>
        requires(!mode::seeks_slot)
    static void
    run_child(writer& out, [[maybe_unused]] const Scope& scope, [[maybe_unused]] const edition& now,
              [[maybe_unused]] const indentation* indent, ast::node<Kind, unit, Index> node) {
        using step = typename Resolved::template step_of<decltype(node)>;
        out.make_room();
        if constexpr (requires { step::prepare(out); }) {
            step::prepare(out);
        } else if constexpr (Kind != node_kind::text && !std::is_same_v<step, render::absorbed>) {
            if constexpr (is_source_read<unit, Index, Scope>)
                now.require_same_body(Index);
            now.table().before(Index).write(out, indent);
            step::run(out, scope);
        }
    }
};

} // namespace reload

template <class Unit>
    requires requires { Unit::source::path; }
struct render::text_source<Unit> {
    using built = compiled_text<Unit>;

    template <class Resolved, class Children>
    using sequence = reload::live_sequence<Resolved, Children>;

    template <unsigned Index>
    static constexpr tag_shape shape() {
        if (std::is_constant_evaluated())
            return built::template shape<Index>();
        const reload::edition& now = reload::edition_of<Unit>();
        return render::shape_in(now.file().input().text.data(), now.tag(Index),
                                now.table().twin_of(Index));
    }

    /// An edit may indent any tag that includes.
    static consteval bool indents(unsigned index, bool /*is_indented*/) {
        return syntax::traits_of(Unit::tree.nodes[index].kind).includes();
    }

    template <unsigned Index, bool IsIndented>
    static constexpr indentation indentation_at(const indentation* outer) {
        const tag_shape now = shape<Index>();
        return now.begins_line && IsIndented ? indentation(*outer, now.indentation)
                                             : indentation(now.begins_line ? now.indentation : "");
    }

    template <unsigned Index>
    static constexpr std::string_view text_after() {
        if (std::is_constant_evaluated())
            return built::template text_after<Index>();
        return reload::edition_of<Unit>().table().after(Index).text;
    }

    template <class Escaping>
    static constexpr void confirm_context([[maybe_unused]] unsigned index) {
        if constexpr (requires { typename Escaping::sequence; })
            if (!std::is_constant_evaluated())
                reload::edition_of<Unit>().require_same_entry(reload::range_of<Escaping>, index);
    }
};

} // namespace stubble::detail
