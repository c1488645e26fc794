#pragma once

// The here-documents of a shell script (Shell Command Language, 2.7.4). A shell finds the end of
// one by its lines alone, before it looks at what they hold.

#include <stubble/base/search.hpp>

#include <cstdint>
#include <utility>

namespace stubble::detail::formats {

/// A line or a delimiter, known by its size and hash.
struct hashed_line {
    std::uint64_t hash = 0;
    /// Its first eight bytes.
    std::uint64_t start = 0;
    unsigned size = 0;

    /// Stands for any line that can no longer become the delimiter.
    static constexpr unsigned no_match = ~0U;

    constexpr bool operator==(const hashed_line&) const = default;

    constexpr void add(char c) {
        hash = (hash * 0x100000001B3) + static_cast<unsigned char>(c);
        start |= size < 8 ? std::uint64_t{static_cast<unsigned char>(c)} << (8 * size) : 0;
        ++size;
    }

    constexpr bool may_become(const hashed_line& whole) const {
        return size <= whole.size &&
               (size >= 8 || whole.start % (std::uint64_t{1} << (8 * size)) == start);
    }
};

struct here_document {
    hashed_line delimiter = {};
    bool is_quoted = false;
    /// It began with `<<-`.
    bool strips_tabs = false;
    /// How many command substitutions stand around it.
    unsigned char substitutions = 0;

    constexpr bool operator==(const here_document&) const = default;
};

/// Reads the word after `<<`.
struct delimiter_reader {
    char quote = 0;
    bool is_escaped = false;
    bool has_begun = false;

    constexpr bool operator==(const delimiter_reader&) const = default;

    /// Returns false at the first character that is no part of the word.
    constexpr bool read(char c, here_document& document) {
        const bool is_first = !std::exchange(has_begun, true);
        if (std::exchange(is_escaped, false) || (quote != 0 && c != quote)) {
            document.delimiter.add(c);
        } else if (c == '\\' || c == '\'' || c == '"') {
            document.is_quoted = true;
            is_escaped = c == '\\';
            quote = is_escaped || quote != 0 ? '\0' : c;
        } else if (c == '-' && is_first) {
            document.strips_tabs = true;
        } else if (!contains(" \t\n;&|<>()", c)) {
            document.delimiter.add(c);
        } else {
            return (c == ' ' || c == '\t') && document.delimiter.size == 0 && !document.is_quoted;
        }
        return true;
    }
};

/// The documents whose `<<` has been read, the open one first.
struct here_documents {
    static constexpr unsigned most = 4;

    enum class event : unsigned char { none, ends, may_end };

    here_document each[most] = {};
    unsigned char count = 0;
    bool is_open = false;
    bool is_escaped = false;
    /// The line has begun with the delimiter, and gone on.
    bool is_past_delimiter = false;
    /// dash garbles a byte beyond ASCII that follows the start of the delimiter, as this one does.
    bool is_garbled = false;
    /// What an indented partial begins each line with: a space, a tab if it has only those, or 0.
    char margin = 0;
    hashed_line line = {};

    constexpr bool operator==(const here_documents&) const = default;

    constexpr void begin_line() {
        const bool keeps_margin = margin == ' ' || (margin == '\t' && !each[0].strips_tabs);
        line = {0, 0, is_open && keeps_margin ? hashed_line::no_match : 0};
        is_past_delimiter = false;
    }

    constexpr void pass_value() {
        line = {0, 0, is_open ? hashed_line::no_match : 0};
        is_escaped = false;
    }

    constexpr bool strips_next_tab() const {
        return is_open && each[0].strips_tabs && line.size == 0;
    }

    /// Within a command substitution, bash also ends a document at a line such as `EOF)`.
    constexpr event read(char c) {
        const here_document& open = each[0];
        is_garbled = (c & 0x80) != 0 && line.size != 0 && line.size != hashed_line::no_match;
        const bool was_escaped =
            std::exchange(is_escaped, c == '\\' && !open.is_quoted && !is_escaped);
        if (is_escaped || (was_escaped && c == '\n') || (c == '\t' && strips_next_tab()))
            return event::none;
        const bool is_delimiter = line == open.delimiter && !was_escaped;
        if (c == '\n') {
            begin_line();
            return is_delimiter ? event::ends : event::none;
        }
        is_past_delimiter =
            open.substitutions != 0 && (is_past_delimiter || line == open.delimiter);
        if (line.size != hashed_line::no_match)
            line.add(c);
        if (was_escaped || !line.may_become(open.delimiter))
            line = {0, 0, hashed_line::no_match};
        return is_past_delimiter && c == ')' ? event::may_end : event::none;
    }

    constexpr void close_first() {
        for (unsigned index = 0; index != most; ++index)
            each[index] = index + 1 != most ? each[index + 1] : here_document{};
        --count;
        is_open = is_escaped = false;
        begin_line();
    }
};

} // namespace stubble::detail::formats
