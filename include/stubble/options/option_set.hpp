#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/option.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/base/types.hpp>
#include <stubble/options/signature.hpp>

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

template <setting Which, std::size_t Value = 1>
struct setting_option : option_base {
    using sets = setting_value<Which, Value>;
};

template <class Option>
using setting_of = types<typename meant_by<Option>::sets>;

template <class Option>
using settings_in = mp::mp_eval_or<types<>, setting_of, Option>;

struct max_depth_option : option_base {
    unsigned levels;
};

struct small_buffer_option : option_base {};

/// What `page.slot<Name>()` adds.
template <fixed_string Name>
struct slot_option : option_base {
    static constexpr auto name = Name;
};

template <class Option>
inline constexpr bool is_slot_option = false;
template <fixed_string Name>
inline constexpr bool is_slot_option<slot_option<Name>> = true;

template <class T>
concept is_escape_option = requires { typename meant_by<T>::escaper_type; };

/// Lets a render point at the page's options without naming their type.
struct option_set_base {};

template <class... Options>
struct option_set : option_set_base {
    boost::hana::basic_tuple<Options...> options;

    /// The later ones come first, and win.
    using settings = mp::mp_reverse<joined<settings_in<Options>...>>;

    static constexpr bool has_state = (Options::has_state || ...);
    static constexpr bool has_small_buffer = one_of<small_buffer_option, meant_by<Options>...>;
    static constexpr int escape_count = (int{is_escape_option<Options>} + ... + 0);
    /// A `slot_option`, or `void`.
    using chosen_slot =
        first_non_void<std::conditional_t<is_slot_option<Options>, Options, void>...>;
};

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
    if constexpr ((is_escape_option<Options> || ...))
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

template <class Function>
struct helper_storage {
    Function function;
};

/// Lets a `mutable` lambda keep its state in a const template.
template <has_mutable_call Function>
struct helper_storage<Function> {
    mutable Function function;
};

template <fixed_string Name>
struct parameter_name {
    static constexpr std::string_view name = Name.view();
};

/// `Parameters` are the names by which a call may give its attributes.
template <fixed_string Name, class Function, fixed_string... Parameters>
struct helper_option : option_base {
    using parameters = types<parameter_name<Parameters>...>;
    using helpers = types<helper_option>;
    static constexpr std::string_view name = Name.view();

    static constexpr bool has_state = !std::is_empty_v<Function> || has_mutable_call<Function> ||
                                      !std::is_trivially_default_constructible_v<Function>;

    helper_storage<Function> stored;

    static constexpr auto& get(const helper_option& self) { return self.stored.function; }
};

template <fixed_string Name, class Source, class Set>
struct partial_option : option_base {
    using partials = types<partial_option>;

    using source = Source;
    static constexpr std::string_view name = Name.view();

    static constexpr bool has_state = Set::has_state;

    Set own_options;
};

} // namespace stubble::detail::inline options
