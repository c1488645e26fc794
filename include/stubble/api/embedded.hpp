#pragma once

#include <stubble/api/options.hpp>
#include <stubble/api/template.hpp>
#include <stubble/bind/option_set.hpp>

// For the headers that `stubble_embed` writes.
namespace stubble::detail {

/// The template object of `File`, which finds the other files of `Folder` as partials.
template <class File, class Folder, option... Escape>
constexpr basic_template<File, folder_option<Folder>, Escape...> embedded(Escape... escape) {
    return basic_template<File, folder_option<Folder>, Escape...>({}, escape...);
}

} // namespace stubble::detail
