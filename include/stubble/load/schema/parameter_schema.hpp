#pragma once

// What a parameter of a user's helper takes. The runtime itself makes numbers, enumerators and
// views of text. Every other argument is made by a *conversion*, from an argument of a simpler
// type.

#include <stubble/bind/calls/arguments.hpp>
#include <stubble/load/schema/refer.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace stubble::detail::loading {

struct parameter_schema;

struct conversion {
    const parameter_schema* from;
    const void* (*make)(const void* from, arena& memory);
};

struct parameter_schema {
    /// Without a reference.
    const schema* type = nullptr;
    std::span<const conversion> conversions = {};
    /// For one that can hold null.
    const void* (*make_null)(arena& memory) = nullptr;
    /// For a vector.
    const parameter_schema* element = nullptr;
    const void* (*make_vector)(std::span<const void* const> elements, arena& memory) = nullptr;
};

template <class Wanted, class Origin>
struct parameter_holder {
    static const parameter_schema table;
};

template <class Wanted, class From>
const void* convert(const void* at, arena& memory) {
    const From& from = loading::object_at<From>(at);
    return loading::address_of(memory.keep([&]() -> Wanted {
        if constexpr (std::is_same_v<Wanted, const char*>)
            return from.c_str();
        else if constexpr (std::is_pointer_v<Wanted>)
            return STUBBLE_ADDRESS_OF(from);
        else
            return Wanted(from);
    }));
}

/// Braces refuse a conversion that would lose part of a number.
template <class From, class Wanted>
using converts_exactly = std::bool_constant<requires(const From& from) {
    requires std::is_convertible_v<const From&, Wanted>;
    Wanted{from};
}>;

/// The types from which a `Wanted` is made. What converts to it is asked of the commonest types.
template <class Wanted>
auto conversion_sources() {
    if constexpr (std::is_same_v<Wanted, std::string>) {
        return types<std::string_view>{};
    } else if constexpr (std::is_same_v<Wanted, const char*>) {
        return types<std::string>{};
    } else if constexpr (is_pointer_to_constant<Wanted>) {
        return types<std::remove_const_t<std::remove_pointer_t<Wanted>>>{};
    } else if constexpr (is_instance<Wanted, std::optional>) {
        using held = std::remove_const_t<typename Wanted::value_type>;
        return std::conditional_t<is_safely_copied<held>, types<held>, types<>>{};
    } else if constexpr (!std::is_class_v<Wanted> || !is_complete<Wanted> ||
                         std::is_aggregate_v<Wanted> || std::is_same_v<Wanted, std::string_view> ||
                         is_instance<Wanted, std::vector>) {
        return types<>{};
    } else if constexpr (requires {
                             Wanted::extent;
                             typename Wanted::element_type;
                         }) {
        using list = std::vector<typename Wanted::value_type>;
        return std::conditional_t<std::is_convertible_v<const list&, Wanted>, types<list>,
                                  types<>>{};
    } else {
        return mp::mp_copy_if_q<types<std::string_view, std::string, long long, int, double, float>,
                                mp::mp_bind_back<converts_exactly, Wanted>>{};
    }
}

template <class Wanted, class Origin, class... From>
inline constexpr conversion conversion_array[] = {
    {&parameter_holder<From, Origin>::table, &convert<Wanted, From>}..., {}};

template <class Wanted, class Origin, class... From>
constexpr std::span<const conversion> conversions_from(types<From...>) {
    return {conversion_array<Wanted, Origin, From...>, sizeof...(From)};
}

template <class Wanted, class Origin>
consteval parameter_schema make_parameter_schema() {
    parameter_schema made{&schema_of<Wanted, Origin>::table,
                          loading::conversions_from<Wanted, Origin>(
                              decltype(loading::conversion_sources<Wanted>()){})};
    if constexpr (requires {
                      requires is_complete<Wanted> &&
                                   std::is_same_v<decltype(bind::null_to<Wanted>()), Wanted>;
                  })
        made.make_null = [](arena& memory) {
            return loading::address_of(memory.keep([] { return bind::null_to<Wanted>(); }));
        };
    if constexpr (requires {
                      requires is_instance<Wanted, std::vector> &&
                                   is_safely_copied<typename Wanted::value_type>;
                  }) {
        using element = typename Wanted::value_type;
        made.element = &parameter_holder<element, Origin>::table;
        made.make_vector = [](std::span<const void* const> elements, arena& memory) {
            Wanted& all = memory.keep([] { return Wanted(); });
            for (const void* const one : elements)
                all.push_back(loading::object_at<element>(one));
            return loading::address_of(all);
        };
    }
    return made;
}

template <class Wanted, class Origin>
constinit const parameter_schema parameter_holder<Wanted, Origin>::table =
    loading::make_parameter_schema<Wanted, Origin>();

/// Whether an argument for `Parameter` can be made from a `const` object.
template <class Parameter>
concept can_be_passed =
    (std::is_lvalue_reference_v<Parameter> &&
     std::is_const_v<std::remove_reference_t<Parameter>>) ||
    (!std::is_lvalue_reference_v<Parameter> && is_safely_copied<std::remove_cvref_t<Parameter>>);

/// Stands for a parameter that takes a `Value`, and converts it as a compiled call would.
template <class Parameter, class Value>
struct converted_for {};

template <class Parameter>
using taken_by = mp::mp_eval_if_c<!is_instance<Parameter, converted_for>, value_of<Parameter>,
                                  mp::mp_second, Parameter>;

template <class Parameter>
decltype(auto) argument_at(const void* at) {
    using taken = taken_by<Parameter>;
    if constexpr (is_instance<Parameter, converted_for>)
        return bind::to_argument<mp::mp_first<Parameter>>(loading::object_at<taken>(at));
    else if constexpr (std::is_lvalue_reference_v<Parameter>)
        return loading::object_at<taken>(at);
    else
        return taken(loading::object_at<taken>(at));
}

} // namespace stubble::detail::loading
