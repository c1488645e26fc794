#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/syntax/parse.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/tree.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace stubble::detail::reload {

using syntax::node;

/// One text of a file, and its nodes. For the text that was built, they are the very nodes that the
/// compiler saw.
class parsed_file {
public:
    /// The text of `source` is not used.
    parsed_file(std::string text, const syntax::input& source)
        : text_(std::move(text)),
          input_{text_, source.language, source.trim_blocks, source.file, source.indent_partials},
          tree_(input_) {}

    const syntax::input& input() const { return input_; }
    const diagnostic& error() const { return tree_.state.error; }
    const syntax::file_settings& settings() const { return tree_.state.settings; }
    unsigned node_count() const { return tree_.state.node_count; }
    const node* nodes() const { return tree_.nodes.data(); }
    const node& operator[](unsigned index) const { return nodes()[index]; }
    const syntax::term& term(syntax::term_id id) const { return tree_.terms.data()[id]; }

    std::string_view view(syntax::slice part) const {
        return input_.text.substr(part.offset, part.size);
    }

    unsigned term_count() const { return tree_.state.term_count; }

    bool is_string(syntax::term_id id) const {
        return term(id).kind == syntax::term_kind::literal &&
               term(id).detail == static_cast<unsigned char>(syntax::literal_form::quoted);
    }

    /// The text of a literal, without its backslashes.
    std::string literal(syntax::term_id id) const {
        std::string text(view(term(id).text));
        text.resize(is_string(id) ? ast::unquote(view(term(id).text), text.data(), text.size())
                                  : text.size());
        return text;
    }

    unsigned line_at(std::size_t offset) const { return locate(text_.c_str(), offset, true).line; }

    unsigned count_tags() const {
        unsigned count = 0;
        for (unsigned index = 0; index != node_count(); ++index)
            count += nodes()[index].kind != node_kind::text ? 1U : 0U;
        return count;
    }

    /// The message of a `render_error`.
    std::string message_at(unsigned line, std::string_view what) const {
        return std::string("stubble: ")
            .append(input_.file)
            .append(", line ")
            .append(spelled_number(line))
            .append(": ")
            .append(what);
    }

private:
    std::string text_;
    syntax::input input_;
    syntax::parsed tree_;
};

} // namespace stubble::detail::reload
