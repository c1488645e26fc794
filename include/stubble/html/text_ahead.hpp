#pragma once

// The one place where the tracker looks far ahead in the template.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/syntax/tags.hpp>
#include <stubble/syntax/tree.hpp>

namespace stubble::detail::html {

/// The template from `offset` in the node `first`, up to the node `end`.
struct text_ahead {
    const char* source;
    const syntax::node* nodes;
    unsigned first;
    unsigned offset;
    unsigned end;
};

/// Notes whether the rest of a `meta` tag may make it a refresh. Anything but plain text between
/// its attributes might.
constexpr void look_for_refresh(tag_state& tag, const text_ahead& ahead) {
    char quote = 0;
    name_hash word = 0;
    for (unsigned index = ahead.first; index != ahead.end; ++index) {
        const syntax::node& next = ahead.nodes[index];
        tag.may_refresh = tag.may_refresh || (next.kind != node_kind::text && quote == 0);
        for (unsigned at = index == ahead.first ? ahead.offset : 0;
             next.kind == node_kind::text && at != next.text.size; ++at) {
            const char c = ahead.source[next.text.offset + at];
            if (quote == 0 && c == '>')
                return;
            quote = quote_after(quote, c);
            word = is_letter(c) ? hash_with(word, c) : 0;
            tag.may_refresh = tag.may_refresh || (quote == 0 && word == "equiv"_name);
            tag.is_refresh = tag.is_refresh || (tag.may_refresh && word == "refresh"_name);
        }
    }
    tag.may_refresh = true;
}

} // namespace stubble::detail::html
