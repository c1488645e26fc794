#pragma once

#include <stubble/platform/compiler.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>
#include <type_traits>

// What the renderer asks of a file that is reloaded. Only reload/renderer.hpp answers, and no other
// unit is ever asked.
namespace stubble::detail::render {

template <class Unit>
struct live_text;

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

template <class Unit, unsigned Index>
STUBBLE_INLINE constexpr tag_shape shape_of() {
    if constexpr (Unit::is_live)
        if (!std::is_constant_evaluated())
            return live_text<Unit>::shape_of(Index);
    constexpr syntax::node tag = Unit::tree.nodes[Index];
    return render::shape_in(Unit::text, tag, Index);
}

/// A template that the tag at `Index` includes was compiled for the context there.
template <class Escape, class Unit, unsigned Index>
STUBBLE_INLINE constexpr void require_same_entry() {
    if (!std::is_constant_evaluated())
        live_text<Unit>::template require_same_entry<Escape>(Index);
}

} // namespace stubble::detail::render
