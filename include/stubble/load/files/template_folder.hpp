#pragma once

// Finds and names the template files of a folder, as list-files.cmake and names.cmake in
// cmake/embed/ do for the build.

#include <stubble/load/files/source_text.hpp>

#include <array>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::loading {

struct template_file {
    /// Its path in the folder: without extensions, with the inner ones, and with all.
    std::array<std::string, 3> names;
    dialect language;

    bool operator==(const template_file&) const = default;
};

/// Nothing if the path is not that of a template file.
std::optional<template_file> template_file_at(std::string_view relative);

/// The files that a folder had when this was made. Only they can be read, so no name leads out.
class template_folder {
public:
    /// `path` is UTF-8.
    explicit template_folder(const std::string& path);

    /// Empty if the folder could be listed.
    const std::string& flaw() const { return flaw_; }
    const std::vector<template_file>& files() const { return files_; }
    std::vector<std::string> names() const;

    /// The file that has this as its shortest name of its own; null if there is none.
    const template_file* find(std::string_view name) const;
    /// The one file that has this among its three names; null if there is none, or several.
    const template_file* find_by_any_name(std::string_view name) const;
    /// A refusal if several files share the name; null if not.
    source_pointer refusal_for(std::string_view name) const;

    /// Nothing if the file cannot be read, or if it is a link that leads out of the folder.
    std::optional<std::string> bytes_of(const template_file& file) const;
    /// `bytes`, decoded, as the text of `file`.
    source_text source_of(const template_file& file, const std::optional<std::string>& bytes,
                          bool has_all_escapes) const;

private:
    void list();
    void choose_names();

    std::filesystem::path path_;
    std::string shown_;
    std::string flaw_;
    std::vector<template_file> files_;
    std::map<std::string, std::size_t, std::less<>> named_;
};

/// Nothing if it is no regular file, or cannot be read. It stops at more than any template may
/// have.
std::optional<std::string> read_template_bytes(const std::filesystem::path& path);

std::filesystem::path path_from_utf8(std::string_view text);

} // namespace stubble::detail::loading
