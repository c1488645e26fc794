#pragma once

#include <stubble/scanning/scanner.hpp>

#include <cstddef>

namespace test {

/// One way through the scanner, for the tests and the benchmark to run by itself.
struct scanner_path {
    const char* name;
    char* (*escape)(char*, stubble::detail::buffer&, const char*, std::size_t);
};

template <class Rules, class Block>
char* escape_with(char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
    return size < Block::width ? stubble::detail::escape_short<Rules, Block>(at, out, text, size)
                               : stubble::detail::escape_blocks<Rules, Block>(at, out, text, size);
}

/// "baseline" is SSE2 or NEON, and "chosen" is AVX2 where the processor has it.
template <class Rules>
inline const scanner_path scanner_paths[] = {
    {"chosen", stubble::detail::escape_scanned<Rules>},
    {"portable", escape_with<Rules, stubble::detail::portable_block>},
    {"baseline", escape_with<Rules, stubble::detail::baseline_block>},
};

} // namespace test
