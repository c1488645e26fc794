#pragma once

#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/reload/parsed_file.hpp>
#include <stubble/render/text.hpp>
#include <stubble/syntax/printed_text.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stubble::detail::reload {

/// What stands between two tags, be it nothing.
struct gap {
    std::string text;
    /// Where in it an indented template writes its indentation.
    std::vector<std::size_t> indents;
    /// Where its text nodes end in the edited file.
    unsigned end = 0;

    /// Leaves the cursor within the limit. `indent` may be null.
    void write(writer& out, const indentation* indent) const {
        std::size_t done = 0;
        if (indent != nullptr) {
            for (const std::size_t place : indents) {
                out(std::string_view(text).substr(done, place - done));
                indent->write(out);
                done = place;
            }
        }
        out(std::string_view(text).substr(done));
    }
};

/// Pairs the tags of an edited file with the built ones, and holds the text around them. All
/// indices that it takes are those of built nodes.
class text_table {
public:
    /// Both files must be free of syntax errors.
    text_table(const parsed_file& built, const parsed_file& edited)
        : built_(built), edited_(edited), rows_(built.node_count() + 1) {
        pair_sequences(0, built.node_count(), 0, edited.node_count());
        for (syntax::term_id id = 0; id <= edited.term_count(); ++id)
            literals_.push_back(edited.is_string(id) ? edited.literal(id) : "");
    }

    /// Where the tags first differ in the edited file; 0 if they do not, and the table is whole.
    unsigned line_of_change() const { return line_of_change_; }

    /// The index of a tag among the edited nodes.
    unsigned twin_of(unsigned tag) const { return rows_[tag].twin; }
    /// Equal tags have equal terms, so an id means the same in both files.
    const std::string& literal(syntax::term_id id) const { return literals_[id]; }

    const gap& before(unsigned tag) const { return gaps_[rows_[tag].before]; }

    /// The last gap of the body whose nodes begin at `first`.
    const gap& closing(unsigned first) const { return gaps_[rows_[first].closing]; }

private:
    struct row {
        unsigned twin = 0;
        std::size_t before = 0;

        std::size_t closing = 0;
    };

    bool pair_sequences(unsigned first, unsigned end, unsigned twin, unsigned twin_end) {
        unsigned at = first;
        std::size_t last_gap = take_gap(at, end, twin, twin_end);
        while (at != end && twin != twin_end) {
            const unsigned tag = at;
            rows_[tag].before = last_gap;
            if (!pair_branches(at, twin))
                return false;
            last_gap = take_gap(at, end, twin, twin_end);
        }
        rows_[first].closing = last_gap;
        return (at == end && twin == twin_end) || differ(at, at != end, twin, twin != twin_end);
    }

    /// Moves both indices past their tag.
    bool pair_branches(unsigned& at, unsigned& twin) {
        const unsigned end = built_[at].end;
        const unsigned twin_end = edited_[twin].end;
        for (; at != end || twin != twin_end;
             at = built_[at].body_end, twin = edited_[twin].body_end) {
            if (at == end || twin == twin_end || !is_same_tag(built_[at], edited_[twin]) ||
                syntax::has_children(built_.input().text.data(), built_.nodes(), at) !=
                    syntax::has_children(edited_.input().text.data(), edited_.nodes(), twin))
                return differ(at, at != end, twin, twin != twin_end);
            rows_[at].twin = twin;
            built_anchor_ = built_[at].tag_offset;
            edited_anchor_ = edited_[twin].tag_offset;
            if (!pair_sequences(at + 1, built_[at].body_end, twin + 1, edited_[twin].body_end))
                return false;
        }
        return true;
    }

    bool is_same_tag(const node& tag, const node& twin) const {
        const bool is_named =
            syntax::traits_of(tag.kind).includes() && tag.kind != node_kind::dynamic_partial;
        return tag.kind == twin.kind && tag.escape == twin.escape &&

               (!is_named || built_.view(tag.text) == edited_.view(twin.text)) &&
               are_same_terms(tag.expression, twin.expression);
    }

    /// With their operands, and the operands that follow them.
    bool are_same_terms(syntax::term_id id, syntax::term_id twin) const {
        for (; id != 0 && twin != 0; id = built_.term(id).next, twin = edited_.term(twin).next) {
            const syntax::term& one = built_.term(id);
            const syntax::term& other = edited_.term(twin);
            if (one.kind != other.kind || one.detail != other.detail ||
                one.levels != other.levels ||
                (built_.view(one.text) != edited_.view(other.text) && !built_.is_string(id)) ||
                !are_same_terms(one.first_operand, other.first_operand))
                return false;
        }
        return id == twin;
    }

    /// A tag that is gone has no line. It is given the one that it had, counted from the tag
    /// before.
    bool differ(unsigned at, bool has_tag, unsigned twin, bool has_twin) {
        if (has_twin && (!has_tag || edited_.count_tags() >= built_.count_tags())) {
            line_of_change_ = edited_.line_at(edited_[twin].tag_offset);
            return false;
        }
        const unsigned line = edited_.line_at(edited_anchor_) +
                              built_.line_at(built_[at].tag_offset) - built_.line_at(built_anchor_);
        const unsigned last =
            edited_.line_at(has_twin ? edited_[twin].tag_offset : edited_.input().text.size());
        line_of_change_ = line < last ? line : last;
        return false;
    }

    /// Moves both indices past their text, and returns the number of the gap.
    std::size_t take_gap(unsigned& at, unsigned end, unsigned& twin, unsigned twin_end) {
        gap& added = gaps_.emplace_back();

        while (at != end && built_[at].kind == node_kind::text)
            at = built_[at].end;
        for (; twin != twin_end && edited_[twin].kind == node_kind::text; twin = edited_[twin].end)
            add_text(added, twin);

        added.end = twin;
        return gaps_.size() - 1;
    }

    void add_text(gap& to, unsigned index) const {
        const std::size_t start = to.text.size();
        to.text.resize(start + syntax::written_size(edited_.nodes(), index));
        to.text.resize(start + syntax::copy_printed(edited_.input().text.data(), edited_.nodes(),
                                                    index, to.text.data() + start));
        const std::string_view all = to.text;
        if (edited_[index].indent_before)
            to.indents.push_back(start);
        for (std::size_t at = start;
             (at += render::line_offset(all.substr(at), 1, true)) != all.size();)
            to.indents.push_back(at);
        if (render::ends_before_indent(edited_.nodes(), index, all.substr(start)))
            to.indents.push_back(all.size());
    }

    const parsed_file& built_;
    const parsed_file& edited_;
    std::vector<row> rows_;
    std::vector<gap> gaps_;
    std::vector<std::string> literals_;
    /// Where the last pair of tags stands.
    unsigned built_anchor_ = 0;
    unsigned edited_anchor_ = 0;
    unsigned line_of_change_ = 0;
};

} // namespace stubble::detail::reload
