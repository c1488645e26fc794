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

template <class Block>
char* escape_with(char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
    return size < Block::width ? stubble::detail::escape_html_short<Block>(at, out, text, size)
                               : stubble::detail::escape_html_blocks<Block>(at, out, text, size);
}

/// "baseline" is SSE2 or NEON.
inline const html_path html_paths[] = {
    {"chosen", stubble::detail::escape_html},
    {"portable", escape_with<stubble::detail::portable_block>},
    {"baseline", escape_with<stubble::detail::baseline_block>},
#ifdef STUBBLE_HAS_AVX2_PATH
    {"avx2",
     [](char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
         using namespace stubble::detail;
         return (size < avx2_block::width ? escape_html : escape_html_avx2)(at, out, text, size);
     },
     []() -> bool { return __builtin_cpu_supports("avx2"); }},
#endif
};

} // namespace test
