#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/option.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/base/types.hpp>
#include <stubble/options/option_types.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// The options of a template, as it stores them.
namespace stubble::detail::inline options {

template <class Option>
concept is_shared = requires { typename Option::meant; };

template <class Option>
struct meaning {
    using type = Option;
};

template <is_shared Option>
struct meaning<Option> {
    using type = typename Option::meant;
};

/// The option itself, or the one that a `shared_option` stands for.
template <class Option>
using meant_by = typename meaning<Option>::type;

template <class Option>
using helpers_in = typename meant_by<Option>::helpers;

template <class Option>
using partials_in = typename meant_by<Option>::partials;

template <class Option>
using setting_of = types<typename meant_by<Option>::sets>;

template <class Option>
using settings_in = mp::mp_eval_or<types<>, setting_of, Option>;

template <class Option>
inline constexpr bool is_slot_option = false;
template <fixed_string Name>
inline constexpr bool is_slot_option<slot_option<Name>> = true;

template <class T>
concept is_escape_option = requires { typename meant_by<T>::escaper_type; };

} // namespace stubble::detail::inline options

namespace stubble::detail::sealed {

/// Lets a render point at the page's options without naming their type.
struct option_set_base {};

template <class... Options>
struct option_set : option_set_base {
    boost::hana::basic_tuple<Options...> options;

    /// The later ones come first, and win.
    using settings = mp::mp_reverse<joined<settings_in<Options>...>>;

    // Without folds, whose length clang limits.
    static constexpr bool has_state = mp::mp_any<mp::mp_bool<Options::has_state>...>::value;
    static constexpr bool has_small_buffer =
        mp::mp_contains<types<meant_by<Options>...>, small_buffer_option>::value;
    static constexpr int escape_count =
        mp::mp_count<types<mp::mp_bool<is_escape_option<Options>>...>, mp::mp_true>::value;
    /// A `slot_option`, or `void`.
    using chosen_slot =
        first_non_void<std::conditional_t<is_slot_option<Options>, Options, void>...>;
};

} // namespace stubble::detail::sealed

namespace stubble::detail::inline options {

template <std::size_t Index, class... Options>
STUBBLE_INLINE constexpr const auto& option_at(const option_set<Options...>& set) {
    const auto& stored = boost::hana::at_c<Index>(set.options);
    if constexpr (is_shared<value_of<decltype(stored)>>)
        return stored.get();
    else
        return stored;
}

/// The index of the last true flag, or the count of the flags.
template <bool... Flags>
inline constexpr std::size_t last_true = [] {
    const bool flags[] = {Flags..., false};
    std::size_t found = sizeof...(Flags);
    for (std::size_t index = 0; index != sizeof...(Flags); ++index)
        found = flags[index] ? index : found;
    return found;
}();

template <class... Options>
constexpr const auto& chosen_escaper(const option_set<Options...>& set) {
    return options::option_at<last_true<is_escape_option<Options>...>>(set).escaper;
}

/// The escaper of the last escape option; `void` if there is none.
template <class... Options>
auto find_escaper(const option_set<Options...>& set) {
    if constexpr (option_set<Options...>::escape_count != 0)
        return std::remove_cvref<decltype(options::chosen_escaper(set))>{};
    else
        return std::type_identity<void>{};
}

template <class Set>
using escaper_of = typename decltype(options::find_escaper(std::declval<const Set&>()))::type;

template <class... Options>
constexpr unsigned max_depth_of([[maybe_unused]] const option_set<Options...>& set) {
    constexpr std::size_t index = last_true<std::is_same_v<meant_by<Options>, max_depth_option>...>;
    if constexpr (index == sizeof...(Options))
        return default_max_depth;
    else
        return options::option_at<index>(set).levels;
}

} // namespace stubble::detail::inline options
