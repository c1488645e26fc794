#pragma once

#include <stubble/ast/unit.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/base/types.hpp>
#include <stubble/options/option_set.hpp>
#include <stubble/syntax/state.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <class Settings>
struct setting_list;

/// Where two of `Settings` give a value to one setting, the first counts.
template <class... Settings>
struct setting_list<types<Settings...>> {
    static constexpr std::size_t value_for([[maybe_unused]] setting which) {
        std::size_t value = 0;
        ((value = value == 0 && Settings::which == which ? Settings::value : value), ...);
        return value;
    }

    template <std::size_t... Which>
    static auto in_order(std::index_sequence<Which...>) -> joined<std::conditional_t<
        value_for(setting{Which}) != 0,
        types<setting_value<setting{Which}, value_for(setting{Which})>>, types<>>...>;

    /// The same type for all lists that mean the same.
    using normal = decltype(in_order(std::make_index_sequence<setting_count>{}));

    template <dialect Language, class... Heeded>
    static auto rules_with(types<Heeded...>) -> rules<Language, Heeded...>;

    template <dialect Language>
    using rules_for = decltype(rules_with<Language>(
        joined<std::conditional_t<(Settings::which < first_setting_of_layout), types<Settings>,
                                  types<>>...>{}));
};

/// The `Outer` settings, and those among the options `Set`.
template <class Outer, class Set>
using settings_with = typename setting_list<joined<Outer, typename Set::settings>>::normal;

template <class Settings, setting Which>
inline constexpr bool is_set = setting_list<Settings>::value_for(Which) != 0;

/// For `environment::outer_frames`.
inline constexpr int all_outer_names = -1;

/// The options in force. A partial has only the `Helpers` and `Partials` that it can reach.
/// `Granted` lists the requests below that an earlier attempt to resolve the page has made.
template <class Settings, class Helpers, class Partials, class Granted,
          loop_knowledge Loop = loop_knowledge::index, int OuterFrames = all_outer_names>
struct environment {
    using settings = Settings;
    using helpers = Helpers;
    using partials = Partials;
    using granted = Granted;

    static constexpr bool lenient = is_set<Settings, setting::lenient>;
    static constexpr bool strict = is_set<Settings, setting::strict>;
    /// See `requiring_names`.
    static constexpr bool requires_names = false;
    using asking = environment;

    template <dialect Language>
    using rules_for = typename setting_list<Settings>::template rules_for<Language>;

    /// How much a loop must find out about its list, for the partials inside it too.
    static constexpr loop_knowledge loop = Loop;
    /// A recursive partial leaves outer names behind until it is seen to need them (see
    /// resolve/inclusion/kept_frames.hpp). This many frames hold the ones that it has kept.
    static constexpr int outer_frames = OuterFrames;
    static constexpr bool lacks_outer_names = OuterFrames != all_outer_names;
};

/// The environment of an expression whose value is printed under `strict`: each name in it must be
/// there. A part of it that only asks for a value, as a condition does, is bound in `asking` again.
template <class Environment>
struct requiring_names : Environment {
    static constexpr bool requires_names = true;
};

template <class Environment>
using for_printing =
    std::conditional_t<Environment::strict, requiring_names<Environment>, Environment>;

template <class Source, class Settings, class Rules = rules<Source::language>>
using unit_with =
    ast::unit<Source,
              (Rules::heeds_trim_blocks && is_set<Settings, setting::trim_blocks>
                   ? ast::trim_blocks_bit
                   : 0) |
                  (Rules::heeds_indent_partials && is_set<Settings, setting::indent_partials>
                       ? ast::indent_partials_bit
                       : 0)>;

template <bool IsSet, setting Which>
using setting_if = std::conditional_t<IsSet, types<setting_value<Which>>, types<>>;

/// The settings that a template gives itself.
template <class Unit>
using settings_of_file =
    joined<setting_if<Unit::tree.state.settings.trim_blocks, setting::trim_blocks>,
           setting_if<Unit::tree.state.settings.indent_partials, setting::indent_partials>,
           setting_if<Unit::tree.state.settings.strict, setting::strict>>;

// Requests are notes that ask partials to take more along. They arise where the text of the
// templates alone does not show what is needed.

/// A recursive partial looks for this name outside.
template <fixed_string Name>
struct outer_name_request {
    static constexpr std::string_view name = Name.view();
};

/// The data or a helper gives this template, which is a `partial_entry` without a name.
template <class Entry>
struct template_request {
    using entry = Entry;
};

/// Something is resolved only while it is rendered, and may then need anything.
struct everything_request {};

} // namespace stubble::detail::inline bind
