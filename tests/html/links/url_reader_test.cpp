#include "support.hpp"

namespace test {

TEST(UrlReader, KnowsWhichPartATextEndsIn) {
    using enum stubble::detail::html::url_part;
    const std::pair<std::string_view, stubble::detail::html::url_part> cases[] = {
        {" \t", start},
        {"java", scheme},
        {"https:", colon},
        {"https:/", colon_slash},
        {"/", slash},
        {"\\\\", host_start},
        {"https:///", host_start},
        {"//a.", host_open},
        {"//a.b", host},
        {"//a.b/", dots},
        {"/a/..", dots},
        {"/a/b", segment},
        {"/a#b/", query},
        {"mailto:a/", address},
        {"data:image/", media_type},
        {"data:image/png;", payload},
        {"data:image/svg", script},
        {"JaVa\nScript:", script},
        {"urn:a/b", opaque}};
    for (const auto& [text, part] : cases) {
        stubble::detail::html::url_state url;
        for (const char c : text)
            read_url(url, c);
        EXPECT_EQ(url.part, part) << text;
    }
}

} // namespace test
