#include "../html/track.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string_view>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stubble::detail;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const test::tracked_page page(text, static_cast<stubble::dialect>(size % 3));
    if (page.walked.found.error_offset > size)
        std::abort();
    for (unsigned index = 0; index != page.walked.annotations.size(); ++index) {
        const html::annotation& found = page.walked.annotations[index];
        // Text must never pass as plain text where a reading has a URL, a script or a style.
        if (found.entry == 0 || page.tree.nodes.data()[index].kind != syntax::node_kind::value)
            continue;
        for (const html::context& here : page.walked.entry_of(index))
            if (found.chosen.how.at == html::place::text &&
                here.content.in != html::language::none &&
                here.content.in != html::language::refresh)
                std::abort();
    }
    return 0;
}
