#pragma once

#include <stubble/options/option_set.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// The helpers and partials of a set of options, each with the way to its object at run time.
//
// An option without state needs no way, so its entry does not mention the set that it came from.
// Two pages that are given the same helper then have the same entry, and share the code of a
// partial that calls it.
namespace stubble::detail::inline options {

/// The options of the page that is being rendered.
template <class Set>
struct page_options {
    template <class Scope>
    STUBBLE_INLINE static constexpr const Set& get(const Scope& scope) {
        return static_cast<const Set&>(*scope.page->options);
    }
};

/// The options of a template that the data or a helper gave. A scope has this as a base.
template <class Set>
struct held_options {
    const Set* set;

    STUBBLE_INLINE static constexpr const Set& get(const held_options& scope) { return *scope.set; }
};

template <class Option>
struct shared_access {
    template <class Scope>
    STUBBLE_INLINE static constexpr const auto& get(const Scope&) {
        return Option::get();
    }
};

template <class SetAccess, std::size_t Index>
struct option_access {
    template <class Scope>
    STUBBLE_INLINE static constexpr const auto& get(const Scope& scope) {
        return options::option_at<Index>(SetAccess::get(scope));
    }
};

template <class OptionAccess>
struct own_options_access {
    template <class Scope>
    STUBBLE_INLINE static constexpr const auto& get(const Scope& scope) {
        return OptionAccess::get(scope).own_options;
    }
};

template <class Option>
inline constexpr Option stateless_option{};

/// `Access` is `void` for a helper without state.
template <class Option, class Access>
struct helper_entry {
    using function = std::remove_reference_t<decltype(Option::get(std::declval<const Option&>()))>;
    using parameters = typename Option::parameters;
    static constexpr std::string_view name = Option::name;

    template <class Scope>
    STUBBLE_INLINE static constexpr function& get([[maybe_unused]] const Scope& scope) {
        if constexpr (std::is_void_v<Access>)
            return Option::get(stateless_option<Option>);
        else
            return Option::get(Access::get(scope));
    }
};

template <class Set, class Access,
          class Indices = std::make_index_sequence<mp::mp_size<Set>::value>>
struct entries;

template <fixed_string Name, class Source, class OwnEntries>
struct partial_entry {
    using source = Source;
    using own = OwnEntries;
    static constexpr std::string_view name = Name.view();
};

template <class Set, class Access>
using entries_at = entries<Set, std::conditional_t<Set::has_state, Access, void>>;

template <class Access, class... Helpers>
auto locate_helpers(types<Helpers...>)
    -> types<helper_entry<Helpers, std::conditional_t<Helpers::has_state, Access, void>>...>;

template <class Access, class Files>
auto locate_partials(Files) -> Files;
template <class Access, fixed_string Name, class Source, class Set>
auto locate_partials(types<partial_option<Name, Source, Set>>)
    -> types<partial_entry<Name, Source, entries_at<Set, own_options_access<Access>>>>;

/// The lists are in the order of precedence: later options come first.
template <class... Options, class Access, std::size_t... Index>
struct entries<option_set<Options...>, Access, std::index_sequence<Index...>> {
    using set = option_set<Options...>;

    template <class Option, std::size_t At>
    using access_to =
        std::conditional_t<is_shared<Option>, shared_access<Option>, option_access<Access, At>>;

    using helpers =
        mp::mp_reverse<joined<decltype(options::locate_helpers<access_to<Options, Index>>(
            helpers_in<Options>{}))...>>;
    using partials =
        mp::mp_reverse<joined<decltype(options::locate_partials<access_to<Options, Index>>(
            partials_in<Options>{}))...>>;
};

using no_entries = entries<option_set<>, void>;

} // namespace stubble::detail::inline options
