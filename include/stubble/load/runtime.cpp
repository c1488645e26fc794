// What stubble/load.hpp calls.

#include <stubble/load/files/template_folder.hpp>
#include <stubble/load/link/linker.hpp>
#include <stubble/load/load_error.hpp>

#include <algorithm>
#include <map>
#include <mutex>

namespace stubble::detail::loading {

/// Is shared by the pages that differ only in the values of their options.
struct linked_page {
    explicit linked_page(page_request request) : linked(std::move(request)) {}

    linker linked;
    std::mutex mutex;
    std::map<std::string, std::shared_ptr<linked_page>, std::less<>> known_slots;
};

struct loaded_page {
    std::shared_ptr<linked_page> shared;
    std::vector<option_layer> layers;
};

namespace {

/// The files of a `directory`. Each is read once, when it is first asked for.
class directory_files : public file_lookup {
public:
    directory_files(const std::string& path, bool has_all_escapes)
        : folder(path), has_all_escapes_(has_all_escapes) {}

    source_pointer replacement_for(const template_schema& /*built*/) override { return nullptr; }

    source_pointer find(const file_origin& among, std::string_view name) override {
        if (&among != &origin)
            return nullptr;
        const std::scoped_lock lock(mutex_);
        const auto known = sources_.find(name);
        if (known != sources_.end())
            return known->second;
        const template_file* const file = folder.find(name);
        return sources_.emplace(name, file != nullptr ? read(*file) : folder.refusal_for(name))
            .first->second;
    }

    std::vector<std::string> names(const file_origin& among) override {
        return &among == &origin ? folder.names() : std::vector<std::string>();
    }

    source_pointer read(const template_file& file) const {
        return std::make_shared<const source_text>(
            folder.source_of(file, folder.bytes_of(file), has_all_escapes_));
    }

    const template_folder folder;
    /// Stands for this folder.
    static constexpr file_origin origin{};

private:
    bool has_all_escapes_;
    std::mutex mutex_;
    std::map<std::string, source_pointer, std::less<>> sources_;
};

std::shared_ptr<linked_page> link_page(page_request request) {
    auto page = std::make_shared<linked_page>(std::move(request));
    page->linked.link();
    return page;
}

diagnostic missing_file(const template_folder& folder, std::string_view name) {
    message_writer message({"", 0, name});
    if (!folder.flaw().empty())
        return message.add("%", {folder.flaw()}).finish(error_code::unreadable_file);
    if (const source_pointer shared = folder.refusal_for(name))
        return message.add("cannot load #: %", {name, shared->refusal})
            .finish(error_code::unknown_partial);
    const std::vector<std::string> all = folder.names();
    const std::vector<std::string_view> names(all.begin(), all.end());
    check::suggest(message.add("the folder has no template #", {name}), name, names, "it has", "");
    return message.finish(error_code::unknown_partial);
}

page_pointer make_page(std::shared_ptr<linked_page> shared, std::vector<option_layer> layers) {
    return std::make_shared<const loaded_page>(loaded_page{std::move(shared), std::move(layers)});
}

/// Whether the page was linked for a helper that differs from this one only in its object.
bool is_foreseen(const page_request& request, const helper_schema& helper) {
    for (std::size_t layer = request.layers.size(); layer-- != 0;) {
        const std::span<const helper_schema> all = request.layers[layer]->helpers;
        if (const auto found = std::ranges::find(all, helper.name, &helper_schema::name);
            found != all.end())
            return helper.can_stand_for(*found);
    }
    return false;
}

} // namespace

page_pointer load_text(std::string_view text, dialect language, const data_schema& data,
                       option_layer options) {
    const auto source =
        std::make_shared<const source_text>(source_text{std::string(text), language});
    std::shared_ptr<linked_page> shared = link_page({data, {options.table}, source});
    return make_page(std::move(shared), {std::move(options)});
}

page_pointer load_file(const std::string& folder, std::string_view name, const data_schema& data,
                       const option_layer& options) {
    const auto files = std::make_shared<directory_files>(folder, options.table->has_all_escapes);
    const template_file* const file =
        files->folder.flaw().empty() ? files->folder.find_by_any_name(name) : nullptr;
    if (file != nullptr)
        return make_page(link_page({data,
                                    {options.table},
                                    files->read(*file),
                                    nullptr,
                                    &directory_files::origin,
                                    files}),
                         {options});
    auto refused = std::make_shared<linked_page>(page_request{data, {}});
    refused->linked.errors.push_back(missing_file(files->folder, name));
    return make_page(std::move(refused), {});
}

page_pointer with_options(const loaded_page& page, option_layer more) {
    const page_request& request = page.shared->linked.request;
    const bool is_linked =
        more.table->has_only_values &&
        std::ranges::all_of(more.table->helpers, [&](const helper_schema& helper) {
            return is_foreseen(request, helper);
        });
    std::vector<option_layer> layers = page.layers;
    layers.push_back(std::move(more));
    if (is_linked)
        return make_page(page.shared, std::move(layers));
    page_request again = request;
    again.layers.clear();
    std::ranges::transform(layers, std::back_inserter(again.layers), &option_layer::table);
    return make_page(link_page(std::move(again)), std::move(layers));
}

page_pointer slot_of(const loaded_page& page, std::string_view name) {
    linked_page& whole = *page.shared;
    const std::scoped_lock lock(whole.mutex);
    if (const auto known = whole.known_slots.find(name); known != whole.known_slots.end())
        return make_page(known->second, page.layers);
    page_request request = whole.linked.request;
    request.slot = name;
    std::shared_ptr<linked_page> part = link_page(std::move(request));
    if (part->linked.errors.empty())
        whole.known_slots.emplace(name, part);
    return make_page(std::move(part), page.layers);
}

std::span<const diagnostic> errors_of(const loaded_page& page) {
    return page.shared->linked.errors;
}

std::span<const diagnostic> warnings_of(const loaded_page& page) {
    return page.shared->linked.warnings;
}

void render_page(const loaded_page& page, const void* data, callback<std::string_view> put) {
    page.shared->linked.render(data, page.layers, put);
}

std::string render_page(const loaded_page& page, const void* data) {
    return page.shared->linked.render(data, page.layers);
}

void raise_load_error(std::span<const diagnostic> errors,
                      [[maybe_unused]] const std::shared_ptr<const void>& owner) {
#ifdef __cpp_exceptions
    throw load_error(errors, owner);
#else
    raise_without_place(join_messages(errors).c_str());
#endif
}

void require_loaded(const page_pointer& page) {
    if (!errors_of(*page).empty())
        raise_load_error(errors_of(*page), page);
}

} // namespace stubble::detail::loading
