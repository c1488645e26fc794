#pragma once

// The types of the options that `api/options.hpp` makes.

#include <stubble/base/fixed_string.hpp>
#include <stubble/base/option.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/base/settings.hpp>
#include <stubble/base/types.hpp>
#include <stubble/options/signature.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

namespace stubble::detail::sealed {

template <setting Which, std::size_t Value = 1>
struct setting_option : option_base {
    using sets = setting_value<Which, Value>;
};

struct max_depth_option : option_base {
    unsigned levels;
};

struct small_buffer_option : option_base {};

/// What `page.slot<Name>()` adds.
template <fixed_string Name>
struct slot_option : option_base {
    static constexpr auto name = Name;
};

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
struct helper_with {
    struct option : option_base {
        using parameters = types<parameter_name<Parameters>...>;
        using helpers = types<option>;
        static constexpr std::string_view name = Name.view();

        static constexpr bool has_state = !std::is_empty_v<Function> ||
                                          has_mutable_call<Function> ||
                                          !std::is_trivially_default_constructible_v<Function>;

        helper_storage<Function> stored;

        static constexpr auto& get(const option& self) { return self.stored.function; }
    };
};

template <fixed_string Name, class Function, fixed_string... Parameters>
using helper_option = typename helper_with<Name, Function, Parameters...>::option;

template <fixed_string Name, class Source, class Set>
struct partial_option : option_base {
    using partials = types<partial_option>;

    using source = Source;
    static constexpr std::string_view name = Name.view();

    static constexpr bool has_state = Set::has_state;

    Set own_options;
};

} // namespace stubble::detail::sealed
