#pragma once

#include <stubble/ast/unit.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/option_set.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// Template files as partials. A file is parsed only once a rendered template names it.
namespace stubble::detail::inline bind {

inline constexpr option_set<> no_options{};

template <class Source>
struct file_partial {
    using source = Source;
    static constexpr std::string_view name = Source::name;
    static constexpr bool is_file = true;

    template <class Option>
    static constexpr const option_set<>& get(const Option&) {
        return no_options;
    }
};

/// Makes partials of the files that `stubble_embed` lists in `Folder::files`.
template <class Folder>
struct folder_option : option_base {
    using partials = mp::mp_transform<file_partial, typename Folder::files>;
    using brought = types<folder_option>;
};

/// A name that the folder knows, but has no text for.
struct refused_file {
    static constexpr std::string_view file = {};
    static constexpr dialect language{};
    static constexpr std::string_view text() { return ""; }
};

template <class Entry>
concept is_refused = std::is_base_of_v<refused_file, typename Entry::entry::source>;

template <fixed_string Name>
struct unreached_file : refused_file {
    static constexpr std::string_view name = Name.view();
    static constexpr auto complaint =
        fixed_string("none of the files of this header names it; include the header of the whole "
                     "folder instead");
};

template <fixed_string Name, fixed_string Example>
struct shared_file_name : refused_file {
    static constexpr std::string_view name = Name.view();
    static constexpr auto complaint =
        "several files have that name; add the extension, as in `" + Example + "`";
};

template <class Source>
inline constexpr syntax::demands demands_of = ast::unit<Source, false>::tree.state.demanded;

template <std::size_t Size>
struct index_list {
    std::size_t each[Size + 1] = {};
    std::size_t count = 0;
};

/// Where the names are that a template includes; all of them for a dynamic name.
template <class Unit, class Table>
inline constexpr auto included_names = [] {
    bool is_named[Table::size + 1] = {};
    for (unsigned index = 0; index != Unit::tree.state.node_count; ++index) {
        const syntax::node& tag = Unit::tree.nodes[index];
        const bool is_dynamic_name = tag.kind == syntax::node_kind::dynamic_partial;
        if (tag.kind == syntax::node_kind::partial || is_dynamic_name)
            for (std::size_t at = 0; at != Table::size; ++at)
                is_named[at] =
                    is_named[at] || is_dynamic_name || Table::names[at] == Unit::view(tag.text);
    }
    index_list<Table::size> found;
    for (std::size_t at = 0; at != Table::size; ++at)
        if (is_named[at])
            found.each[found.count++] = at;
    return found;
}();

template <class Files, class Source>
auto files_named_by() {
    using unit = ast::unit<Source, false>;
    using table = name_table<Files>;
    return []<std::size_t... Index>(std::index_sequence<Index...>) {
        return types<typename type_at<Files, included_names<unit, table>.each[Index]>::source...>{};
    }(std::make_index_sequence<included_names<unit, table>.count>{});
}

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

/// Follows the names in `Sources` through `Files` until no file is new.
template <class Files, class... Sources>
auto reached_through(types<Sources...> sources) {
    using more = merged<types<Sources...>, decltype(bind::files_named_by<Files, Sources>())...>;
    if constexpr (std::is_same_v<more, types<Sources...>>)
        return sources;
    else
        return bind::reached_through<Files>(more{});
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
        return bind::sum_demands<Before>(
            bind::reached_through<
                mp::mp_apply<mp::mp_append, mp::mp_transform<partials_in, folders>>>(
                merged<types<Source>, mp::mp_remove_if<brought, is_folder>>{}));
}

/// `Before`, and what the partials in `Sets` demand, with the files that they or `Source` reach.
template <class Before, class Source, class... Sets>
using partials_demands = decltype(bind::find_demands<Before, Source, Sets...>());

} // namespace stubble::detail::inline bind
