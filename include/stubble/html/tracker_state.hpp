#pragma once

#include <stubble/escapes/escape_option.hpp>
#include <stubble/html/choosing/unsafe_reason.hpp>
#include <stubble/html/markup.hpp>
#include <stubble/html/reading/context.hpp>
#include <stubble/html/treatment.hpp>
#include <stubble/model/values/choices.hpp>
#include <stubble/syntax/tree.hpp>

namespace stubble::detail::html {

using syntax::node;

/// What the tracker found out about one node.
struct note {
    choice chosen = {};
    /// Whether a value before this node may be held back until it is known what follows.
    bool is_watched = false;
    /// Whether the node begins in a URL, where even to write nothing can matter.
    bool is_in_url = false;
    /// Of the URL that a text ends in.
    url_site url_after = no_url_site;
    bool is_outside_text = false;
    /// Where the tag's readings are among the entries, plus one; 0 if they are not noted.
    unsigned entry = 0;
};

inline constexpr note empty_note{};

enum class context_error : unsigned char {
    none,
    branches_disagree,
    unchecked_scheme,
    does_not_return
};

struct tracked_block {
    unsigned node = 0;
    unsigned branch = 0;
    bool has_exit = false;
    context_set entry = {};
    /// Where a round of a loop may begin.
    context_set round_entry = {};
    context_set exit = {};
};

/// All that the tracker remembers, so that it can stop and resume.
struct tracker_state {
    context_set here = {};
    unsigned node = 0;
    /// Into the text of `node`.
    unsigned offset = 0;

    unsigned depth = 0;
    unsigned repeats = 0;
    unsigned entry_count = 0;
    bool finished = false;
    /// Whether an included template ends where its includer does not expect, in a way that is only
    /// warned of.
    bool ends_elsewhere = false;
    context_error found{};
    unsigned error_offset = 0;

    constexpr bool done() const { return finished || found != context_error::none; }
};

/// What an `html::plan` covers.
struct planned_range {
    const context_set* entry;
    unsigned first;
    unsigned end;
    bool is_included;
    markup_rules markup = {};
};

struct tracked_range {
    const char* source;
    const node* nodes;
    unsigned end;
    /// Has room for the deepest nesting of blocks.
    tracked_block* blocks;
    /// Whether to note the readings also at tags that include a template only if their value is
    /// one.
    bool notes_all_entries = true;
    markup_rules markup = {};

    constexpr unsigned branch_end(const tracker_state& state) const {
        return state.depth != 0 ? nodes[blocks[state.depth - 1].branch].body_end : end;
    }
};

} // namespace stubble::detail::html
