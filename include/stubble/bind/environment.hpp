#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/name_table.hpp>
#include <stubble/base/types.hpp>
#include <stubble/base/vocabulary.hpp>
#include <stubble/bind/demands.hpp>
#include <stubble/bind/option_set.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/platform/builtins.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

/// The options in force: those of the template being rendered, then those of each partial on the
/// way here, which count only for what the earlier ones lack. `Demanded` is for the partials of
/// all.
template <class Demanded, class... Sets>
struct environment {
    boost::hana::basic_tuple<const Sets*...> sets;
    /// How many more partials may be entered.
    unsigned depth_left;
    /// For `guard_stack`.
    std::uintptr_t stack_end;
    const indentation* indent;

    template <class Option>
    static constexpr bool has = (Sets::template has<Option> || ...);

    static constexpr bool lenient = has<lenient_option>;

    template <dialect Language>
    using rules_for = rules<Language, lenient, has<empty_is_false_option>>;

    static constexpr syntax::demands demands = Demanded::value;

    /// For a template that is a value, which nothing foresaw.
    template <class Source, class Set>
    using widened = environment<partials_demands<Demanded, Source, Sets..., Set>, Sets...>;

    /// A set of a type that is here already could add no name.
    template <class Set>
    constexpr auto entered([[maybe_unused]] const Set& own) const {
        if constexpr (one_of<Set, Sets..., option_set<>>)
            return environment{sets, depth_left - 1, stack_end, indent};
        else
            return [&]<std::size_t... Index>(std::index_sequence<Index...>) {
                return environment<Demanded, Sets..., Set>{
                    boost::hana::basic_tuple<const Sets*..., const Set*>(
                        boost::hana::at_c<Index>(sets)..., STUBBLE_ADDRESS_OF(own)),
                    depth_left - 1, stack_end, indent};
            }(std::index_sequence_for<Sets...>{});
    }
};

/// A helper or partial, and the way to it from an environment.
template <class Entry, std::size_t SetIndex, std::size_t OptionIndex>
struct located_entry {
    using entry = Entry;
    static constexpr std::string_view name = Entry::name;

    template <class Environment>
    static constexpr auto& get(const Environment& around) {
        return Entry::get(bind::option_at<OptionIndex>(*boost::hana::at_c<SetIndex>(around.sets)));
    }
};

template <std::size_t SetIndex, std::size_t OptionIndex, class... Entries>
auto locate_entries(types<Entries...>) -> types<located_entry<Entries, SetIndex, OptionIndex>...>;

template <template <class> class Select, std::size_t SetIndex, class Set,
          class Indices = std::make_index_sequence<mp::mp_size<Set>::value>>
struct entries_of_set;

/// Reversed, because later options win.
template <template <class> class Select, std::size_t SetIndex, class... Options,
          std::size_t... Index>
struct entries_of_set<Select, SetIndex, option_set<Options...>, std::index_sequence<Index...>> {
    using type =
        mp::mp_reverse<mp::mp_append<types<>, decltype(bind::locate_entries<SetIndex, Index>(
                                                  Select<Options>{}))...>>;
};

template <template <class> class Select, class Environment,
          class Indices = std::make_index_sequence<mp::mp_size<Environment>::value - 1>>
struct entries_of;

template <template <class> class Select, class Demanded, class... Sets, std::size_t... Index>
struct entries_of<Select, environment<Demanded, Sets...>, std::index_sequence<Index...>> {
    using type = mp::mp_append<types<>, typename entries_of_set<Select, Index, Sets>::type...>;
};

/// In the order of precedence.
template <class Environment>
using helpers_of = typename entries_of<helpers_in, Environment>::type;

template <class Environment>
using partials_of = typename entries_of<partials_in, Environment>::type;

template <class Source, class Environment>
using unit_in = ast::unit<Source, rules<Source::language>::heeds_trim_blocks &&
                                      Environment::template has<trim_blocks_option>>;

template <class Unit, unsigned Index, class Scope>
using partial_for = named<partials_of<typename Scope::environment_type>, ast::name_of<Unit, Index>>;

template <class Entry, class Scope>
using options_of_partial = std::remove_cvref_t<decltype(Entry::get(
    std::declval<const typename Scope::environment_type&>()))>;

template <class Environment, class Set>
using environment_with = decltype(std::declval<Environment>().entered(std::declval<const Set&>()));

} // namespace stubble::detail::inline bind
