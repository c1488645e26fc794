#include <stubble/load/files/replaced_files.hpp>

#include <algorithm>
#include <chrono>
#include <thread>

namespace stubble::detail::loading {

namespace {

/// An editor that saves in place first empties the file, and may then write it in pieces. So a
/// change counts once two reads agree, and an empty file only if all of them do.
std::optional<std::string> read_settled(const std::filesystem::path& path,
                                        const std::optional<std::string>& known) {
    constexpr std::chrono::milliseconds between_reads{10};
    constexpr int most_reads = 10;
    std::optional<std::string> bytes = read_template_bytes(path);
    for (int reads = 1; bytes && bytes != known && reads != most_reads; ++reads) {
        std::this_thread::sleep_for(between_reads);
        std::optional<std::string> later = read_template_bytes(path);
        if (!later || later->empty())
            continue;
        if (later == bytes)
            break;
        bytes = std::move(later);
    }
    return bytes;
}

/// It compares bytes, since two saves may bear the same time. While the file is missing, its last
/// content stays. `first` is what a file that was never read is taken to hold.
std::optional<std::string> latest_bytes(const std::string& path,
                                        const std::optional<std::string>& first = std::nullopt) {
    struct history {
        std::mutex mutex;
        std::map<std::string, std::optional<std::string>> bytes;
    };
    // A page may be rendered while static objects are destroyed.
    static history& all = *new history;
    const std::scoped_lock lock(all.mutex);
    std::optional<std::string>& known = all.bytes.try_emplace(path, first).first->second;
    if (std::optional<std::string> now = read_settled(path_from_utf8(path), known))
        known = std::move(now);
    return known;
}

/// The file of the theme with the name of `built`. It may be in another language.
const template_file* counterpart_of(const template_schema& built, const template_folder& folder) {
    const std::optional<template_file> own =
        template_file_at(built.file.substr(built.file.find('/') + 1));
    for (std::size_t length = 3; own && length-- != 0;) {
        const auto found =
            std::ranges::find(folder.files(), own->names[length],
                              [&](const template_file& file) { return file.names[length]; });
        if (found != folder.files().end())
            return &*found;
        if (own->names[length] == built.origin.name)
            break;
    }
    return nullptr;
}

} // namespace

theme::theme(const std::string& path) : folder(path) {
    for (const template_file& file : folder.files())
        contents.push_back(folder.bytes_of(file));
}

const theme* replaced_files::theme_for(const file_origin& origin) const {
    const auto found = themes_.find(origin.theme);
    return found != themes_.end() ? found->second.get() : nullptr;
}

const template_folder& replaced_files::listing_of(const char* folder) {
    return listed_.try_emplace(folder, folder).first->second;
}

source_text replaced_files::source_in(const theme& chosen, const template_file& file,
                                      const file_origin& origin) {
    has_themed_ = true;
    const auto index = static_cast<std::size_t>(&file - chosen.folder.files().data());
    return chosen.folder.source_of(file, chosen.contents[index], origin.has_all_escapes);
}

source_pointer replaced_files::give(source_text source) {
    has_replaced_ = true;
    return std::make_shared<const source_text>(std::move(source));
}

source_pointer replaced_files::replacement_for(const template_schema& built) {
    const std::scoped_lock lock(mutex_);
    source_text now{std::string(built.text), built.language, std::string(built.file)};
    const theme* const chosen = theme_for(built.origin);
    if (const template_file* const file =
            chosen != nullptr ? counterpart_of(built, chosen->folder) : nullptr) {
        now = source_in(*chosen, *file, built.origin);
    } else if (built.origin.path != nullptr) {
        const auto [known, is_new] = read_.try_emplace(built.origin.path);
        if (is_new)
            known->second = latest_bytes(built.origin.path, now.text);
        now.take_bytes(known->second.value_or(now.text));
    }
    // The program was written for this format, whatever the extension in the theme says.
    now.escape = built.escape;
    return now.text != built.text || now.language != built.language || !now.flaw.empty()
               ? give(std::move(now))
               : nullptr;
}

source_pointer replaced_files::find(const file_origin& among, std::string_view name) {
    const std::scoped_lock lock(mutex_);
    const std::string identity = std::string(among.theme) + '\n' +
                                 (among.folder != nullptr ? among.folder : "") + '\n' +
                                 std::string(name);
    const auto [known, is_new] = new_files_.try_emplace(identity);
    if (!is_new)
        return known->second;
    const theme* const chosen = theme_for(among);
    if (const template_file* const file = chosen != nullptr ? chosen->folder.find(name) : nullptr)
        return known->second = give(source_in(*chosen, *file, among));
    const template_folder* const folder =
        among.folder != nullptr ? &listing_of(among.folder) : nullptr;
    const template_file* const file = folder != nullptr ? folder->find(name) : nullptr;
    if (file == nullptr)
        return nullptr;
    const std::string path = among.folder + ('/' + file->names[2]);
    return known->second = give(
               folder->source_of(*file, read_[path] = latest_bytes(path), among.has_all_escapes));
}

std::vector<std::string> replaced_files::names(const file_origin& among) {
    const std::scoped_lock lock(mutex_);
    std::vector<std::string> all =
        among.folder != nullptr ? listing_of(among.folder).names() : std::vector<std::string>();
    if (const theme* const chosen = theme_for(among))
        std::ranges::move(chosen->folder.names(), std::back_inserter(all));
    return all;
}

bool replaced_files::is_stale() {
    const std::scoped_lock lock(mutex_);
    return std::ranges::any_of(
               read_, [](const auto& file) { return latest_bytes(file.first) != file.second; }) ||
           std::ranges::any_of(listed_, [](const auto& folder) {
               return template_folder(folder.first).files() != folder.second.files();
           });
}

} // namespace stubble::detail::loading
