#pragma once

// The files that stand for the built-in ones: those of a theme, and those that `RELOAD` finds
// edited.

#include <stubble/load/files/template_folder.hpp>

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::loading {

/// A folder, with the content that its files had when it was chosen.
struct theme {
    explicit theme(const std::string& path);

    template_folder folder;
    /// In the order of its files.
    std::vector<std::optional<std::string>> contents;
};

/// By the namespace of `stubble_embed`.
using theme_table = std::map<std::string, std::shared_ptr<const theme>, std::less<>>;

/// What one page finds at one time.
class replaced_files : public file_lookup {
public:
    explicit replaced_files(theme_table themes) : themes_(std::move(themes)) {}

    source_pointer replacement_for(const template_schema& built) override;
    source_pointer find(const file_origin& among, std::string_view name) override;
    std::vector<std::string> names(const file_origin& among) override;

    /// Whether it has given any file that was not compiled in.
    bool has_replaced() const { return has_replaced_; }
    /// Whether one of those was a theme's.
    bool has_themed() const { return has_themed_; }
    /// Whether a file or a folder that it has read is different now.
    bool is_stale();

private:
    const theme* theme_for(const file_origin& origin) const;
    const template_folder& listing_of(const char* folder);

    source_text source_in(const theme& chosen, const template_file& file,
                          const file_origin& origin);
    source_pointer give(source_text source);

    theme_table themes_;
    /// A block helper may have its body linked, and so ask for files, during any render.
    std::mutex mutex_;
    bool has_replaced_ = false;
    bool has_themed_ = false;
    std::map<std::string, std::optional<std::string>> read_;
    std::map<std::string, template_folder> listed_;
    std::map<std::string, source_pointer> new_files_;
};

} // namespace stubble::detail::loading
