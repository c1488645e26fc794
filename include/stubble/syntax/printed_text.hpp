#pragma once

#include <stubble/base/copy.hpp>
#include <stubble/base/search.hpp>
#include <stubble/syntax/line_ends.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::syntax {

/// Whether a backslash before `c` is dropped from Stubble's text.
constexpr bool is_escapable(char c) {
    return c == '{' || c == '}' || c == '\\';
}

/// Finds the next characters of a text node that are printed as they stand. Backslashes that escape
/// are not printed, nor are the blanks that a line loses. `at` is where the run before has ended.
constexpr void find_printed_run(const char* text, const node& whole, unsigned& at, unsigned& end) {
    const unsigned size = whole.text.size;
    const unsigned lost =
        at != 0 && ends_line(text, size, at - 1, whole.in_file) ? whole.dedent : 0;
    for (unsigned blanks = 0; blanks != lost && at != size && (text[at] == ' ' || text[at] == '\t');
         ++blanks)
        ++at;
    if (whole.has_escapes && at + 1 < size && text[at] == '\\' && is_escapable(text[at + 1]))
        ++at;
    end = whole.has_escapes && at != size ? index_of('\\', text, at + 1, size) : size;
    for (unsigned next = at; whole.dedent != 0 && next != end; ++next)
        end = ends_line(text, size, next, whole.in_file) ? next + 1 : end;
}

/// Copies to `to` what the text node `index` and those joined to it print, and returns its size.
/// That is at most `written_size`.
constexpr std::size_t copy_printed(const char* source, const node* nodes, unsigned index,
                                   char* to) {
    std::size_t size = 0;
    for (const unsigned last = nodes[index].end; index != last; ++index) {
        const char* const text = source + nodes[index].text.offset;
        for (unsigned at = 0, end = 0; at != nodes[index].text.size; at = end) {
            find_printed_run(text, nodes[index], at, end);
            copy_chars(to + size, text + at, end - at);
            size += end - at;
        }
    }
    return size;
}

/// The start of a text node, less a first character that an escape changes. It is empty for a tag.
constexpr std::string_view start_of_text(const char* source, const node& text) {
    if (text.kind != node_kind::text)
        return {};
    const char* chars = source + text.text.offset;
    unsigned size = text.text.size < 80 ? text.text.size : 80;
    if (text.has_escapes && size > 1 && chars[0] == '\\' && is_escapable(chars[1])) {
        ++chars;
        --size;
    }
    return {chars, size};
}

/// The bytes of source that the text node `index` and those joined to it take.
constexpr std::size_t written_size(const node* nodes, unsigned index) {
    std::size_t size = 0;
    for (const unsigned end = nodes[index].end; index != end; ++index)
        size += nodes[index].text.size;
    return size;
}

} // namespace stubble::detail::syntax
