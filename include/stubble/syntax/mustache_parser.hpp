#pragma once

#include <stubble/syntax/mustache_expression.hpp>
#include <stubble/syntax/node_builder.hpp>

#include <string_view>

namespace stubble::detail::syntax {

/// Mustache's front end.
class mustache_parser {
public:
    constexpr explicit mustache_parser(node_builder& nodes)
        : nodes_(nodes), in_(nodes.in), state_(nodes.in.state) {}

    /// Whether a tag begins before `limit`. Leaves `at` on it, or where the search must go on.
    constexpr bool find_tag(unsigned& at, unsigned limit) const {
        at = in_.find(opener(), at, limit);
        return at < limit;
    }

    constexpr void read_tag() {
        in_.at += static_cast<unsigned>(opener().size());
        in_.skip_space();
        const char first = in_.peek();
        const bool has_sigil =
            std::string_view("!#^/><$&{=%").find(first) != std::string_view::npos &&
            !in_.has_at(in_.at, closer());
        const char sigil = has_sigil ? first : '\0';
        in_.at += has_sigil ? 1 : 0;
        if (sigil != '/')
            nodes_.count_tag();
        if (!read_content(sigil))
            return;
        switch (sigil) {
        case '!': nodes_.end_tag(own_line); break;
        case '=': set_delimiters(); break;
        case '%': set_content_type(); break;
        case '#': open_section(node_kind::section); break;
        case '^': open_section(node_kind::inverted_section); break;
        case '>': add_partial(); break;
        case '<': open_parent(); break;
        case '$': open_slot(); break;
        case '/': close(); break;
        default: add_value(has_sigil);
        }
    }

private:
    static constexpr spacing own_line{true, false, false};
    static constexpr unsigned none = node_builder::none;

    constexpr std::string_view opener() const {
        return state_.opener.size != 0 ? in_.view(state_.opener) : std::string_view("{{", 2);
    }

    constexpr std::string_view closer() const {
        return state_.closer.size != 0 ? in_.view(state_.closer) : std::string_view("}}", 2);
    }

    /// Finds the end of the tag, moves past it, and keeps what stood inside.
    constexpr bool read_content(char sigil) {
        char ending[limits::delimiter_size + 1] = {};
        std::size_t ending_size = 0;
        if (sigil == '{' || sigil == '=')
            ending[ending_size++] = sigil == '{' ? '}' : '=';
        for (const char c : closer())
            ending[ending_size++] = c;

        const unsigned end = in_.find({ending, ending_size}, in_.at, in_.size);
        const unsigned start = in_.space_end(in_.at);
        if (sigil == '!' && end == in_.size)
            in_.fail(error_code::unclosed_comment, in_.tag_start,
                     "the comment is never closed; add #", {closer()});
        else if (end == in_.size || (sigil != '!' && sigil != '=' && runs_into_next_tag(end)))
            in_.fail_unclosed_tag({ending, ending_size});
        else if (sigil != '!' && end - in_.tag_start > limits::tag_size)
            in_.fail_limit(in_.tag_start, limits::tag_size, "bytes in one tag");
        else if (sigil != '!' && start >= end)
            in_.fail(error_code::empty_tag, in_.tag_start, "the tag is empty");
        if (in_.failed())
            return false;
        content_ = {start, in_.space_start(end, start) - start};
        in_.at = end + static_cast<unsigned>(ending_size);
        return true;
    }

    /// A short opener such as `[` may well be part of a name, so only the usual one counts.
    constexpr bool runs_into_next_tag(unsigned end) const {
        return state_.opener.size == 0 && in_.find("{{", in_.at, end) != end;
    }

    constexpr unsigned content_end() const { return content_.offset + content_.size; }

    constexpr term_id read_expression(unsigned from) {
        const unsigned tag_end = in_.at;
        in_.at = from;
        const term_id result = mustache_expression_reader(in_, nodes_.terms, content_end()).read();
        in_.at = tag_end;
        return result;
    }

    /// The next word of the content from `at` on, which it moves past the word.
    constexpr slice next_word(unsigned& at, const char* stops) {
        const unsigned tag_end = in_.at;
        in_.at = in_.space_end(at) < content_end() ? in_.space_end(at) : content_end();
        const slice word = in_.take_word(stops, content_end());
        at = in_.at;
        in_.at = tag_end;
        return word;
    }

    constexpr void add_value(bool unescaped) {
        const term_id value = read_expression(content_.offset);
        nodes_.end_tag({});
        node& added = nodes_.add(node_kind::value, content_, value);
        added.escape = unescaped ? escaping::none : added.escape;
    }

    constexpr void open_section(node_kind kind) {
        const term_id subject = read_expression(content_.offset);
        if (nodes_.terms[subject].kind == term_kind::length)
            nodes_.terms[subject].detail = 1;
        nodes_.end_tag(own_line);
        nodes_.open(kind, content_, subject);
    }

    constexpr void set_delimiters() {
        unsigned at = content_.offset;
        const slice open = next_word(at, "=");
        const slice close = next_word(at, "=");
        if (open.size == 0 || close.size == 0 || at != content_end())
            return in_.fail(error_code::invalid_delimiters, content_.offset,
                            "# is not two delimiters with a space between them and no `=`",
                            {in_.view(content_)});
        if (open.size > limits::delimiter_size || close.size > limits::delimiter_size)
            return in_.fail_limit(content_.offset, limits::delimiter_size, "bytes in a delimiter");
        nodes_.end_tag(own_line);
        state_.opener = open;
        state_.closer = close;
    }

