#pragma once

// What the headers ask of the compiled library `stubble::runtime`.

#include <stubble/base/diagnostic.hpp>
#include <stubble/load/schema/option_schema.hpp>

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace stubble::detail::loading {

/// One set of options. A template has one from `load`, and one from each call of `with`.
struct option_layer {
    const option_schema* table = nullptr;
    std::shared_ptr<const option_set_base> root = nullptr;
};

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

/// A template with its options, checked or refused. It never changes.
struct loaded_page;
using page_pointer = std::shared_ptr<const loaded_page>;

page_pointer load_text(std::string_view text, dialect language, const data_schema& data,
                       option_layer options);
page_pointer load_file(const std::string& folder, std::string_view name, const data_schema& data,
                       const option_layer& options);
page_pointer with_options(const loaded_page& page, option_layer more);
page_pointer slot_of(const loaded_page& page, std::string_view name);

std::span<const diagnostic> errors_of(const loaded_page& page);
std::span<const diagnostic> warnings_of(const loaded_page& page);

/// The messages, each on a line of its own.
std::string join_messages(std::span<const diagnostic> all);

/// Calls `put` with each piece of the output.
void render_page(const loaded_page& page, const void* data, callback<std::string_view> put);
std::string render_page(const loaded_page& page, const void* data);

} // namespace stubble::detail::loading
