#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/bind/body_probe.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/reload/session.hpp>
#include <stubble/render/live_text.hpp>
#include <stubble/render/sequence.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <string_view>
#include <type_traits>

// Where the renderer meets a file that is reloaded: its tags are rendered as always, and the text
// between them comes from a table. A constant expression keeps the text that was built.
namespace stubble::detail {
namespace reload {

template <class Plan>
inline constexpr planned_range range_of{};

template <class Unit, unsigned First, unsigned End, class Entry, bool Included>
inline constexpr planned_range
    range_of<html::plan<ast::sequence<Unit, First, End>, Entry, Included>>{&Entry::entry, First,
                                                                           End, Included};

/// As opposed to a chunk of one, or the `else` that a block lacks.
template <class Unit, unsigned First, unsigned End>
inline constexpr bool is_whole_body =
    First == 0 ? End == Unit::tree.state.node_count
               : Unit::tree.nodes[First - 1].kind != node_kind::text &&
                     Unit::tree.nodes[First - 1].body_end == End;

} // namespace reload

namespace render {

template <class Unit>
struct live_text {
    static const reload::edition& edition() {
        using source = typename Unit::source;
        // Never destroyed: a thread may still render while the program ends.
        static auto* const file = new reload::watched_file(
            {source::text(), source::language, Unit::trims_blocks, source::file}, source::path);
        return reload::session::edition_of(*file);
    }

    static tag_shape shape_of(unsigned index) {
        const reload::edition& now = edition();
        return render::shape_in(now.file().input().text.data(), now.tag(index),
                                now.table().twin_of(index));
    }

    static std::string_view after(unsigned tag) { return edition().table().after(tag).text; }

    template <class Plan>
    static void require_same_entry(unsigned index) {
        edition().require_same_entry(reload::range_of<Plan>, index);
    }
};

template <class Unit, unsigned First, unsigned End>
    requires Unit::is_live
struct renderer<ast::sequence<Unit, First, End>> {
    template <class Mode, class Scope>
    static constexpr void run(writer& out, const Scope& current) {
        if (std::is_constant_evaluated())
            built_renderer<Unit, First, End>::template run<Mode>(out, current);
        else
            run_live<Mode>(out, current, ast::children_of<Unit, First, End>{});
    }

private:
    template <class Mode, class Scope, class... Children>
    static void run_live(writer& out, const Scope& current, boost::hana::basic_tuple<Children...>) {
        const reload::session session;
        [[maybe_unused]] const reload::text_table& table = live_text<Unit>::edition().table();
        if constexpr (requires {
                          requires std::is_same_v<typename Mode::escape::sequence,
                                                  ast::sequence<Unit, First, End>>;
                      })
            live_text<Unit>::edition().require_same_contexts(
                reload::range_of<typename Mode::escape>);

        if constexpr (seeks_slot<Mode>) {
            (render::seek_slot<Children, Mode>(out, current), ...);
        } else {
            (run_child<Mode>(out, current, table, Children{}), ...);
            if constexpr (reload::is_whole_body<Unit, First, End>)
                table.closing(First).write(out, Mode::indented ? current.around.indent : nullptr);
        }
    }

    template <class Mode, class Scope, unsigned From, unsigned To>
    static void run_child(writer& out, const Scope& current, const reload::text_table&,
                          ast::chunk<Unit, From, To>) {
        renderer<ast::sequence<Unit, From, To>>::template run<Mode>(out, current);
    }

    template <class Mode, class Scope, node_kind Kind, unsigned Index>
    static void run_child(writer& out, [[maybe_unused]] const Scope& current,
                          [[maybe_unused]] const reload::text_table& table,
                          ast::node<Kind, Unit, Index>) {
        out.make_room();
        if constexpr (Kind == node_kind::text) {
            render::prepare_for_text<typename Mode::escape, Index>(out);
        } else if constexpr (!is_absorbed<typename Mode::escape, Index>) {
            if constexpr (is_source_read<Unit, Index, Scope>)
                live_text<Unit>::edition().require_same_body(Index);
            table.before(Index).write(out, Mode::indented ? current.around.indent : nullptr);
            renderer<ast::node<Kind, Unit, Index>>::template run<Mode>(out, current);
        }
    }
};

} // namespace render
} // namespace stubble::detail
