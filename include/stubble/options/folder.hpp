#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/options/entries.hpp>

#include <string_view>
#include <type_traits>

// Template files as partials.
namespace stubble::detail::inline options {

template <class Source>
struct file_partial {
    using source = Source;
    using own = no_entries;
    static constexpr std::string_view name = Source::name;
};

} // namespace stubble::detail::inline options

namespace stubble::detail::sealed {

/// Makes partials of the files that `stubble_embed` lists in `Folder::files`.
template <class Folder>
struct folder_option : option_base {
    using partials = mp::mp_transform<file_partial, typename Folder::files>;
};

} // namespace stubble::detail::sealed

namespace stubble::detail::inline options {

/// A name that the folder knows, but has no text for.
struct refused_file {
    static constexpr std::string_view file = {};
    static constexpr dialect language{};
    static constexpr std::string_view text() { return ""; }
};

template <class Entry>
concept is_refused = std::is_base_of_v<refused_file, typename Entry::source>;

template <fixed_string Name>
struct unreached_file : refused_file {
    static constexpr std::string_view name = Name.view();
    static constexpr auto reason =
        fixed_string("none of the files of this header names it; include the header of the whole "
                     "folder instead");
};

inline constexpr fixed_string shared_name_advice =
    "several files have that name; add the extension, as in `";

template <fixed_string Name, fixed_string Example>
struct shared_file_name : refused_file {
    static constexpr std::string_view name = Name.view();
    static constexpr auto reason = shared_name_advice + Example + "`";
};

} // namespace stubble::detail::inline options
