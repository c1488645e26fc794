#pragma once

#include <string_view>

namespace stubble::detail::loading {

/// Where `stubble_embed` lets a file be replaced. The source type of such a file has one as
/// `origin`.
struct file_origin {
    /// Its name as a partial.
    std::string_view name = {};
    bool has_all_escapes = false;
    /// The namespace, if it has `THEMES`.
    std::string_view theme = {};
    /// Both are null without `RELOAD`. The folder is null too if the files were listed one by one.
    const char* path = nullptr;
    const char* folder = nullptr;
};

} // namespace stubble::detail::loading
