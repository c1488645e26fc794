#pragma once

#include <stubble/base/dialect.hpp>
#include <stubble/load/schema/option_schema.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::loading {

/// The text of one template.
struct source_text {
    std::string text;
    dialect language{};
    /// As messages show it. It is empty for a text that is no file.
    std::string file = {};
    /// What the file's extension picks. See `escapes::number_of_escape`.
    unsigned char escape = 0;
    /// Why the name cannot be included, if it cannot.
    std::string refusal = {};
    /// Why the file cannot be read, if it cannot. `text` is then what stands before the flaw.
    std::string flaw = {};

    /// Decodes the content of a file.
    void take_bytes(std::string_view bytes);

    bool operator==(const source_text&) const = default;
};

using source_pointer = std::shared_ptr<const source_text>;

/// The files that a page can reach. It gives the same answer whenever it is asked again.
class file_lookup {
public:
    file_lookup() = default;
    file_lookup(const file_lookup&) = delete;
    file_lookup& operator=(const file_lookup&) = delete;
    virtual ~file_lookup() = default;

    /// What stands for a file that was compiled in; null if that is still right.
    virtual source_pointer replacement_for(const template_schema& built) = 0;
    /// A file of that folder that was not compiled in; null if there is none.
    virtual source_pointer find(const file_origin& folder, std::string_view name) = 0;
    virtual std::vector<std::string> names(const file_origin& folder) = 0;
};

} // namespace stubble::detail::loading
