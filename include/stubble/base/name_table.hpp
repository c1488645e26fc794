#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/types.hpp>

#include <cstddef>
#include <span>
#include <string_view>
#include <utility>

// Look-up in a list of types that each have a `name`: members, enumerators, helpers, partials.
namespace stubble::detail {

template <std::size_t Index, class T>
struct indexed {
    using type = T;
};

/// Has a base for each type, so that deduction finds the one with a given index.
template <class Indices, class... Ts>
struct type_index;

template <std::size_t... Index, class... Ts>
struct type_index<std::index_sequence<Index...>, Ts...> : indexed<Index, Ts>... {};

/// Unlike `mp_at_c`, it builds its index once for a list, and not for each look-up.
template <std::size_t Index, class T>
indexed<Index, T> entry_at(const indexed<Index, T>*);

/// The `name` of each type of a list.
template <class List>
struct name_table;

template <class... Named>
struct name_table<types<Named...>> {
    static constexpr std::size_t size = sizeof...(Named);
    static constexpr std::string_view names[size + 1] = {Named::name..., {}};
    using index = type_index<std::make_index_sequence<size + 1>, Named..., void>;
};

using name_span = std::span<const std::string_view>;

template <class List>
constexpr name_span names_among() {
    return {name_table<List>::names, name_table<List>::size};
}

/// The index of `name`, or `size`.
constexpr std::size_t find_name(const std::string_view* names, std::size_t size,
                                std::string_view name) {
    const char* const wanted = name.data();
    const std::size_t length = name.size();
    for (std::size_t index = 0; index != size; ++index) {
        if (names[index].size() != length)
            continue;
        const char* const candidate = names[index].data();
        std::size_t same = 0;
        while (same != length && candidate[same] == wanted[same])
            ++same;
        if (same == length)
            return index;
    }
    return size;
}

template <class List, fixed_string Name>
struct find_named {
    using table = name_table<List>;
    using type = typename decltype(detail::entry_at<detail::find_name(table::names, table::size,
                                                                      Name.view())>(
        static_cast<typename table::index*>(nullptr)))::type;
};

/// The first type of `List` that is called `Name`, or `void`.
template <class List, fixed_string Name>
using named = typename find_named<List, Name>::type;

} // namespace stubble::detail
