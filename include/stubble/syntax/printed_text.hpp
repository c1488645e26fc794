#pragma once

#include <stubble/syntax/line_ends.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>

namespace stubble::detail::syntax {

/// Whether a backslash before `c` is dropped from Stubble's text.
constexpr bool is_escapable(char c) {
    return c == '{' || c == '}' || c == '\\';
}

/// Copies to `to` what the text node `index` and those joined to it print, and returns its size.
/// That is at most `written_size`.
constexpr std::size_t copy_printed(const char* source, const node* nodes, unsigned index,
                                   char* to) {
    const bool has_escapes = nodes[index].has_escapes;
    std::size_t size = 0;
    for (const unsigned end = nodes[index].end; index != end; ++index) {
        const char* const text = source + nodes[index].text.offset;
        const unsigned count = nodes[index].text.size;
        const unsigned dedent = nodes[index].dedent;
        const char special = has_escapes ? '\\' : '\n';
        const bool is_plain = !has_escapes && dedent == 0;
        for (unsigned at = 0; at != count;) {
            while (at != count && (is_plain || (text[at] != special && text[at] != '\r')))
                to[size++] = text[at++];
            if (at == count)
                break;
            const bool escapes = text[at] == '\\' && at + 1 != count && is_escapable(text[at + 1]);
            const unsigned lost = ends_line(text, count, at, nodes[index].in_file) ? dedent : 0;
            at += escapes ? 1 : 0;
            to[size++] = text[at++];
            for (unsigned blanks = 0;
                 blanks != lost && at != count && (text[at] == ' ' || text[at] == '\t'); ++blanks)
                ++at;
        }
    }
    return size;
}

/// The bytes of source that the text node `index` and those joined to it take.
constexpr std::size_t written_size(const node* nodes, unsigned index) {
    std::size_t size = 0;
    for (const unsigned end = nodes[index].end; index != end; ++index)
        size += nodes[index].text.size;
    return size;
}

} // namespace stubble::detail::syntax
