#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/syntax/line_ends.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>

namespace stubble::detail::syntax {

/// Whether a backslash before `c` is dropped from Stubble's text.
constexpr bool is_escapable(char c) {
    return c == '{' || c == '}' || c == '\\';
}

/// Copies one text node without its escaping backslashes and the blanks that it loses, and returns
/// the size.
constexpr std::size_t copy_changed(const char* text, const node& run, char* to) {
    const unsigned count = run.text.size;
    const char special = run.has_escapes ? '\\' : '\n';
    std::size_t size = 0;
    for (unsigned at = 0; at != count;) {
        while (at != count && text[at] != special && text[at] != '\r')
            to[size++] = text[at++];
        if (at == count)
            break;
        const unsigned lost = ends_line(text, count, at, run.in_file) ? run.dedent : 0;
        at += text[at] == '\\' && at + 1 != count && is_escapable(text[at + 1]) ? 1 : 0;
        to[size++] = text[at++];
        for (unsigned blanks = 0;
             blanks != lost && at != count && (text[at] == ' ' || text[at] == '\t'); ++blanks)
            ++at;
    }
    return size;
}

/// Copies to `to` what the text node `index` and those joined to it print, and returns its size.
/// That is at most `written_size`.
constexpr std::size_t copy_printed(const char* source, const node* nodes, unsigned index,
                                   char* to) {
    std::size_t size = 0;
    for (const unsigned end = nodes[index].end; index != end; ++index) {
        const node& run = nodes[index];
        if (run.has_escapes || run.dedent != 0) {
            size += copy_changed(source + run.text.offset, run, to + size);
        } else {
            copy_chars(to + size, source + run.text.offset, run.text.size);
            size += run.text.size;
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
