#pragma once

#include <stubble/api/options.hpp>
#include <stubble/api/template.hpp>
#include <stubble/options/bundle.hpp>
#include <stubble/options/folder.hpp>

// For the headers that `stubble_embed` writes.
namespace stubble::detail::inline api {

template <class File, class Folder, class... Shared, class... Escape>
constexpr auto embedded_with(types<Shared...>, Escape... escape) {
    return basic_template<File, folder_option<Folder>, Escape..., Shared...>({}, escape...,
                                                                             Shared{}...);
}

/// The template object of `File`, which finds the other files of `Folder` as partials.
template <class File, class Folder, const auto&... With, option... Escape>
    requires(option<value_of<decltype(With)>> && ...)
constexpr auto embedded(Escape... escape) {
    return api::embedded_with<File, Folder>(mp::mp_append<types<>, shared_options<With>...>{},
                                            escape...);
}

} // namespace stubble::detail::inline api
