#include "../property/readers.hpp"
#include "../scanning/scanner_paths.hpp"

#include <stubble/stubble.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace stubble::detail;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    bool holds = test::first_broken_escape(text).empty();

    const std::string html = STUBBLE_MUSTACHE("{{.}}")(text);
    const auto paths_agree = [&](const auto& paths, const std::string& expected) {
        for (const test::scanner_path& path : paths)
            holds = holds && expected == collect<nested_buffer_size>([&](char* at, buffer& out) {
                                 return path.escape(at, out, text.data(), text.size());
                             });
    };
    paths_agree(test::scanner_paths<html_rules>, html);
    paths_agree(test::scanner_paths<json_rules>,
                STUBBLE("{{this}}").with(stubble::escape::json)(text));

    const std::string link =
        STUBBLE("<a href='{{this}}").with(stubble::escape::contextual_html)(text);
    holds = holds && (link == "<a href='about:invalid" || link == "<a href='" + html);

    // The vector checks of UTF-8 must agree with the one that decodes.
    const bool is_plain = is_plain_utf8_by_code_points(text);
    holds = holds && has_only_plain_utf8(text.data(), size) == is_plain &&
            is_plain_utf8<baseline_block>(text.data(), size) == is_plain;

    // The text helpers walk the same bytes.
    holds = holds && STUBBLE_BEARDY("{{ *:reversed }}")(text).size() == size &&
            STUBBLE("{{$join (split this '') ''}}")(text) == text &&
            STUBBLE_BEARDY("{{ *:uppercase:count }}")(text) ==
                STUBBLE_BEARDY("{{ *:capitalize:lowercase:count }}")(text) &&
            text.find(STUBBLE_BEARDY("{{ *:trim:truncate(9) }}")(text)) != std::string_view::npos;
    if (!holds)
        std::abort();
    return 0;
}
