#pragma once

#include <stubble/ast/positions.hpp>
#include <stubble/render/sequence.hpp>

#include <string_view>

// Where the text between a template's tags comes from. As a rule it is compiled in. This is the one
// place that reload/ takes over, for a file that is read again while the program runs.
namespace stubble::detail::render {

/// What the text around a partial or a slot makes of it.
struct tag_shape {
    bool begins_line;
    bool stands_alone;
    bool is_empty;
    std::string_view indentation;
};

constexpr tag_shape shape_in(const char* source, const syntax::node& tag, unsigned index) {
    const syntax::slice blanks = tag.indentation; // g++ 12 cannot read it within the braces
    return {tag.begins_line, tag.stands_alone, tag.end == index + 1,
            std::string_view(source + blanks.offset, blanks.size)};
}

template <fixed_string Blanks>
inline constexpr indentation outermost_indentation{Blanks.view()};

template <class Unit>
struct compiled_text {
    /// The step that runs the children of `Resolved`.
    template <class Resolved, class Children>
    using sequence = render::sequence<Resolved, Children>;

    template <unsigned Index>
    STUBBLE_INLINE static constexpr tag_shape shape() {
        constexpr syntax::node tag = Unit::tree.nodes[Index];
        return render::shape_in(Unit::text, tag, Index);
    }

    template <unsigned Index>
    STUBBLE_INLINE static constexpr text_position position() {
        constexpr text_position found = ast::positions_in<Unit>.of_node[Index];
        return found;
    }

    /// Whether the tag at `index` may pass indentation on to what it includes.
    static consteval bool indents(unsigned index, bool is_indented) {
        const syntax::node& tag = Unit::tree.nodes[index];
        return tag.begins_line && (is_indented || tag.indentation.size != 0);
    }

    /// That indentation. It is built only where two must be joined.
    template <unsigned Index, bool IsIndented>
    STUBBLE_INLINE static constexpr decltype(auto)
    indentation_at([[maybe_unused]] const indentation* outer) {
        constexpr syntax::slice own = Unit::tree.nodes[Index].indentation;
        if constexpr (!IsIndented)
            return (outermost_indentation<ast::text_at<Unit, own.offset, own.size>>);
        else if constexpr (own.size == 0)
            return *outer;
        else
            return indentation(*outer, ast::text_at<Unit, own.offset, own.size>.view());
    }

    /// Is called before the tag at `index` includes a template, which was compiled for the context
    /// that `Escaping` has there.
    template <class Escaping>
    STUBBLE_INLINE static constexpr void confirm_context(unsigned /*index*/) {}
};

template <class Unit>
struct text_source : compiled_text<Unit> {};

} // namespace stubble::detail::render
