#pragma once

#include <cstddef>

namespace stubble::detail::syntax {

/// Whether a line ends with the byte at `at`, which `size` bytes of text surround. A file may come
/// from a system that ends lines with a lone CR; in a literal, that is a byte like any other.
constexpr bool ends_line(const char* text, std::size_t size, std::size_t at, bool in_file) {
    return text[at] == '\n' ||
           (in_file && text[at] == '\r' && (at + 1 == size || text[at + 1] != '\n'));
}

} // namespace stubble::detail::syntax
