#pragma once

#include <cstdio>
#include <optional>
#include <string>
#include <utility>

#ifdef _WIN32
#include <filesystem>
#endif

namespace stubble::detail::inline platform {

/// `path` is UTF-8. Nothing if the file cannot be read.
/// It stops soon after the first `most` bytes.
inline std::optional<std::string> read_file(const char* path,
                                            std::size_t most = std::string::npos) {
#ifdef _WIN32
    std::FILE* const file =
        _wfopen(std::filesystem::path(reinterpret_cast<const char8_t*>(path)).c_str(), L"rb");
#else
    std::FILE* const file = std::fopen(path, "rb");
#endif
    if (file == nullptr)
        return std::nullopt;
    std::string bytes;
    char piece[4096];
    while (std::feof(file) == 0 && std::ferror(file) == 0 && bytes.size() < most)
        bytes.append(piece, std::fread(piece, 1, sizeof piece, file));
    const bool failed = std::ferror(file) != 0;
    return std::fclose(file) != 0 || failed ? std::nullopt : std::optional(std::move(bytes));
}

} // namespace stubble::detail::inline platform
