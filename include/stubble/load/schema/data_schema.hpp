#pragma once

#include <stubble/load/schema/option_schema.hpp>

#include <string_view>

namespace stubble::detail::loading {

/// Formats the values that the runtime makes, which cannot include a formatting library itself.
struct scalar_formats {
    /// In the order of `formatted_scalars`.
    const format_schema* each[10];
};

using formatted_scalars = types<long long, unsigned long long, widest_signed, widest_unsigned,
                                float, double, long double, bool, char, std::string_view>;

/// What a template is loaded for.
struct data_schema {
    const schema* type;
    /// Null without an opt-in header for formatting.
    const scalar_formats* formats;
};

template <class... Ts>
inline constexpr scalar_formats formats_for{{loading::format_schema_of<Ts>()...}};

/// Nothing is instantiated unless a header for formatting comes before the call of `load`.
template <class Data, class... Ts>
constexpr const scalar_formats* find_formats(types<Ts...>) {
    if constexpr (loading::format_schema_of<first_non_void<int, Data>>() != nullptr)
        return &formats_for<Ts...>;
    else
        return nullptr;
}

template <class Data, class Origin>
constexpr data_schema data_schema_of() {
    return {&schema_of<Data, Origin>::table, loading::find_formats<Data>(formatted_scalars{})};
}

} // namespace stubble::detail::loading
