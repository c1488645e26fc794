#pragma once

#include "data.hpp"

#include <stubble/stubble.hpp>

#include <string>
#include <string_view>

namespace judge {

using stubble::detail::writer;
using stubble::detail::syntax::node_kind;

/// Walks the nodes of a template at run time. It knows only the names of `data`, and leaves all
/// escaping to `Engine`, which has `admits(index, value)`, `write_value` and `write_text`.
template <class Engine>
class interpreter {
public:
    explicit interpreter(std::string_view text) : text_(text), engine_(text) {}

    bool is_accepted() const {
        bool accepted = engine_.is_tracked();
        for (unsigned index = 0; accepted && index != end(); ++index)
            if (nodes()[index].kind == node_kind::value)
                with_value(index, data{.z = 1},
                           [&](const auto& value) { accepted = engine_.admits(index, value); });
        return accepted;
    }

    std::string operator()(const data& values) const {
        return stubble::detail::collect<stubble::detail::nested_buffer_size>(
            [&](char* at, stubble::detail::buffer& to) {
                writer out{at, to};
                run(0, end(), values, out);
                return out.at;
            });
    }

    const stubble::detail::syntax::node* nodes() const { return engine_.tree.nodes.data(); }

    std::string text_at(unsigned index) const {
        using namespace stubble::detail::syntax;
        std::string text(written_size(nodes(), index), ' ');
#ifdef JUDGE_RELEASED
        text.resize(
            copy_printed(text_.data(), stubble::dialect::stubble, nodes(), index, text.data()));
#else
        text.resize(copy_printed(text_.data(), nodes(), index, text.data()));
#endif
        return text;
    }

    /// Passes on the value of a tag, with the type that the product would give it.
    template <class Use>
    void with_value(unsigned index, const data& values, const Use& use) const {
        using namespace stubble::detail;
        using plain_rules = rules<stubble::dialect::stubble>;
        const char name = name_at(index);
        const std::string_view tag =
            text_.substr(nodes()[index].text.offset, nodes()[index].text.size);
        const std::string& text = name == 'a' ? values.a : values.b;
        if (name == 'z')
            unwrap(values.z, use);
        else if (name == 'n')
            use(values.n);
        else if (tag == "json")
            use(helpers::json::apply<plain_rules>(text));
        else if (tag == "html")
            use(helpers::escape_with<html_escaper>::apply<plain_rules>(text));
        else if (tag == "url" || tag == "url_path")
            Engine::with_encoded(tag, text, use);
        else
            use(text);
    }

private:
    unsigned end() const { return engine_.tree.state.node_count; }

    char name_at(unsigned index) const {
        return text_[engine_.tree.terms.data()[nodes()[index].terms_end - 1].text.offset];
    }

    void run(unsigned index, unsigned stop, const data& values, writer& out) const {
        for (; index != stop; index = nodes()[index].end) {
            const auto& node = nodes()[index];
            out.make_room();
            if (node.kind == node_kind::text)
                engine_.write_text(*this, index, out);
            else if (node.kind == node_kind::value)
                engine_.write_value(*this, index, values, out);
            else if (node.kind == node_kind::each)
                for (const data& element : values.l)
                    run(index + 1, node.body_end, element, out);
            else if (name_at(index) == 'f' ? values.f : values.g)
                run(index + 1, node.body_end, values, out);
            else if (node.body_end != node.end)
                run(node.body_end + 1, node.end, values, out);
        }
    }

    std::string_view text_;
    Engine engine_;
};

} // namespace judge
