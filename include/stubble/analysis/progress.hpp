#pragma once

// What the walker is given, what it remembers, and what it finds.

#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::analysis {

using syntax::node;

/// The sibling nodes from `first` up to `end`.
struct text_range {
    std::string_view source;
    const node* nodes = nullptr;
    unsigned first = 0;
    unsigned end = 0;
    /// Text that another template includes should end where that template takes it to.
    bool is_included = false;
    /// Whether to keep the readings also at tags that include a template only if their value
    /// is one.
    bool notes_all_entries = true;
};

/// Characters of the text node `index`, which are written as they stand.
struct text_run {
    unsigned index;
    const char* chars;
    unsigned at;
    unsigned end;
};

enum class context_error : unsigned char {
    none,
    branches_disagree,
    unchecked_scheme,
    does_not_return
};

/// What is found of a text as a whole.
struct findings {
    context_error error{};
    unsigned error_offset = 0;
    /// Whether an included text ends where its includer does not expect, in a way that is only
    /// warned of.
    bool ends_elsewhere = false;
    /// Whether a watcher must follow more of the output than it otherwise would.
    bool needs_watcher = false;

    constexpr void fail(context_error what, unsigned offset) {
        error = what;
        error_offset = offset;
    }
};

template <class Readings>
struct open_block {
    unsigned node = 0;
    unsigned branch = 0;
    bool has_exit = false;
    Readings entry = {};
    /// Where a round of a loop may begin.
    Readings round_entry = {};
    Readings exit = {};
};

/// All that the walker remembers, so that it can stop and resume.
template <class Readings>
struct progress {
    Readings here = {};
    unsigned node = 0;
    /// Both are offsets into the text of `node`.
    unsigned offset = 0;
    unsigned run_end = 0;

    unsigned depth = 0;
    unsigned repeats = 0;
    unsigned entry_count = 0;
    bool finished = false;
    findings found = {};

    constexpr bool done() const { return finished || found.error != context_error::none; }
};

} // namespace stubble::detail::analysis
