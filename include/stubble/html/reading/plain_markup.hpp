#pragma once

// Most of a page is ordinary tags with no template tag inside, and they leave no trace in the
// tokenizer. A compiler evaluates this shortcut many times faster than it does the tokenizer.

#include <stubble/base/name_hash.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/reading/known_names.hpp>

namespace stubble::detail::html {

/// In text, or between the attributes of an ordinary element, outside SVG and MathML.
constexpr bool is_in_plain_markup(const context& here) {
    return (here.at == state::text || here.at == state::before_name) &&
           here.tag.in == element::ordinary && !here.tag.is_custom && here.tree.depth == 0 &&
           here.content.in == language::none;
}

/// The end of the ordinary element's name that begins at `at`, or 0.
constexpr unsigned end_of_ordinary_name(const char* text, unsigned at, unsigned end) {
    const unsigned start = at;
    name_hash name = 0;
    for (; at < end && ((text[at] >= 'a' && text[at] <= 'z') ||
                        (at != start && text[at] >= '1' && text[at] <= '6'));
         ++at)
        name = hash_with(name, text[at]);
    return at != start && at < end && (text[at] == ' ' || text[at] == '>') &&
                   element_named(name) == element::ordinary
               ? at
               : 0;
}

/// The end of the attribute `name="value"` that begins at `at`, or 0.
constexpr unsigned end_of_attribute(const char* text, unsigned at, unsigned end) {
    const unsigned start = at;
    while (at != end && ((text[at] >= 'a' && text[at] <= 'z') || text[at] == '-'))
        ++at;
    if (at == start || at + 2 >= end || text[at] != '=' || text[at + 1] != '"')
        return 0;
    at = index_of('"', text, at + 2, end);
    return at != end ? at + 1 : 0;
}

/// Moves `here` over as much plain markup as stands between `at` and `end`, and returns where it
/// stops.
constexpr unsigned skip_plain_markup(context& here, const char* text, unsigned at, unsigned end) {
    bool in_tag = here.at == state::before_name;
    bool is_end_tag = here.tag.is_end;
    for (unsigned next = at; at != end; at = next) {
        if (in_tag) {
            in_tag = text[at] != '>';
            next = !in_tag || text[at] == ' ' ? at + 1 : end_of_attribute(text, at, end);
        } else if (at = next = index_of('<', text, at, end); at != end) {
            is_end_tag = at + 1 != end && text[at + 1] == '/';
            next = end_of_ordinary_name(text, at + (is_end_tag ? 2 : 1), end);
            in_tag = next != 0;
        }
        if (next == 0)
            break;
    }
    here.at = in_tag ? state::before_name : state::text;
    here.tag.is_end = in_tag && is_end_tag;
    return at;
}

} // namespace stubble::detail::html
