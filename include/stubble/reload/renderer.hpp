#pragma once

// Where the renderer meets a file that is reloaded: its tags are rendered as always, and the text
// between them comes from a table. A constant expression keeps the text that was built.

#include <stubble/ast/expression.hpp>
#include <stubble/ast/node.hpp>
#include <stubble/ast/unit.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/model/values/literals.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/reload/runtime.hpp>
#include <stubble/render/sequence.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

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

/// What the text around the tags must keep to, for the escaping that was compiled.
template <class Escaping>
inline constexpr escaped_range range_of{};

template <class Sequence, class Entry, bool Included, class Markup>
inline constexpr escaped_range range_of<html::plan<Sequence, Entry, Included, Markup>>{
    escaped_range::kind::html,
    {&Entry::entry, Sequence::first, Sequence::end, Included, Markup::rules}};

template <class Escaping>
    requires requires { typename Escaping::format; }
inline constexpr escaped_range range_of<Escaping>{
    escaped_range::kind::quotes,
    {nullptr, Escaping::sequence::first, Escaping::sequence::end, false},
    rules_of_format<typename Escaping::format>,
    Escaping::entry};

template <class Unit>
inline constexpr built_file file_of{ast::input_for<typename Unit::source, Unit::options>(),
                                    []() -> const char* { return Unit::source::path; }};

template <class Unit, syntax::term_id Id>
struct literal_in_file {
    static std::string_view text() { return runtime<>::literal(file_of<Unit>, Id); }
    static void require_as_built() { runtime<>::require_same_literal(file_of<Unit>, Id); }
};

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

    void operator()(writer& out, const text_style& style) const {
        out.make_room();
        if (shows_source)
            runtime<>::require_same_body(*file, tag);
        runtime<>::write_before(*file, tag, out, style);
    }
};

/// What runs in the place of `Step`, and what leads in to it.
template <class Node, class Step, bool WritesText>
struct live_node {
    using step = Step;
    static void lead_in(writer&, const text_style&) {}
};

template <node_kind Kind, class Unit, unsigned Index, class Step>
    requires(Kind != node_kind::text)
struct live_node<ast::node<Kind, Unit, Index>, Step, true> {
    using step = Step;
    static constexpr text_before lead_in{&file_of<Unit>, Index, is_source_read<Unit, Index, Step>};
};

template <class Unit, unsigned Index, class Step>
struct live_node<ast::node<node_kind::text, Unit, Index>, Step, true> {
    using step = render::nothing;
    static void lead_in(writer&, const text_style&) {}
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
        [[maybe_unused]] const text_style style{mode::is_indented ? scope.indent : nullptr,
                                                range_of<typename mode::escaping>};
        ((live_node<Children, typename Resolved::template step_of<Children>,
                    !mode::seeks_slot>::lead_in(out, style),
          live_node<Children, typename Resolved::template step_of<Children>,
                    !mode::seeks_slot>::step::run(out, scope)),
         ...);
        if constexpr (is_whole_body<nodes> && !mode::seeks_slot)
            runtime<>::write_closing(file_of<unit>, nodes::first, out, style);
    }
};

} // namespace reload

template <fixed_string Text, class Unit, syntax::term_id Id, class Environment, class Scope>
struct bind::bound<ast::live_literal<Text, Unit, Id>, Environment, Scope>
    : bound_as<constant_binding<text_constant<Text, false, reload::literal_in_file<Unit, Id>>>> {};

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

    template <unsigned Index>
    static text_position position() {
        return reload::runtime<>::position(reload::file_of<Unit>, Index);
    }

    /// An edit may indent any tag that includes a template, so all of them are compiled to take an
    /// indentation.
    static consteval bool indents(unsigned index, bool /*is_indented*/) {
        return syntax::traits_of(Unit::tree.nodes[index].kind).includes();
    }

    template <unsigned Index, bool IsIndented>
    static constexpr indentation indentation_at(const indentation* outer) {
        const tag_shape now = shape<Index>();
        return now.begins_line && IsIndented ? indentation(*outer, now.indentation)
                                             : indentation(now.begins_line ? now.indentation : "");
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
