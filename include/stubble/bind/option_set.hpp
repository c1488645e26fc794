#pragma once

#include <stubble/ast/unit.hpp>
#include <stubble/base/fixed_string.hpp>
#include <stubble/base/option.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/signature.hpp>

#include <boost/hana/basic_tuple.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

// The options of a template, as it stores them.
namespace stubble::detail::inline bind {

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

struct lenient_option : option_base {};
struct trim_blocks_option : option_base {};
struct empty_is_false_option : option_base {};

struct max_depth_option : option_base {
    unsigned levels;
};

template <class T>
concept is_escape_option = requires { typename meant_by<T>::escaper_type; };

template <class... Options>
struct option_set {
    boost::hana::basic_tuple<Options...> options;

    template <class Option>
    static constexpr bool has = one_of<Option, meant_by<Options>...>;

    using brought = mp::mp_append<types<>, typename meant_by<Options>::brought...>;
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

/// The last escape option; `Default` if there is none.
template <class Default, class... Options>
constexpr decltype(auto) chosen_escaper([[maybe_unused]] const option_set<Options...>& set) {
    constexpr std::size_t index = last_true<is_escape_option<Options>...>;
    if constexpr (index == sizeof...(Options))
        return Default{};
    else
        return (bind::option_at<index>(set).escaper);
}

template <class... Options>
constexpr unsigned max_depth_of([[maybe_unused]] const option_set<Options...>& set) {
    constexpr std::size_t index = last_true<std::is_same_v<meant_by<Options>, max_depth_option>...>;
    if constexpr (index == sizeof...(Options))
        return default_max_depth;
    else
        return bind::option_at<index>(set).levels;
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

template <fixed_string Name, class Function>
struct helper_option : option_base {
    using helpers = types<helper_option>;
    static constexpr std::string_view name = Name.view();

    helper_storage<Function> stored;

    static constexpr auto& get(const helper_option& self) { return self.stored.function; }
};

template <fixed_string Name, class Source, class Set>
struct partial_option : option_base {
    using partials = types<partial_option>;
    using brought = mp::mp_push_front<typename Set::brought, Source>;
    using source = Source;
    static constexpr std::string_view name = Name.view();

    static constexpr bool is_file = false;

    Set own_options;

    static constexpr const Set& get(const partial_option& self) { return self.own_options; }
};

} // namespace stubble::detail::inline bind
