#pragma once

// The blocks of CommonMark (spec.commonmark.org/0.30, chapters 4 and 5), with GitHub's tables and
// footnotes. As the appendix there does, it takes one line at a time.

#include <stubble/base/ascii.hpp>
#include <stubble/base/name_hash.hpp>
#include <stubble/base/search.hpp>
#include <stubble/formats/markdown/html_syntax.hpp>
#include <stubble/formats/reading.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::formats {

/// A place in a line. A tab reaches to the next multiple of four, and may be passed in part.
struct line_cursor {
    std::string_view line;
    std::size_t at = 0;
    std::size_t column = 0;

    constexpr std::string_view rest() const { return without_leading(line.substr(at), is_blank); }

    constexpr std::size_t indentation() const {
        std::size_t end = column;
        for (std::size_t next = at; next != line.size() && is_blank(line[next]); ++next)
            end = line[next] == '\t' ? end / 4 * 4 + 4 : end + 1;
        return end - column;
    }

    constexpr void skip_columns(std::size_t count) {
        for (; count != 0 && at != line.size(); --count)
            at += ++column % 4 == 0 || line[at] != '\t' ? 1 : 0;
    }

    constexpr bool skip_quote_mark() {
        if (indentation() > 3 || !rest().starts_with('>'))
            return false;
        skip_columns(indentation() + 1);
        skip_columns(indentation() != 0 ? 1 : 0);
        return true;
    }
};

constexpr std::size_t run_size(std::string_view text) {
    std::size_t size = 0;
    while (size != text.size() && text[size] == text[0])
        ++size;
    return size;
}

/// Whether the line has only blanks and the `marks`.
constexpr bool has_only(std::string_view line, std::string_view marks) {
    while (!line.empty() && (is_blank(line[0]) || contains(marks, line[0])))
        line.remove_prefix(1);
    return line.empty();
}

enum class line_kind : unsigned char {
    blank,
    /// It has no text: a rule, a fence that closes, the line under a heading.
    marks,
    fence,
    code,
    html,
    heading,
    paragraph_start,
    paragraph,
    /// The dashes under the header of a table.
    table_rule,
    row,
    /// It belongs to a table, but means something else to parsers that know no tables.
    doubtful_row,
    too_deep,
};

struct line_shape {
    line_kind kind{};
    /// Where its text begins, after the marks of its containers and its indentation.
    std::size_t start = 0;
};

class block_reader {
public:
    /// `line` has no line end.
    constexpr line_shape read(std::string_view line) {
        line_cursor at{line};
        const line_kind kind = is_lost_ ? line_kind::too_deep : read(at);
        return {kind, line.size() - at.rest().size()};
    }

private:
    enum class leaf : unsigned char { none, paragraph, table, fence, html };

    constexpr line_kind read(line_cursor& at) {
        std::size_t matched = match_containers(at);
        const bool is_matched = matched == depth_;
        is_item_empty_ = false;
        if (is_matched && open_ == leaf::fence)
            return read_fenced(at);
        if (is_matched && open_ == leaf::html)
            return read_html(at.rest());
        bool is_in_text = open_ == leaf::paragraph || open_ == leaf::table;
        while (at.indentation() < 4 && !is_rule(at.rest())) {
            const std::size_t width = take_container(at, is_in_text && is_matched);
            if (width == not_found)
                break;
            if (matched == sizeof widths_)
                return is_lost_ = true, line_kind::too_deep;
            widths_[matched++] = static_cast<unsigned char>(width);
            is_item_empty_ = width != 0 && at.rest().empty();
            is_in_text = false;
        }
        const leaf before = std::exchange(open_, leaf::none);
        const line_kind kind = read_leaf(at, is_in_text, is_in_text && is_matched);
        if (kind != line_kind::paragraph)
            return depth_ = matched, kind;
        const bool is_own_line = is_matched && at.indentation() < 4;
        if (before == leaf::table)
            return open_ = before, is_own_line && contains(at.rest(), '|') && at.rest()[0] != '<' &&
                                           !is_digit(at.rest()[0])
                                       ? line_kind::row
                                       : line_kind::doubtful_row;
        const bool is_table = is_own_line && has_only(at.rest(), "-:|") && contains(at.rest(), '-');
        open_ = is_table ? leaf::table : leaf::paragraph;
        return is_table ? line_kind::table_rule : kind;
    }

