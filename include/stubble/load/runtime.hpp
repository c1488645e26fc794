#pragma once

// What the headers ask of the compiled library `stubble::runtime`.

#include <stubble/base/diagnostic.hpp>
#include <stubble/load/error_text.hpp>
#include <stubble/load/schema/data_schema.hpp>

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

/// Calls `put` with each piece of the output.
void render_page(const loaded_page& page, const void* data, callback<std::string_view> put);
std::string render_page(const loaded_page& page, const void* data);

} // namespace stubble::detail::loading
