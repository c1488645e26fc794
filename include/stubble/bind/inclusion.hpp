#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/ast/unit.hpp>
#include <stubble/bind/chosen_slot.hpp>
#include <stubble/bind/environment.hpp>
#include <stubble/bind/mode.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/bind/survey/kept_frames.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// One template inside another: partials, layouts, inlays and what lambdas return. Each case gives
// the `sequence` to render and its `mode`.
namespace stubble::detail::inline bind {

/// The content that a template gives for a slot of its parent.
template <class Unit, unsigned Index, fixed_string Partial>
struct slot_override {
    using unit = Unit;
    static constexpr unsigned index = Index;
    using content = ast::body_of<Unit, Index>;
    static constexpr std::string_view name = Unit::view(Unit::tree.nodes[Index].text);
    static constexpr auto partial = Partial;
};

/// The child of `parent` that is its slot number `skip`, or the parent's end.
constexpr unsigned slot_of(const syntax::node* nodes, unsigned parent, std::size_t skip) {
    unsigned at = parent + 1;
    while (at != nodes[parent].end && (nodes[at].kind != syntax::node_kind::slot || skip-- != 0))
        at = nodes[at].end;
    return at;
}

constexpr std::size_t count_slots(const syntax::node* nodes, unsigned parent) {
    std::size_t count = 0;
    if (syntax::traits_of(nodes[parent].kind).body == syntax::body_use::overrides)
        for (unsigned at = parent + 1; at != nodes[parent].end; at = nodes[at].end)
            count += nodes[at].kind == syntax::node_kind::slot ? 1 : 0;
    return count;
}

/// Those from further out come first, and win.
template <class Mode, class Unit, unsigned Index, std::size_t... Slot>
auto add_overrides(std::index_sequence<Slot...>) -> merged<
    typename Mode::overrides,
    types<slot_override<Unit, bind::slot_of(Unit::tree.nodes, Index, Slot), Mode::partial>...>>;

/// A template with the options `Set`, included by the tag at `Index`. An `Inlay` has the innermost
/// value for its root.
template <class Source, class Set, fixed_string Name, class Mode, class Unit, unsigned Index,
          class Scope, bool Inlay = false>
struct inclusion {
    using outer = typename Scope::environment_type;
    using widened = mp::mp_eval_if_c<Name.size() != 0, outer, outer::template widened, Source, Set>;
    using environment_type = environment_with<widened, Set>;
    using sequence = ast::whole<unit_in<Source, environment_type>>;
    using overrides =
        merged<chosen_slots<Set>,
               decltype(bind::add_overrides<Mode, Unit, Index>(
                   std::make_index_sequence<bind::count_slots(Unit::tree.nodes, Index)>{}))>;
    using mode = bind::mode<inherited_escape<Mode, Unit, Index, sequence>, overrides,
                            indents<Mode, Unit, Index>, Name>;

    STUBBLE_INLINE static constexpr auto enter(const Scope& from, const Set& own,
                                               const indentation* indent) {
        const widened around{from.around.sets, from.around.depth_left, from.around.stack_end,
                             indent};
        if constexpr (Inlay)
            return bind::make_root_scope(around.entered(own), *bind::frame_at<0>(from).link.value);
        else
            return bind::keep_frames(from, around.entered(own),
                                     survey::kept_frames<Source, environment_type, Scope>{});
    }

    using scope =
        decltype(enter(std::declval<const Scope&>(), std::declval<const Set&>(), nullptr));
};

template <class Entry, class Mode, class Unit, unsigned Index, class Scope>
using partial_inclusion =
    inclusion<typename Entry::entry::source, options_of_partial<Entry, Scope>,
              detail::make_fixed_string<Entry::name.size()>(Entry::name.data()), Mode, Unit, Index,
              Scope, Unit::rules::partial_has_own_root>;

/// Opens a template object to the engine.
template <class Template>
struct opened {
    using source = typename Template::source;
    using options = decltype(Template::options_);

    static constexpr const options& options_of(const Template& object) { return object.options_; }
};

/// A template that is the value of a tag. Where the tag escapes, it escapes the whole result.
template <class Template, bool IsEscaped, class Mode, class Unit, unsigned Index, class Scope>
using value_inclusion =
    inclusion<typename opened<Template>::source, typename opened<Template>::options, "",
              std::conditional_t<IsEscaped, mode<no_escaper, typename Mode::overrides>, Mode>, Unit,
              Index, Scope>;

/// What replaces the slot at `Index`. Inside it, a slot of the same name shows its own content.
template <class Override, class Mode, class Unit, unsigned Index>
struct slot_filling {
    template <class Other>
    using has_same_name = std::bool_constant<Other::name == Override::name>;

    using sequence = typename Override::content;
    using mode = bind::mode<inherited_escape<Mode, Unit, Index, sequence>,
                            mp::mp_remove_if<typename Mode::overrides, has_same_name>,
                            indents<Mode, Unit, Index>, Override::partial>;
};

template <class Mode, class Unit, unsigned Index>
using override_for = named<typename Mode::overrides, ast::name_of<Unit, Index>>;

/// The partials that a dynamic name can pick: all but those that a later option replaced.
template <class Scope>
struct pickable_partials {
    using all = partials_of<typename Scope::environment_type>;

    template <class Entry>
    using is_first =
        std::bool_constant<detail::find_name(name_table<all>::names, name_table<all>::size,
                                             Entry::name) == mp::mp_find<all, Entry>::value>;

    using type = mp::mp_copy_if<all, is_first>;
};

/// Whether a partial tag enters a value first. `{@ name @}` takes the current value even if null.
template <class Unit, unsigned Index>
inline constexpr bool enters_subject = [] {
    const syntax::term& subject = Unit::tree.terms[Unit::tree.nodes[Index].expression];
    return Unit::tree.nodes[Index].expression != 0 &&
           !(Unit::rules::partial_takes_null_scope && subject.kind == syntax::term_kind::current);
}();

} // namespace stubble::detail::inline bind
