#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/base/dialect.hpp>
#include <stubble/base/search.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/syntax/line_ends.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace stubble::detail::syntax {

constexpr bool is_in_expression(error_code code) {
    return code == error_code::unexpected_token || code == error_code::invalid_name ||
           code == error_code::invalid_number;
}

/// A position in the source, and the first error met.
///
/// Loops over characters are single statements without calls: that is what a compiler's constant
/// evaluator charges least for.
class reader {
public:
    constexpr reader(const input& source, parser_state& resumed)
        : text(source.text.data()), size(static_cast<unsigned>(source.text.size())), state(resumed),
          at(resumed.position), source_(source) {}

    const char* text;
    unsigned size;
    parser_state& state;
    unsigned at;
    /// Where the tag being read begins.
    unsigned tag_start = 0;

    /// Whether `size` is, for now, where the closing delimiter of the tag stands.
    bool is_in_bounds = false;

    constexpr bool failed() const { return state.error.code != error_code::none; }
    constexpr char peek(unsigned ahead = 0) const {
        return at + ahead < size ? text[at + ahead] : '\0';
    }
    constexpr bool in_file() const { return !source_.file.empty(); }
    constexpr bool has_usual_delimiters() const { return state.opener.size == 0; }
    constexpr bool text_has_escapes() const {
        return source_.language == dialect::stubble && has_usual_delimiters();
    }
    constexpr std::string_view opener() const {
        return has_usual_delimiters() ? std::string_view("{{", 2) : view(state.opener);
    }
    constexpr std::string_view closer() const {
        return has_usual_delimiters() ? std::string_view("}}", 2) : view(state.closer);
    }

    /// Those of the template so far, and those that it was given.
    constexpr file_settings settings() const {
        return {state.settings.trim_blocks || source_.trim_blocks,
                state.settings.indent_partials || source_.indent_partials};
    }

    constexpr bool ends_line_at(unsigned position) const {
        return ends_line(text, size, position, in_file());
    }
    constexpr std::string_view view(slice part) const { return {text + part.offset, part.size}; }
    constexpr slice since(unsigned start) const { return {start, at - start}; }

    constexpr bool has_at(unsigned position, std::string_view token) const {
        const char* const wanted = token.data();
        const std::size_t count = token.size();
        std::size_t same = 0;
        while (same != count && position + same < size && text[position + same] == wanted[same])
            ++same;
        return same == count;
    }

    constexpr bool take(char c) {
        if (at >= size || text[at] != c)
            return false;
        ++at;
        return true;
    }

    constexpr bool take(std::string_view token) {
        const bool found = has_at(at, token);
        at += found ? static_cast<unsigned>(token.size()) : 0;
        return found;
    }

    constexpr void skip_space() { at = space_end(at); }

    constexpr unsigned space_end(unsigned from) const {
        while (from < size && (text[from] == ' ' || (text[from] >= '\t' && text[from] <= '\r')))
            ++from;
        return from;
    }

    /// Moves `to` back over white space, no further than `floor`.
    constexpr unsigned space_start(unsigned to, unsigned floor) const {
        while (to > floor &&
               (text[to - 1] == ' ' || (text[to - 1] >= '\t' && text[to - 1] <= '\r')))
            --to;
        return to;
    }

    constexpr unsigned blanks_end(unsigned from) const {
        while (from < size && (text[from] == ' ' || text[from] == '\t'))
            ++from;
        return from;
    }

    constexpr unsigned blanks_start(unsigned to) const {
        while (to != 0 && (text[to - 1] == ' ' || text[to - 1] == '\t'))
            --to;
        return to;
    }

    /// The first `token` that begins in [from, limit), or `limit`.
    constexpr unsigned find(std::string_view token, unsigned from, unsigned limit) const {
        const char first = token[0];
        for (;; ++from) {
            from = from < limit ? index_of(first, text, from, limit) : limit;
            if (from == limit)
                return limit;
            if (has_at(from, token))
                return from;
        }
    }

    /// Reads up to white space, one of `stops`, `limit`, or the greatest size of a tag.
    constexpr slice take_word(const char* stops, unsigned limit) {
        const unsigned start = at;
        limit = limit < start + limits::tag_size ? limit : start + limits::tag_size;
        while (at < limit && ((text[at] >= 'a' && text[at] <= 'z') || !ends_word(text[at], stops)))
            ++at;
        return {start, at - start};
    }

    constexpr slice take_word(const char* stops) { return take_word(stops, size); }

    /// Records an error, unless there is one already. See `message_writer::add` for `pattern`.
    constexpr void fail(error_code code, unsigned offset, std::string_view pattern,
                        std::initializer_list<std::string_view> parts = {}) {
        if (failed())
            return;
        state.error =
            message_writer(
                source_location{
                    text, offset, source_.file, {}, is_in_expression(code) ? tag_start : not_found})
                .add(pattern, parts)
                .finish(code);
    }

    /// Forgets an error in an expression, if one more is tolerated.
    constexpr bool tolerate() {
        if (state.skipped == source_.tolerated || !is_in_expression(state.error.code))
            return false;
        ++state.skipped;
        state.error = {};
        return true;
    }

    constexpr void fail_limit(unsigned offset, unsigned limit, std::string_view what) {
        fail(error_code::limit_exceeded, offset, "more than % %", {spelled_number(limit), what});
    }

    constexpr void fail_unclosed_tag(std::string_view ending) {
        unsigned end = tag_start;
        while (end < size && end < tag_start + 24 && text[end] != '\n' && text[end] != '\r')
            ++end;
        while (end < size && end < tag_start + 28 && is_continuation(text[end]))
            ++end;
        fail(error_code::unclosed_tag, tag_start, "the tag # is never closed; add #",
             {view({tag_start, end - tag_start}), ending});
    }

    /// Reports that `wanted` is not at the current position of a tag that ends in `ending`.
    constexpr void fail_expecting(std::string_view wanted, std::string_view ending) {
        if (failed())
            return;
        const unsigned close = is_in_bounds ? size : find(ending, at, size);
        if (!is_in_bounds && (close == size || find({text + tag_start, 2}, at, close) != close))
            return fail_unclosed_tag(ending);
        const unsigned start = at;
        const slice found = take_word("", close);
        fail(error_code::unexpected_token, start, "expected %, found #",
             {wanted, found.size != 0 ? view(found)
                      : is_in_bounds  ? closer()
                                      : ending});
    }

private:
    static constexpr bool ends_word(char c, const char* stops) {
        if (is_alphanumeric(c))
            return false;
        while (*stops != '\0' && *stops != c)
            ++stops;
        return *stops != '\0' || is_space(c);
    }

    input source_;
};

} // namespace stubble::detail::syntax