    constexpr std::size_t match_containers(line_cursor& at) const {
        std::size_t matched = 0;
        for (; matched != depth_; ++matched) {
            const std::size_t width = widths_[matched];
            if (width == 0 ? !at.skip_quote_mark()
                           : at.indentation() < width &&
                                 (!at.rest().empty() || (is_item_empty_ && matched + 1 == depth_)))
                break;
            at.skip_columns(width);
        }
        return matched;
    }

    static constexpr bool is_rule(std::string_view text) {
        if (text.empty() || !contains("-*_", text[0]) || !has_only(text, text.substr(0, 1)))
            return false;
        std::size_t count = 0;
        for (const char c : text)
            count += is_blank(c) ? 0 : 1;
        return count >= 3;
    }

    /// Passes the mark of a new container, and returns the indentation of its further lines: 0 for
    /// a quote, and `not_found` if there is none.
    static constexpr std::size_t take_container(line_cursor& at, bool interrupts_text) {
        if (at.skip_quote_mark())
            return 0;
        const std::string_view text = at.rest();
        const std::size_t before = at.indentation();
        if (const std::size_t end = text.starts_with("[^") ? find_in(text, ']') : not_found;
            end != not_found && text.substr(end).starts_with("]:")) {
            at.skip_columns(before + end + 2);
            at.skip_columns(at.indentation());
            return 4;
        }
        const std::size_t digits = text.size() - without_leading(text, is_digit).size();
        const std::size_t size = digits + 1;
        if (digits > 9 || size > text.size() ||
            !contains(digits != 0 ? ".)" : "-+*", text[digits]) ||
            (size != text.size() && !is_blank(text[size])))
            return not_found;
        const bool is_empty = has_only(text.substr(size), {});
        const std::string_view number =
            without_leading(text.substr(0, digits), [](char c) { return c == '0'; });
        if (interrupts_text && (is_empty || (digits != 0 && number != "1")))
            return not_found;
        at.skip_columns(before + size);
        const std::size_t gap = is_empty || at.indentation() > 4 ? 1 : at.indentation();
        at.skip_columns(gap);
        return before + size + gap;
    }

    constexpr line_kind read_leaf(const line_cursor& at, bool is_in_text, bool may_underline) {
        const std::string_view text = at.rest();
        if (text.empty())
            return line_kind::blank;
        if (at.indentation() >= 4)
            return is_in_text ? line_kind::paragraph : line_kind::code;
        const std::size_t run = run_size(text);
        if (text[0] == '#' && run <= 6 && (run == text.size() || is_blank(text[run])))
            return line_kind::heading;
        if (run >= 3 && (text[0] == '~' || (text[0] == '`' && !contains(text.substr(run), '`')))) {
            open_ = leaf::fence;
            fence_ = text[0];
            fence_size_ = run;
            return line_kind::fence;
        }
        if (const html_block_start html(text); html.is_start(is_in_text)) {
            html_end_ = html.end;
            return read_html(text);
        }
        if (is_rule(text) ||
            (may_underline && contains("=-", text[0]) && has_only(text.substr(run), {})))
            return line_kind::marks;
        open_ = leaf::paragraph;
        return is_in_text ? line_kind::paragraph : line_kind::paragraph_start;
    }

    constexpr line_kind read_fenced(const line_cursor& at) {
        const std::string_view text = at.rest();
        const std::size_t run = run_size(text);
        if (at.indentation() > 3 || run < fence_size_ || text[0] != fence_ ||
            !has_only(text.substr(run), {}))
            return line_kind::code;
        open_ = leaf::none;
        return line_kind::marks;
    }

    constexpr line_kind read_html(std::string_view text) {
        open_ = ends_html_block(html_end_, text) ? leaf::none : leaf::html;
        return text.empty() && open_ == leaf::none ? line_kind::blank : line_kind::html;
    }

    /// For each open container, what `take_container` has returned.
    unsigned char widths_[32] = {};
    std::size_t depth_ = 0;
    /// The innermost container is a list item that has begun with a blank line.
    bool is_item_empty_ = false;
    bool is_lost_ = false;
    leaf open_{};
    char fence_ = 0;
    std::size_t fence_size_ = 0;
    std::string_view html_end_;
};

} // namespace stubble::detail::formats
