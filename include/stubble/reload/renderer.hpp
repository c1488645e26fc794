#pragma once

// Where the renderer meets a file that is reloaded: its tags are rendered as always, and the text
// between them comes from a table. A constant expression keeps the text that was built.

#include <stubble/ast/node.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/reload/runtime.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/render/url_scheme.hpp>
#include <stubble/syntax/tags.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <string_view>
#include <type_traits>

#ifdef STUBBLE_HAS_RELOAD_RUNTIME
extern template struct stubble::detail::reload::runtime<>;
#else
#include <stubble/reload/session.hpp>
#endif

namespace stubble::detail {
namespace reload {

template <class Plan>
inline constexpr html::planned_range range_of{};

template <class Unit, unsigned First, unsigned End, class Entry, bool Included>
inline constexpr html::planned_range
    range_of<html::plan<ast::sequence<Unit, First, End>, Entry, Included>>{&Entry::entry, First,
                                                                           End, Included};

template <class Unit>
inline constexpr built_file file_of{
    {Unit::source::text(), Unit::language, Unit::trims_blocks, Unit::source::file},
    []() -> const char* { return Unit::source::path; }};

/// As opposed to a chunk of one, or the `else` that a block lacks.
template <class Nodes, class Unit = typename Nodes::unit>
inline constexpr bool is_whole_body =
    Nodes::first == 0 ? Nodes::end == Unit::tree.state.node_count
                      : Unit::tree.nodes[Nodes::first - 1].kind != node_kind::text &&
                            Unit::tree.nodes[Nodes::first - 1].body_end == Nodes::end;

/// Writes the text before a tag. It is an object, so that no function is compiled for each tag.
struct text_before {
    const built_file* file;
    unsigned tag;
    /// Whether the tag's helper reads `body.source`.
    bool shows_source;

    void operator()(writer& out, const indentation* indent) const {
        out.make_room();
        if (shows_source)
            runtime<>::require_same_body(*file, tag);
        runtime<>::write_before(*file, tag, out, indent);
    }
};

/// What runs in the place of `Step`, and what leads in to it.
template <class Node, class Step, bool WritesText>
struct live_node {
    using step = Step;
    static void lead_in(writer&, const indentation*) {}
};

template <node_kind Kind, class Unit, unsigned Index, class Step>
    requires(Kind != node_kind::text && !std::is_same_v<Step, render::absorbed>)
struct live_node<ast::node<Kind, Unit, Index>, Step, true> {
    using step = Step;
    static constexpr text_before lead_in{&file_of<Unit>, Index, is_source_read<Unit, Index, Step>};
};

struct live_text {
    using step = render::nothing;
    static void lead_in(writer&, const indentation*) {}
};

template <class Unit, unsigned Index, class Step>
struct live_node<ast::node<node_kind::text, Unit, Index>, Step, true> : live_text {};

template <class Unit, unsigned Index, class Escaping, class Text>
struct live_node<ast::node<node_kind::text, Unit, Index>,
                 render::scheme_text<Escaping, Index, Text>, true> : live_text {
    static void lead_in(writer& out, const indentation*) {
        out.make_room();
        render::scheme_text<Escaping, Index, Text>::prepare(out);
    }
};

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
        const runtime<>::session session;
        runtime<>::require_usable(file_of<unit>);
        if constexpr (requires {
                          requires std::is_same_v<typename mode::escaping::sequence, nodes>;
                      })
            runtime<>::require_same_contexts(file_of<unit>, range_of<typename mode::escaping>);
        [[maybe_unused]] const indentation* const indent =
            mode::is_indented ? scope.indent : nullptr;
        ((live_node<Children, typename Resolved::template step_of<Children>,
                    !mode::seeks_slot>::lead_in(out, indent),
          live_node<Children, typename Resolved::template step_of<Children>,
                    !mode::seeks_slot>::step::run(out, scope)),
         ...);
        if constexpr (is_whole_body<nodes> && !mode::seeks_slot)
            runtime<>::write_closing(file_of<unit>, nodes::first, out, indent);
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
        return reload::runtime<>::shape(reload::file_of<Unit>, Index);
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
        return reload::runtime<>::text_after(reload::file_of<Unit>, Index);
    }

    template <class Escaping>
    static constexpr void confirm_context([[maybe_unused]] unsigned index) {
        if constexpr (requires { typename Escaping::sequence; })
            if (!std::is_constant_evaluated())
                reload::runtime<>::require_same_entry(reload::file_of<Unit>,
                                                      reload::range_of<Escaping>, index);
    }
};

} // namespace stubble::detail
