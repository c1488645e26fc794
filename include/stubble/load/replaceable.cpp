#include <stubble/load/files/replaced_files.hpp>
#include <stubble/load/link/linker.hpp>
#include <stubble/load/load_error.hpp>
#include <stubble/load/replaceable.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <list>

namespace stubble::detail::loading {

namespace {

using clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds between_looks{20};

} // namespace

/// A page with the files that it had at one time.
struct edition {
    edition(const built_page& page, theme_table themes)
        : files(std::make_shared<replaced_files>(std::move(themes))) {
        auto attempt = std::make_shared<linker>(page_request{
            page.data, {page.source->options}, nullptr, page.source, nullptr, files, page.calls});
        attempt->link();
        if (files->has_replaced())
            linked = std::move(attempt);
    }

    std::shared_ptr<replaced_files> files;
    /// Null if the compiled page is still right.
    std::shared_ptr<const linker> linked;

    bool has_errors() const { return linked != nullptr && !linked->errors.empty(); }
};

class page_watch {
public:
    page_watch(const built_page& built, theme_table themes)
        : page(built), is_compiled_(!built.reloads && themes.empty()), themes_(std::move(themes)) {}

    /// Null while the compiled page is right.
    std::shared_ptr<const linker> latest() {
        if (is_compiled_.load(std::memory_order_relaxed))
            return nullptr;
        const std::scoped_lock lock(mutex_);
        const bool looks =
            now_ == nullptr || (page.reloads && (clock::now() >= next_look_ || now_->has_errors()));
        if (now_ == nullptr || (looks && now_->files->is_stale()))
            take(edition(page, themes_));
        if (looks)
            next_look_ = clock::now() + between_looks;
        return now_->linked;
    }

    void change_themes(const theme_table& themes, edition next) {
        const std::scoped_lock lock(mutex_);
        themes_ = themes;
        take(std::move(next));
    }

    const built_page& page;

private:
    void take(edition next) {
        is_compiled_.store(!page.reloads && next.linked == nullptr, std::memory_order_relaxed);
        now_ = std::make_unique<edition>(std::move(next));
    }

    std::atomic<bool> is_compiled_;
    std::mutex mutex_;
    theme_table themes_;
    std::unique_ptr<edition> now_;
    clock::time_point next_look_;
};

namespace {

struct registry {
    std::mutex mutex;
    theme_table themes;
    std::list<page_watch> watches;
};

registry& all_pages() {
    // A page may be rendered while static objects are destroyed.
    static registry& all = *new registry;
    return all;
}

} // namespace

page_watch& watch_page(const built_page& page) {
    registry& all = all_pages();
    const std::scoped_lock lock(all.mutex);
    return all.watches.emplace_back(page, all.themes);
}

bool render_replaced(page_watch& watch, const option_set_base& options, const void* data,
                     writer& out) {
    const std::shared_ptr<const linker> linked = watch.latest();
    if (linked == nullptr)
        return false;
    if (!linked->errors.empty())
        raise_without_place(("stubble: " + join_messages(linked->errors)).c_str());
    const option_layer layer{watch.page.source->options, {std::shared_ptr<void>(), &options}};
    linked->render(data, {&layer, 1}, [&](std::string_view piece) { out(piece); });
    return true;
}

std::vector<diagnostic> try_use_theme(std::string_view theme, const std::string& folder) {
    registry& all = all_pages();
    const std::scoped_lock lock(all.mutex);
    theme_table themes = all.themes;
    themes.erase(std::string(theme));
    if (!folder.empty()) {
        const std::string& flaw =
            themes.emplace(theme, std::make_shared<const loading::theme>(folder))
                .first->second->folder.flaw();
        if (!flaw.empty())
            return {message_writer({"", 0, folder})
                        .add("%", {flaw})
                        .finish(error_code::unreadable_file)};
    }
    std::vector<edition> editions;
    std::vector<diagnostic> errors;
    for (const page_watch& watch : all.watches)
        if (const edition& next = editions.emplace_back(watch.page, themes);
            next.has_errors() && next.files->has_themed())

            for (const diagnostic& said : next.linked->errors)
                if (std::ranges::find(errors, said.message(), &diagnostic::message) == errors.end())
                    errors.push_back(said);
    if (!errors.empty())
        return errors;
    all.themes = themes;
    auto next = editions.begin();
    for (page_watch& watch : all.watches)
        watch.change_themes(themes, std::move(*next++));
    return {};
}

void use_theme(std::string_view theme, const std::string& folder) {
    const auto errors =
        std::make_shared<const std::vector<diagnostic>>(try_use_theme(theme, folder));
    if (!errors->empty())
        raise_load_error(*errors, errors);
}

} // namespace stubble::detail::loading
