#include "../html/track.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stubble::detail;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const test::tracked_page page(text, static_cast<stubble::dialect>(size % 3));
    if (page.state.problem_offset > size)
        std::abort();
    for (const html::note& found : page.notes) {
        // Text must never pass unescaped for its URL where the tracker knows of one.
        const bool is_plain = html::treatment_in(found.before) == html::treatment::html;
        if ((is_plain && (found.before.is_url() || found.before.is_script())) ||
            html::join(found.before, page.state.here) !=
                html::join(page.state.here, found.before) ||
            found.scheme_end > page.tree.state.node_count)
            std::abort();
    }
    return 0;
}
