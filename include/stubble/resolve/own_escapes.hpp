#pragma once

// A partial is escaped as the page that includes it, even if it was given an escape of its own. So
// that such an escape is never dropped silently, a page that names none takes its layout's, and is
// warned of a partial's.

#include <stubble/escapes/csv.hpp>
#include <stubble/escapes/shell.hpp>
#include <stubble/escapes/xml.hpp>
#include <stubble/html/plan.hpp>
#include <stubble/resolve/inclusion/reach.hpp>

#include <string_view>
#include <type_traits>

namespace stubble::detail::resolve {

inline constexpr std::string_view file_escapes[] = {
    "contextual_html", "xml", "json", "csv", "url", "shell"};

/// The escaper that `stubble_embed` chose for a file, by the name of its option.
template <class Source>
using escaper_of_file =
    mp::mp_at_c<types<html::contextual, xml_escaper, json_escaper, csv_escaper, url_escaper,
                      shell_escaper, void>,
                detail::find_name(file_escapes, std::size(file_escapes), Source::escape)>;

/// The escaper that `Entry` was given, by an option or by its file's extension; else `void`.
template <class Entry>
using own_escaper = first_non_void<escaper_of<typename Entry::own::set>,
                                   mp::mp_eval_or<void, escaper_of_file, typename Entry::source>>;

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
    while (index != count && !nodes[index].is_layout)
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

/// A user's escaper has state, which only the page can hold.
template <class Escaper, class Entry, class Own = own_escaper<Entry>>
using take_stronger = std::conditional_t<asks_for_more<Own, Escaper> && !requires {
    requires Own::has_state;
} && one_of<Escaper, no_escaper, html_escaper>, Own, Escaper>;

template <class Escaper, class Entry>
using stronger_of = take_stronger<Escaper, Entry>;

template <class Option>
using rows_in = typename meant_by<Option>::attribute_rows;

template <class Option>
using markup_rows = mp::mp_eval_or<types<>, rows_in, Option>;

template <class Entry>
using markup_in = flat_map<markup_rows, mp::mp_rename<typename Entry::own::set, types>>;

} // namespace stubble::detail::resolve
