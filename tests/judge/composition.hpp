#pragma once

// Does at run time what resolve/ does for a page under contextual HTML: it tracks each partial and
// each slot in the context that includes it.

#include <stubble/html/tracked_text.hpp>
#include <stubble/syntax/parse.hpp>

#include <cstddef>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace judge {

namespace html = stubble::detail::html;
namespace syntax = stubble::detail::syntax;
using syntax::node_kind;

/// One template.
struct part {
    explicit part(std::string_view source)
        : text(source), tree({text, stubble::dialect::stubble}) {}

    const syntax::node* nodes() const { return tree.nodes.data(); }

    std::string_view name_at(unsigned index) const {
        return std::string_view(text).substr(nodes()[index].text.offset, nodes()[index].text.size);
    }

    /// The data's names have one letter.
    char subject_at(unsigned index) const {
        return text[tree.terms.data()[nodes()[index].terms_end - 1].text.offset];
    }

    std::string printed_at(unsigned index) const {
        std::string printed(syntax::written_size(nodes(), index), ' ');
        printed.resize(syntax::copy_printed(text.data(), nodes(), index, printed.data()));
        return printed;
    }

    std::string text;
    syntax::parsed tree;
};

struct node_range {
    const part* in;
    unsigned first;
    unsigned end;
};

/// A template or a slot's content, at one place where it is included.
struct inclusion : node_range {
    inclusion(const node_range& range, const html::context_set& entry, bool is_included)
        : node_range(range), notes(in->text, in->nodes(), {&entry, first, end, is_included}) {}

    html::tracked_text notes;
    /// By the index of the tag.
    std::map<unsigned, std::unique_ptr<inclusion>> included;
};

class composition {
public:
    /// The page comes first in `texts`, and then the partials `p1`, `p2` and so on. A record
    /// separator stands between them.
    explicit composition(std::string_view texts) {
        for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
            end = texts.find('\x1e', start);
            is_tracked_ =
                parts_.emplace_back(texts.substr(start, end - start)).tree.state.error.ok() &&
                is_tracked_;
        }
        if (is_tracked_)
            page_ = include(whole(parts_[0]), {}, false, {});
    }

    /// Null if the texts are refused, or warned of, whatever the data is.
    const inclusion* page() const { return is_tracked_ ? page_.get() : nullptr; }

private:
    using overrides = std::map<std::string_view, node_range>;

    static node_range whole(const part& source) {
        return {&source, 0, source.tree.state.node_count};
    }

    std::unique_ptr<inclusion> include(const node_range& range, const html::context_set& entry,
                                       bool is_included, const overrides& given) {
        auto self = std::make_unique<inclusion>(range, entry, is_included);
        is_tracked_ = is_tracked_ && self->notes.state().found == html::context_error::none &&
                      !self->notes.state().ends_elsewhere;
        const part& source = *range.in;
        for (unsigned index = range.first; is_tracked_ && index != range.end;) {
            const syntax::node& tag = source.nodes()[index];
            const std::string_view name = source.name_at(index);
            if (syntax::traits_of(tag.kind).names_template()) {
                overrides inner = given;
                if (tag.end != index + 1)
                    inner.insert({source.name_at(index + 1), {&source, index + 2, tag.end}});
                self->included[index] =
                    include(whole(parts_.at(std::stoul(std::string(name.substr(1))))),
                            self->notes.entry_of(index), true, inner);
            } else if (tag.kind == node_kind::slot && given.contains(name)) {
                overrides inner = given;
                inner.erase(name);
                self->included[index] =
                    include(given.at(name), self->notes.entry_of(index), true, inner);
            }
            index = self->included.contains(index) ? tag.end : index + 1;
        }
        return self;
    }

    std::deque<part> parts_;
    std::unique_ptr<inclusion> page_;
    bool is_tracked_ = true;
};

} // namespace judge