    constexpr void set_content_type() {
        unsigned at = content_.offset;
        const std::string_view name = in_.view(next_word(at, ":"));
        at = in_.space_end(at);
        const bool has_colon = at < content_end() && in_.text[at] == ':';
        at += has_colon ? 1 : 0;
        const std::string_view type = in_.view(next_word(at, ""));
        if (name != "CONTENT_TYPE" || !has_colon || (type != "TEXT" && type != "HTML") ||
            at != content_end())
            return in_.fail(error_code::invalid_pragma, content_.offset,
                            "unknown pragma #; write `CONTENT_TYPE: TEXT` or `CONTENT_TYPE: HTML`",
                            {in_.view(content_)});
        nodes_.end_tag(own_line);
        state_.content_type = type == "TEXT" ? escaping::none : escaping::html;
    }

    /// The expression of a dynamic name; 0 for a plain name.
    constexpr term_id read_dynamic_name() {
        return in_.text[content_.offset] == '*' ? read_expression(content_.offset + 1) : 0;
    }

    static constexpr node_kind partial_kind(term_id dynamic_name) {
        return dynamic_name != 0 ? node_kind::dynamic_partial : node_kind::partial;
    }

    static constexpr bool is_parent(const node* block) {
        return block != nullptr && traits_of(block->kind).body == body_use::overrides;
    }

    constexpr void add_partial() {
        const term_id name = read_dynamic_name();
        const bool alone = nodes_.end_tag(own_line);
        node& added = nodes_.add(partial_kind(name), content_, name);
        added.begins_line = alone;
        if (alone)
            added.indentation = nodes_.indentation(in_.blanks_start(in_.tag_start), in_.tag_start);
    }

    /// Only the closing tag shows whether a parent stands alone. So the blanks before it get a
    /// node of their own, which `close_parent` may empty.
    constexpr void open_parent() {
        const term_id name = read_dynamic_name();
        const unsigned line = nodes_.line_start_before(in_.tag_start);
        if (line != none) {
            nodes_.end_text(line, false);
            nodes_.keep_texts_apart();
            nodes_.start_text(line);
        }
        nodes_.end_tag({});
        node& added = nodes_.open(partial_kind(name), content_, name);
        added.begins_line = line != none;
        if (line != none)
            added.indentation = nodes_.indentation(line, in_.tag_start);
    }

    constexpr void close_parent(node& parent) {
        const unsigned next_line = parent.begins_line ? nodes_.next_line_after(in_.at) : none;
        nodes_.end_tag({});
        parent.begins_line = next_line != none;
        if (parent.begins_line) {
            node& blanks = *(&parent - 1);
            blanks.text.size = 0;
            blanks.indent_before = blanks.indent_after = false;
            nodes_.start_text(next_line);
        }
    }

    constexpr void open_slot() {
        if (is_parent(nodes_.enclosing()))
            return open_override();
        const unsigned line = nodes_.line_start_before(in_.tag_start);
        const unsigned next_line = nodes_.next_line_after(in_.at);
        const bool alone = line != none && next_line != none;
        nodes_.end_text(line != none ? line : in_.tag_start, false);
        node& added = nodes_.open(node_kind::slot, content_, 0);
        added.begins_line = line != none;
        added.stands_alone = alone;
        if (alone) {
            added.indentation = nodes_.indentation(next_line, in_.blanks_end(next_line));
        } else if (line != none) {
            // The blanks go to the default content; an override gets them as its indentation.
            added.indentation = nodes_.indentation(line, in_.tag_start);
            nodes_.start_text(line);
            nodes_.end_text(in_.tag_start, true);
        }
        nodes_.start_text(alone ? next_line : in_.at);
    }

    /// An override gives up the indentation of its first line, to take on that of its slot.
    constexpr void open_override() {
        const unsigned next_line = nodes_.next_line_after(in_.at);
        nodes_.open(node_kind::slot, content_, 0);
        if (next_line == none)
            return nodes_.start_text(in_.at, line_start::always);
        state_.dedent = in_.blanks_end(next_line) - next_line;
        nodes_.start_text(next_line);
    }

    constexpr void close() {
        node* const block = nodes_.enclosing();
        if (is_parent(block)) {
            close_parent(*block);
        } else if (block != nullptr && block->kind == node_kind::slot &&
                   is_parent(nodes_.enclosing(1))) {
            const unsigned line = nodes_.line_start_before(in_.tag_start);
            nodes_.end_text(line != none ? line : in_.tag_start, false);
            nodes_.start_text(in_.at);
        } else {
            nodes_.end_tag(own_line);
        }
        nodes_.close(block != nullptr && is_content(block->text));
    }

    /// Whether `name` is this tag's content, white space aside.
    constexpr bool is_content(slice name) const {
        const unsigned name_end = name.offset + name.size;
        unsigned left = name.offset;
        unsigned right = content_.offset;
        while (left < name_end && right < content_end() && in_.text[left] == in_.text[right]) {
            left = in_.space_end(left + 1);
            right = in_.space_end(right + 1);
        }
        return left >= name_end && right >= content_end();
    }

    node_builder& nodes_;
    reader& in_;
    parser_state& state_;
    slice content_{};
};

} // namespace stubble::detail::syntax
