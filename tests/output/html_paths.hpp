#pragma once

#include <stubble/output/html.hpp>

#include <cstddef>

namespace test {

/// One way to escape HTML, for the tests and the benchmark to run by itself.
struct html_path {
    const char* name;
    char* (*escape)(char*, stubble::detail::buffer&, const char*, std::size_t);
    bool (*is_supported)() = [] { return true; };
};

inline const html_path html_paths[] = {
    {"chosen", stubble::detail::escape_html},
    {"portable", stubble::detail::escape_html_blocks<stubble::detail::portable_block>},
    {"portable_short",
     [](char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
         using namespace stubble::detail;
         return size <= 16 && copy_if_clean<portable_block>(at, text, size)
                    ? at + size
                    : escape_html_blocks<portable_block>(at, out, text, size);
     }},
    {"baseline", stubble::detail::escape_html_baseline},
#ifdef STUBBLE_HAS_AVX2_PATH
    {"avx2", stubble::detail::escape_html_avx2, []() -> bool { return __builtin_cpu_supports("avx2"); }},
#endif
};

} // namespace test
