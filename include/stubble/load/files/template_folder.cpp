#include <stubble/base/ascii.hpp>
#include <stubble/base/escape_table.hpp>
#include <stubble/load/files/decode.hpp>
#include <stubble/load/files/template_folder.hpp>
#include <stubble/options/folder.hpp>
#include <stubble/platform/read_file.hpp>
#include <stubble/syntax/state.hpp>

#include <algorithm>

#include <set>

namespace stubble::detail::loading {

namespace {

namespace fs = std::filesystem;

std::string last_extension(std::string_view name) {
    std::string extension(name.substr(name.rfind('.') + 1));
    for (char& c : extension)
        c = to_lower(c);
    return extension;
}

unsigned char escape_for(const template_file& file, bool has_all_escapes) {
    const std::string word = ' ' + last_extension(file.names[1]) + ' ';
    const auto is_among = [&](std::string_view extensions) {
        return word.size() > 2 && word.find(' ', 1) == word.size() - 1 &&
               (' ' + std::string(extensions) + ' ').find(word) != std::string::npos;
    };
    for (std::size_t row = 0;
         file.names[0] != file.names[1] && row != std::size(escape_table::names); ++row)
        if (is_among(escape_table::extensions[row]) ||
            (has_all_escapes && is_among(escape_table::opt_in_extensions[row])))
            return number_of_escape(escape_table::names[row]);
    return 0;
}

/// The size of the mark, such as `.bak`, with which the inner extensions of a backup end; 0 if
/// none.
std::size_t size_of_backup_mark(std::string_view inner) {
    if (inner.ends_with('~'))
        return 1;
    for (const std::string_view mark : {".bak", ".backup", ".old", ".orig", ".tmp"})
        if (inner.ends_with(mark))
            return mark.size();
    const std::size_t digits = inner.find_last_not_of("0123456789") + 1;
    if (digits == 0 || digits == inner.size() ||
        (inner[digits - 1] != '.' && inner[digits - 1] != '_'))
        return 0;
    for (const std::string_view mark : {".BACKUP", ".BASE", ".LOCAL", ".REMOTE"})
        if (inner.substr(0, digits - 1).ends_with(mark))
            return inner.size() - digits + 1 + mark.size();
    return 0;
}

std::string utf8_of(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

} // namespace

fs::path path_from_utf8(std::string_view text) {
    return {std::u8string(text.begin(), text.end())};
}

std::optional<std::string> read_template_bytes(const fs::path& path) {
    // UTF-16 may take twice the room of the longest template.
    constexpr std::size_t most = std::size_t{4} * syntax::limits::source_size;
    std::error_code failure;
    return fs::is_regular_file(path, failure) ? platform::read_file(utf8_of(path).c_str(), most)
                                              : std::nullopt;
}

std::optional<template_file> template_file_at(std::string_view relative) {
    const std::size_t start = relative.rfind('/') + 1;
    const std::size_t first_dot = relative.find('.', start);
    const auto* const language = std::ranges::find(dialect_names, last_extension(relative));
    if (first_dot == std::string_view::npos || first_dot == start ||
        language == std::end(dialect_names))
        return std::nullopt;
    return template_file{{std::string(relative.substr(0, first_dot)),
                          std::string(relative.substr(0, relative.rfind('.'))),
                          std::string(relative)},
                         static_cast<dialect>(language - std::begin(dialect_names))};
}

template_folder::template_folder(const std::string& path) {
    std::error_code failure;
    path_ = fs::canonical(path_from_utf8(path), failure);
    const fs::path written = path_from_utf8(path).lexically_normal();
    shown_ = utf8_of(written.has_filename() && !written.filename().native().starts_with('.')
                         ? written.filename()
                         : path_.filename());
    if (failure || !fs::is_directory(path_, failure)) {
        flaw_ = "there is no folder `" + path + '`';
        return;
    }
    list();
    choose_names();
}

void template_folder::list() {
    std::error_code failure;
    const std::size_t prefix = utf8_of(path_ / "").size();
    std::set<std::string> paths;
    for (fs::recursive_directory_iterator
             at(path_, fs::directory_options::skip_permission_denied, failure),
         end;
         !failure && at != end; at.increment(failure)) {
        std::error_code ignored;
        if (at->path().filename().native().starts_with('.'))
            at.disable_recursion_pending();
        else if (!at->is_directory(ignored))
            paths.insert(utf8_of(at->path()).substr(prefix));
    }
    if (failure)
        flaw_ = "cannot list the folder `" + utf8_of(path_) + "`: " + failure.message();
    for (const std::string& relative : paths) {
        const std::optional<template_file> file = template_file_at(relative);
        if (!file)
            continue;
        const auto& [stem, inner, whole] = file->names;
        const std::size_t mark = size_of_backup_mark(std::string_view(inner).substr(stem.size()));
        if (mark == 0 ||
            !paths.contains(inner.substr(0, inner.size() - mark) + whole.substr(inner.size())))
            files_.push_back(*file);
    }
}

/// A file that needs a longer name never takes it from another.
void template_folder::choose_names() {
    std::vector<bool> is_named(files_.size());
    for (std::size_t length = 0; length != 3; ++length) {
        std::map<std::string_view, std::vector<std::size_t>> wanted;
        for (std::size_t index = 0; index != files_.size(); ++index)
            if (!is_named[index])
                wanted[files_[index].names[length]].push_back(index);
        for (const auto& [name, rivals] : wanted)
            if (rivals.size() == 1)
                is_named[rivals[0]] = named_.emplace(name, rivals[0]).second;
    }
}

std::vector<std::string> template_folder::names() const {
    std::vector<std::string> all;
    all.reserve(named_.size());
    for (const auto& [name, index] : named_)
        all.push_back(name);
    for (const template_file& file : files_)
        if (!named_.contains(file.names[0]))
            all.push_back(file.names[0]);
    return all;
}

const template_file* template_folder::find(std::string_view name) const {
    const auto found = named_.find(name);
    return found != named_.end() ? &files_[found->second] : nullptr;
}

const template_file* template_folder::find_by_any_name(std::string_view name) const {
    if (const template_file* const found = find(name))
        return found;
    const auto has_name = [&](const template_file& file) {
        return std::ranges::find(file.names, name) != file.names.end();
    };
    return std::ranges::count_if(files_, has_name) == 1 ? &*std::ranges::find_if(files_, has_name)
                                                        : nullptr;
}

source_pointer template_folder::refusal_for(std::string_view name) const {
    const auto first = std::ranges::find_if(
        named_, [&](const auto& one) { return files_[one.second].names[0] == name; });
    if (first == named_.end())
        return nullptr;
    return std::make_shared<const source_text>(source_text{
        .text = {}, .refusal = std::string(shared_name_advice.view()) + first->first + '`'});
}

std::optional<std::string> template_folder::bytes_of(const template_file& file) const {
    std::error_code failure;
    fs::path path = path_ / path_from_utf8(file.names[2]);
    if (fs::is_symlink(path, failure))
        path = fs::canonical(path, failure);
    if (failure || !utf8_of(path).starts_with(utf8_of(path_ / "")))
        return std::nullopt;
    return read_template_bytes(path);
}

source_text template_folder::source_of(const template_file& file,
                                       const std::optional<std::string>& bytes,
                                       bool has_all_escapes) const {
    source_text source{
        {}, file.language, shown_ + '/' + file.names[2], escape_for(file, has_all_escapes)};
    if (bytes)
        source.take_bytes(*bytes);
    else
        source.flaw = "the file cannot be read, or it is a link that leads out of its folder";
    return source;
}

void source_text::take_bytes(std::string_view bytes) {
    decoded found = decode(bytes);
    text = std::move(found.text);
    // The parser refuses what is too long, which may have been cut within a character.
    flaw = !found.error.empty() && text.size() <= syntax::limits::source_size
               ? found.error + "; save the file as UTF-8"
               : "";
}

} // namespace stubble::detail::loading
