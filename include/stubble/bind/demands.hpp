#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/ast/unit.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/folder.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

// A loop or a scope must provide for what the partials inside it will ask. Of a folder, only the
// files that can be reached count, so that the others are never parsed.
namespace stubble::detail::inline bind {

template <class Source>
inline constexpr syntax::demands demands_of = ast::unit<Source, false>::tree.state.demanded;

/// The tags of a template that name a partial.
template <unsigned NodeCount>
struct partial_tags {
    unsigned each[NodeCount + 1] = {};
    std::size_t count = 0;
    bool has_dynamic_name = false;

    constexpr explicit partial_tags(const syntax::node* nodes) {
        for (unsigned index = 0; index != NodeCount; ++index)
            if (nodes[index].kind == syntax::node_kind::partial)
                each[count++] = index;
            else if (nodes[index].kind == syntax::node_kind::dynamic_partial)
                has_dynamic_name = true;
    }
};

template <class Unit>
inline constexpr partial_tags<Unit::tree.state.node_count> partial_tags_of(Unit::tree.nodes);

template <class Entry>
using source_of_entry = typename Entry::source;

template <class Files, class Unit, std::size_t... Tag>
auto entries_named(std::index_sequence<Tag...>) {
    if constexpr (partial_tags_of<Unit>.has_dynamic_name)
        return Files{};
    else
        return mp::mp_remove<
            types<named<Files, ast::name_of<Unit, partial_tags_of<Unit>.each[Tag]>>...>, void>{};
}

template <class Source, class... Folders, class Unit = ast::unit<Source, false>>
auto files_named_by(types<Folders...>)
    -> mp::mp_transform<source_of_entry,
                        merged<decltype(bind::entries_named<partials_in<Folders>, Unit>(
                            std::make_index_sequence<partial_tags_of<Unit>.count>{}))...>>;

template <unsigned ParentLevels = 0, loop_knowledge Loop = loop_knowledge::index,
          bool HasOutwardNames = false>
struct demanded {
    static constexpr syntax::demands value{ParentLevels, Loop, HasOutwardNames};
};

template <class Before, class... Sources>
auto sum_demands(types<Sources...>) {
    constexpr syntax::demands all = [] {
        // An array rather than a fold, whose length clang limits.
        const syntax::demands each[] = {Before::value, demands_of<Sources>...};
        syntax::demands sum;
        for (const syntax::demands& one : each)
            sum = sum | one;
        return sum;
    }();
    return demanded<all.parent_levels, all.loop, all.has_outward_names>{};
}

/// Follows the names in `Sources` through `Folders` until no file is new.
template <class Folders, class... Sources>
auto reached_through(types<Sources...> sources) {
    using more = merged<types<Sources...>, decltype(bind::files_named_by<Sources>(Folders{}))...>;
    if constexpr (std::is_same_v<more, types<Sources...>>)
        return sources;
    else
        return bind::reached_through<Folders>(more{});
}

template <class T>
using is_folder = std::bool_constant<is_instance<T, folder_option>>;

template <class Before, class Source, class... Sets>
auto find_demands() {
    using brought = merged<typename Sets::brought...>;
    using folders = mp::mp_copy_if<brought, is_folder>;
    if constexpr (mp::mp_empty<brought>::value)
        return Before{};
    else if constexpr (mp::mp_empty<folders>::value)
        return bind::sum_demands<Before>(brought{});
    else
        return bind::sum_demands<Before>(bind::reached_through<folders>(
            merged<types<Source>, mp::mp_remove_if<brought, is_folder>>{}));
}

/// `Before`, and what the partials in `Sets` demand, with the files that they or `Source` reach.
template <class Before, class Source, class... Sets>
using partials_demands = decltype(bind::find_demands<Before, Source, Sets...>());

} // namespace stubble::detail::inline bind
