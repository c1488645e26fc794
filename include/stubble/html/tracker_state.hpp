#pragma once

#include <stubble/html/context.hpp>
#include <stubble/html/hindrance.hpp>
#include <stubble/syntax/tree.hpp>

namespace stubble::detail::html {

using syntax::node;

/// What the tracker found out about one node.
struct note {
    choice chosen = {};
    /// For a value that begins a URL whose scheme goes on in its next siblings: the node after the
    /// last value among them, and whether the text from there on holds the scheme's colon.
    unsigned scheme_end = 0;
    bool colon_follows = false;
    /// One of those siblings, which the first one renders.
    bool absorbed = false;
    /// A text that begins with a scheme, where a value may stand before it.
    bool writes_scheme = false;
    /// A value in the content of a `meta`, which a later attribute may yet make a refresh.
    char meta_quote = 0;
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
    readings entry = {};
    /// Where a round of a loop may begin.
    readings round_entry = {};
    readings exit = {};
};

/// All that the tracker remembers, so that it can stop and resume.
struct tracker_state {
    readings here = {};
    unsigned node = 0;
    /// Into the text of `node`.
    unsigned offset = 0;

    unsigned depth = 0;
    unsigned repeats = 0;
    unsigned entry_count = 0;
    /// The first value with a `meta_quote` in the tag that is being read, plus one.
    unsigned meta_value = 0;
    /// The last value in CSS, plus one.
    unsigned style_value = 0;
    bool finished = false;
    context_error found{};
    unsigned error_offset = 0;

    constexpr bool done() const { return finished || found != context_error::none; }
};

/// What an `html::plan` covers.
struct planned_range {
    const readings* entry;
    unsigned first;
    unsigned end;
    bool is_included;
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

    constexpr unsigned branch_end(const tracker_state& state) const {
        return state.depth != 0 ? nodes[blocks[state.depth - 1].branch].body_end : end;
    }
};

/// Work is counted in characters that are only skipped.
inline constexpr unsigned work_of_character = 64;

} // namespace stubble::detail::html
