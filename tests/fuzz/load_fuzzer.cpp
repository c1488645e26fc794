// Loads a page with its partials, and renders it. Nothing but a `render_error` may come of that.
#include "load/in_memory.hpp"
#include "load/varied.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string_view>
#include <vector>

namespace {

constexpr std::size_t most_text = 200'000;

void try_page(const std::shared_ptr<test::text_parts>& parts, const auto&... options) {
    static const std::vector<varied::order> orders = varied::orders();
    const test::page_in_memory<varied::order> page(parts, varied::helpers,
                                                   stubble::max_steps(20'000),
                                                   stubble::max_text_size(most_text), options...);
    for (const varied::order& data : orders) {
        try {
            if (page.linked.errors.empty() && page(data).size() > most_text)
                std::abort();
        } catch (const stubble::render_error& error) {
            if (!std::string_view(error.what()).starts_with("stubble: "))
                std::abort();
        }
    }
}

} // namespace

/// The first byte chooses the language and the options. A page may choose any escape by itself.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    const auto parts = std::make_shared<test::text_parts>(
        std::string_view(reinterpret_cast<const char*>(data) + 1, size - 1),
        static_cast<stubble::dialect>(data[0] % 3));
    if (data[0] / 3 % 3 == 0)
        try_page(parts);
    else if (data[0] / 3 % 3 == 1)
        try_page(parts, stubble::lenient);
    else
        try_page(parts, stubble::lenient, stubble::escape::contextual_html);
    return 0;
}
