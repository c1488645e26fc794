#pragma once

// A path from the data, with its query and fragment. What a byte becomes seldom depends on its
// neighbours, so the text is cut only at those bytes, and the runs between them are escaped whole.

#include <stubble/base/ascii.hpp>
#include <stubble/escapes/html.hpp>
#include <stubble/escapes/url.hpp>
#include <stubble/escapes/url_path.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/byte_set.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace stubble::detail::html {

/// The bytes that stay in a run, besides the unreserved ones.
inline constexpr std::string_view kept_in_path = ",%/?#@!$&'()*+;=:";

/// Percent-encodes a run, and escapes it for an attribute, in one pass.
struct path_rules {
    using special = all_but<union_of<between<'#', '%'>, between<'(', ';'>, between<'?', 'Z'>,
                                     between<'a', 'z'>, any_of<'!', '=', '_', '~'>>>;

    static constexpr replacement replace(char32_t c) {
        return c == '&' || c == '\'' ? html_rules::replace(c) : url_rules<>::replace(c);
    }
};

/// A bit for each `%` and `:`, and for each dot that begins a segment, in one block from `from` on.
/// `from` is moved past that block.
STUBBLE_INLINE inline std::uint64_t take_path_marks(std::string_view text, std::size_t& from) {
    using signs = any_of<'%', ':'>;
    const std::size_t first = from;
    const auto marks = [first](const auto& find, std::size_t start) STUBBLE_INLINE {
        return (find(signs{}) | (find(any_of<'.'>{}) & (find(any_of<'/'>{}) << 1U | 1U))) >>
               (first - start);
    };
    constexpr std::size_t width = baseline_block::width;
    if (text.size() < width) {
        const short_text all(text.data(), text.size());
        from = text.size();
        return marks([&]<class Set>(Set) STUBBLE_INLINE { return all.find<Set>(from); }, 0);
    }
    // The block begins at least one byte early, to see a slash there.
    const std::size_t early = first - (first != 0 ? 1 : 0);
    const std::size_t start = early < text.size() - width ? early : text.size() - width;
    from = start + width;
    return marks([&]<class Set>(Set)
                     STUBBLE_INLINE { return baseline_block::find<Set>(text.data() + start); },
                 start);
}

/// What stands for the `size` bytes at a mark; empty if they stay.
struct path_stand_in {
    std::string_view text = {};
    std::size_t size = 1;
};

/// A colon is kept only in the query, which begins at `query`.
STUBBLE_NOINLINE constexpr path_stand_in judge_path_mark(std::string_view text, std::size_t at,
                                                         std::size_t& query, bool may_climb) {
    if (query == not_found)
        query = scanning::find_byte<any_of<'?', '#'>>(text);
    if (text[at] == ':')
        return {at < query ? "%3A" : ""};
    if (!may_climb && at < query && (at == 0 || text[at - 1] == '/')) {
        const std::string_view rest = text.substr(at, query - at);
        if (const std::string_view segment = rest.substr(0, find_in(rest, '/'));
            is_dot_segment(segment))
            return {escapes::stand_in_for_dots(segment), segment.size()};
    }
    return {text[at] == '%' && !begins_percent_code(text, at) ? "%25" : ""};
}

/// Calls `put_run` with text in which the bytes of `kept_in_path` are to stay. Unless the path
/// `may_climb`, a segment `.` or `..` is replaced.
template <class PutRun>
STUBBLE_INLINE constexpr void for_each_path_run(std::string_view text, bool may_climb,
                                                const PutRun& put_run) {
    std::size_t clean = 0;
    std::size_t query = not_found;
    for (std::size_t from = 0; from != text.size();) {
        const std::size_t first = from;
        // A constant expression takes each byte for a mark.
        for (std::uint64_t marks = std::is_constant_evaluated() ? (++from, 1)
                                                                : take_path_marks(text, from);
             marks != 0; marks &= marks - 1) {
            const std::size_t at = first + trailing_zeros(marks);
            // Nearly always a mark is a code such as `%20`, which is no dot.
            if (at < clean || (begins_percent_code(text, at) && (text[at + 2] | ' ') != 'e'))
                continue;
            if (const path_stand_in other = judge_path_mark(text, at, query, may_climb);
                !other.text.empty()) {
                put_run(text.substr(clean, at - clean));
                put_run(other.text);
                clean = at + other.size;
            }
        }
    }
    put_run({text.data() + clean, text.size() - clean});
}

} // namespace stubble::detail::html
