#pragma once

#include "bind/stored.hpp"
#include "load/scratch_folder.hpp"
#include "support.hpp"

#include <stubble/api/embedded.hpp>
#include <stubble/load/replaceable.hpp>

#include <chrono>
#include <filesystem>
#include <thread>

namespace test {

/// The paths of a file with `RELOAD` are constants. So the tests of these work in a folder of their
/// own.
inline const scratch_folder& working_folder() {
    static const scratch_folder folder;
    std::filesystem::current_path(folder.path());
    return folder;
}

/// Returns once a render will look at the files again.
inline void save_file(std::string_view name, std::string_view bytes) {
    working_folder().write(name, bytes);
    std::this_thread::sleep_for(std::chrono::milliseconds(25));
}

/// A file that is reloaded. It is on disk once it has been saved.
template <stubble::fixed_string Name, stubble::fixed_string Text,
          dialect Language = dialect::mustache>
struct live_file : stored<Name, Text, Language> {
    static constexpr auto path = "live/" + Name;
    static constexpr stubble::detail::loading::file_origin origin{Name.view(), false, "",
                                                                  path.chars, "live"};

    static void write(std::string_view bytes) { working_folder().write(path.view(), bytes); }
    static void save(std::string_view bytes) { save_file(path.view(), bytes); }
    static void remove() { std::filesystem::remove(path.chars); }
};

template <class... Files>
struct folder_of {
    using files = stubble::detail::types<Files...>;
};

template <class Page, class... Others>
constexpr auto page_of(auto... escape) {
    return stubble::detail::embedded<Page, folder_of<Page, Others...>>(escape...);
}

} // namespace test
