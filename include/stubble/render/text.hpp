#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/bind/scope.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace stubble::detail::render {

/// Longer text is written by a call, which does its own checking.
inline constexpr std::size_t longest_block = 256;

/// Writes a text whose size rounds up to `Block`. Texts of about one size share this code.
template <std::size_t Block>
struct text_writer {
    const char* text;
    std::size_t size;

    STUBBLE_INLINE constexpr void operator()(writer& out, const scope_state&) const {
        if constexpr (Block > longest_block)
            out({text, size});
        else if constexpr (Block != 0)
            out.write_block<Block>(text, size);
    }
};

constexpr std::size_t block_for(std::size_t size) {
    return size > longest_block ? longest_block + 1 : writer::block_size(size);
}

/// The step of a text node. `run` is an object, so that no function is compiled for each text.
template <class Unit, unsigned Index>
struct text {
    static constexpr text_writer<render::block_for(ast::content_of<Unit, Index>.size)> run{
        ast::content_of<Unit, Index>.storage.chars, ast::content_of<Unit, Index>.size};
};

/// Where line number `line` begins; the text's size past the last line.
constexpr std::size_t line_offset(std::string_view text, std::size_t line, bool in_file) {
    std::size_t offset = 0;
    for (; line != 0 && offset != text.size(); --line) {
        std::size_t end = in_file ? offset : find_in(text, '\n', offset);
        while (in_file && end + 1 != text.size() &&
               !syntax::ends_line(text.data(), text.size(), end, true))
            ++end;
        offset = end != not_found ? end + 1 : text.size();
    }
    return offset;
}

constexpr std::size_t count_lines(std::string_view text, bool in_file) {
    std::size_t count = 0;
    for (; !text.empty(); ++count)
        text.remove_prefix(line_offset(text, 1, in_file));
    return count;
}

enum class indenting : unsigned char { nothing, write, pay, owe };

/// What a text in an indented template does at its start and at its end. Mustache's standard
/// indents each line of the source. Stubble `defers`, and so indents just the lines that it writes.
struct text_edges {
    indenting before;
    indenting after;

    constexpr text_edges(const syntax::node* nodes, unsigned index, std::string_view text,
                         bool defers)
        : before(nodes[index].indent_before
                     ? (defers && text.empty() ? indenting::owe : indenting::write)
                 : defers && !text.empty() ? indenting::pay
                                           : indenting::nothing),
          after(text.empty() || !syntax::ends_line(text.data(), text.size(), text.size() - 1,
                                                   nodes[index].in_file)
                    ? indenting::nothing
                : defers                                   ? indenting::owe
                : nodes[nodes[index].end - 1].indent_after ? indenting::write
                                                           : indenting::nothing) {}
};

STUBBLE_INLINE constexpr void apply_indenting(indenting what, writer& out,
                                              const indentation& indent) {
    if (what == indenting::write)
        indent.write(out);
    else if (what == indenting::pay)
        indent.pay(out);
    else if (what == indenting::owe)
        indentation::owe(out);
}

/// Whether the tag itself writes on the line that it stands in, so that this must be indented
/// first.
constexpr bool writes_on_its_line(const syntax::node& tag) {
    return syntax::traits_of(tag.kind).may_include() && tag.kind != node_kind::slot_override &&
           !tag.begins_line && !tag.stands_alone;
}

template <class Step>
struct after_indentation {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        scope.indent->pay(out);
        Step::run(out, scope);
    }
};

STUBBLE_NOINLINE constexpr char* write_lines(char* at, buffer& to, std::string_view text,
                                             bool in_file, const indentation& indent) {
    writer out{at, to};
    for (;;) {
        const std::size_t size = line_offset(text, 1, in_file);
        out(text.substr(0, size));
        text.remove_prefix(size);
        if (text.empty())
            return out.at;
        indent.write(out);
    }
}

template <std::size_t Offset, std::size_t End>
STUBBLE_INLINE constexpr void write_line(writer& out, const char* text, const indentation& indent) {
    if constexpr (Offset != 0)
        indent.write(out);
    copy_chars(out.at, text + Offset, End - Offset);
    out.at += End - Offset;
}

/// A text in a template that is indented. It makes its own room, before and after.
template <class Unit, unsigned Index>
struct indented_text {
    STUBBLE_INLINE static constexpr void run(writer& out, const scope_state& scope) {
        const indentation& indent = *scope.indent;
        constexpr const auto& content = ast::content_of<Unit, Index>;
        constexpr std::string_view text(content.storage.chars, content.size);
        constexpr std::size_t most_lines = (buffer::slack - longest_block) / writer::value_size - 2;
        // Without a CR, the quicker search serves a file too.
        constexpr bool in_file = Unit::tree.nodes[Index].in_file && detail::contains(text, '\r');
        constexpr text_edges edges(Unit::tree.nodes, Index, text,
                                   Unit::rules::heeds_indent_partials);
        out.make_room();
        render::apply_indenting(edges.before, out, indent);
        if constexpr (text.size() > longest_block ||
                      line_offset(text.substr(0, longest_block), most_lines, in_file) !=
                          text.size())
            out.at = write_lines(out.at, out.out, text, in_file, indent);
        else
            [&]<std::size_t... Line>(std::index_sequence<Line...>) STUBBLE_INLINE {
                constexpr std::string_view lines(ast::content_of<Unit, Index>.storage.chars,
                                                 ast::content_of<Unit, Index>.size);
                (render::write_line<line_offset(lines, Line, in_file),
                                    line_offset(lines, Line + 1, in_file)>(out, lines.data(),
                                                                           indent),
                 ...);
            }(std::make_index_sequence<count_lines(text, in_file)>{});
        render::apply_indenting(edges.after, out, indent);
        out.make_room();
    }
};

} // namespace stubble::detail::render
