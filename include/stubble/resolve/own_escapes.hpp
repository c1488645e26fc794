#pragma once

// A partial is escaped as the page that includes it, even if it was given an escape of its own. So
// that such an escape is never dropped silently, a page that names none takes its layout's, and is
// warned of a partial's.

#include <stubble/base/escape_table.hpp>
#include <stubble/formats/formats.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/resolve/inclusion/reach.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::resolve {

template <class... Rows>
auto escapers_in(escape_rows<Rows...>) -> types<void, typename Rows::escaper...>;

/// The escaper for each `number_of_escape`.
using named_escapers = decltype(resolve::escapers_in(escape_table{}));

/// The escaper that `stubble_embed` chose for a file by its extension.
template <class Source>
using escaper_of_file = mp::mp_at_c<named_escapers, escapes::number_of_escape(Source::escape)>;

/// The escaper of `{{% escape name}}`, or `void`.
template <class Unit>
using escaper_of_text = mp::mp_at_c<named_escapers, Unit::tree.state.settings.escape>;

/// The escaper that the template `Unit` asks for, or `void`. Among its options `Set`, the first may
/// stand for its extension, and gives way to its text.
template <class Unit, class Set,
          class ByFile = mp::mp_eval_or<void, escaper_of_file, typename Unit::source>>
using own_escaper_of = first_non_void<
    std::conditional_t<Set::escape_count == 1 && std::is_same_v<escaper_of<Set>, ByFile>, void,
                       escaper_of<Set>>,
    escaper_of_text<Unit>, ByFile>;

template <class Entry, class Environment>
using own_escaper =
    own_escaper_of<typename part_for<Entry, Environment>::sequence::unit, typename Entry::own::set>;

/// The note that an included template has an escape of its own.
template <class Escaper>
struct has_own_escape {};

/// Whether `Own` asks for something that `Given` does not do.
template <class Own, class Given>
concept asks_for_more =
    !one_of<Own, void, no_escaper, Given> &&
    !(std::is_same_v<Own, html_escaper> && one_of<Given, html::contextual, xml_escaper>);

/// The first layout tag of a template, or its end.
constexpr unsigned first_layout(const syntax::node* nodes, unsigned count) {
    unsigned index = 0;
    while (index != count && nodes[index].kind != node_kind::layout)
        ++index;
    return index;
}

/// The entries of the layout of `Entry`, of that layout's layout, and so on.
template <class Environment, class Entry, class Partials = types<>, class... Seen>
auto layouts_of() {
    using unit = typename part_for<Entry, Environment>::sequence::unit;
    using known = joined<Partials, typename Entry::own::partials>;
    constexpr unsigned index = resolve::first_layout(unit::tree.nodes, unit::tree.state.node_count);
    if constexpr (index == unit::tree.state.node_count)
        return types<Seen...>{};
    else if constexpr (one_of<named<known, ast::name_of<unit, index>>, void, Seen...>)
        return types<Seen...>{};
    else
        return resolve::layouts_of<Environment, named<known, ast::name_of<unit, index>>, known,
                                   Seen..., named<known, ast::name_of<unit, index>>>();
}

template <class Escaper>
concept is_stateful = Escaper::has_state;

/// A user's escaper has state, which only the page can hold.
template <class Environment>
struct stronger_escaper {
    template <class Escaper, class Entry, class Own = own_escaper<Entry, Environment>>
    using choose = std::conditional_t<asks_for_more<Own, Escaper> && !is_stateful<Own> &&
                                          one_of<Escaper, no_escaper, html_escaper>,
                                      Own, Escaper>;

    template <class Escaper, class Entry>
    using fn = choose<Escaper, Entry>;
};

template <class Option>
using rows_in = typename meant_by<Option>::attribute_rows;

template <class Option>
using markup_rows = mp::mp_eval_or<types<>, rows_in, Option>;

template <class Entry>
using markup_in = flat_map<markup_rows, mp::mp_rename<typename Entry::own::set, types>>;

} // namespace stubble::detail::resolve
