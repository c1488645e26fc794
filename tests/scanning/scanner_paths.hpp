#pragma once

#include <stubble/scanning/scanner.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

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

#ifdef STUBBLE_HAS_AVX2_PATH
/// Does what the masked load of AVX-512 does, so that the code around it is tested on any
/// processor.
struct load_by_bytes {
    static void read(stubble::detail::avx2_block::bytes& to, const char* text, std::uint32_t mask) {
        for (unsigned at = 0; at != 32; ++at)
            to[at] = (mask >> at) % 2 != 0 ? text[at] : '\0';
    }
};

/// `Whole` takes texts from `Least` up to 64 bytes.
template <class Rules, class Whole, std::size_t Least>
char* escape_with_avx2(char* at, stubble::detail::buffer& out, const char* text, std::size_t size) {
    using namespace stubble::detail;
    if (!has_avx2() || (std::cmp_less(size, Least)))
        return escape_with<Rules, baseline_block>(at, out, text, size);
    return size <= 64 ? escape_whole<Rules, Whole>(at, out, text, size)
                      : escape_avx2<Rules>(at, out, text, size);
}
#endif

/// "baseline" is SSE2 or NEON, and "chosen" is the best that the processor has.
template <class Rules>
inline const scanner_path scanner_paths[] = {
    {"chosen", stubble::detail::escape_scanned<Rules>},
    {"portable", escape_with<Rules, stubble::detail::portable_block>},
    {"baseline", escape_with<Rules, stubble::detail::baseline_block>},
#ifdef STUBBLE_HAS_AVX2_PATH
    {"avx2", escape_with_avx2<Rules, stubble::detail::avx2_quarters, 16>},
    {"masked", escape_with_avx2<Rules, stubble::detail::masked_text<load_by_bytes>, 0>},
#endif
};

} // namespace test
