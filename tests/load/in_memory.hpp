#pragma once

// Loads a page whose partials are texts too. A `directory` would do, but not for millions of pages.

#include <stubble/load.hpp>
#include <stubble/load/link/linker.hpp>

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace test {

namespace loading = stubble::detail::loading;

/// The page comes first in `texts`, and then the partials `p1`, `p2` and so on. A record separator
/// stands between them.
class text_parts : public loading::file_lookup {
public:
    text_parts(std::string_view texts, stubble::dialect language) {
        for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
            end = texts.find('\x1e', start);
            names_.push_back("p" + std::to_string(parts_.size()));
            parts_.push_back(std::make_shared<const loading::source_text>(
                loading::source_text{std::string(texts.substr(start, end - start)), language}));
        }
    }

    const loading::source_pointer& page() const { return parts_[0]; }

    loading::source_pointer replacement_for(const loading::template_schema& /*built*/) override {
        return nullptr;
    }

    loading::source_pointer find(const loading::file_origin& /*folder*/,
                                 std::string_view name) override {
        const auto found = std::ranges::find(names_, name);
        return found != names_.end() ? parts_[static_cast<std::size_t>(found - names_.begin())]
                                     : nullptr;
    }

    std::vector<std::string> names(const loading::file_origin& /*folder*/) override {
        return names_;
    }

private:
    std::vector<std::string> names_;
    std::vector<loading::source_pointer> parts_;
};

/// Stands for the folder of the parts.
inline constexpr loading::file_origin no_folder;

template <class Data>
struct page_in_memory {
    template <class... Options>
    page_in_memory(const std::shared_ptr<text_parts>& parts, Options... options)
        : layer(loading::make_layer(std::move(options)...)),
          linked({loading::data_schema_of<Data, loading::of_load>(),
                  {layer.table},
                  parts->page(),
                  nullptr,
                  &no_folder,
                  parts}) {
        linked.link();
    }

    std::string operator()(const Data& data) const { return linked.render(&data, {&layer, 1}); }

    loading::option_layer layer;
    loading::linker linked;
};

} // namespace test
