#include "load/always_loaded.hpp"

#include <stubble/load/link/linker.hpp>

#include <map>
#include <mutex>

namespace test {

using namespace stubble::detail::loading;

namespace {

const linker& linked(const built_page& page) {
    static std::mutex mutex;
    static std::map<const built_page*, linker> known;
    const std::scoped_lock lock(mutex);
    const auto [found, is_new] = known.try_emplace(
        &page,
        page_request{
            page.data, {page.source->options}, nullptr, page.source, nullptr, nullptr, page.calls});
    if (is_new)
        found->second.link();
    return found->second;
}

} // namespace

void render_loaded(const built_page& page, const stubble::detail::option_set_base& options,
                   const void* data, stubble::detail::writer& out) {
    const linker& loaded = linked(page);
    if (!loaded.errors.empty())
        stubble::detail::raise_without_place(
            ("cannot load: " + join_messages(loaded.errors)).c_str());
    const option_layer layer{page.source->options, {std::shared_ptr<void>(), &options}};
    loaded.render(data, {&layer, 1}, [&](std::string_view piece) { out(piece); });
}

std::string mistakes_when_loaded(const built_page& page) {
    return join_messages(linked(page).errors) + '\n' + join_messages(linked(page).warnings);
}

} // namespace test
