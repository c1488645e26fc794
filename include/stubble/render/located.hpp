#pragma once

// Tells in a `render_error` which tag has failed. The code that raises an error is shared by many
// tags and does not know. So a tag that can fail catches the error, which costs nothing until one
// is thrown, and throws it again with its place.

#include <stubble/ast/expression.hpp>
#include <stubble/ast/positions.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/base/utf8.hpp>
#include <stubble/output/buffer.hpp>

#include <string>
#include <string_view>

namespace stubble::detail::render {

/// A literal has no `file`, and is known by the text of its `tag`.
template <class = void>
[[noreturn]] STUBBLE_COLD void raise_at(const tag_error& error, text_position position,
                                        const char* file, const char* tag) {
    std::string message = error.what();
    message.append(" (at ").append(file).append(*file != '\0' ? ", line " : "line ");
    message.append(spelled_number(position.line))
        .append(", column ")
        .append(spelled_number(position.column));
    if (*file == '\0')
        message.append(", in `").append(tag).append("`");
    raise_without_place(message.append(")").c_str());
}

/// In code points.
inline constexpr std::size_t shown_of_tag = 60;

/// The start of the tag at `Index`; nothing for a file.
template <class Unit, unsigned Index>
inline constexpr const char* quoted_tag = [] {
    constexpr syntax::node tag = Unit::tree.nodes[Index];
    constexpr std::string_view whole =
        Unit::view({tag.tag_offset, tag.body.offset - tag.tag_offset});
    return ast::text_at<Unit, tag.tag_offset, static_cast<unsigned>(first_code_points(whole, shown_of_tag).size())>.chars;
}();
template <class Unit, unsigned Index>
    requires(!Unit::source::file.empty())
inline constexpr const char* quoted_tag<Unit, Index> = "";

template <class Source>
inline constexpr auto file_name =
    detail::make_fixed_string<Source::file.size()>(Source::file.data());

#ifdef __cpp_exceptions
/// Runs a step, or tries a test, for the tag at `Index`.
template <class Unit, unsigned Index, class Inner>
struct located {

    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        try {
            Inner::run(out, scope);
        } catch (const tag_error& error) {
            constexpr text_position where = ast::positions_in<Unit>.of_node[Index];
            render::raise_at<void>(error, where, file_name<typename Unit::source>.chars,
                                   quoted_tag<Unit, Index>);
        }
    }

    template <class Scope>
    STUBBLE_INLINE static constexpr bool holds(const Scope& scope) {
        try {
            return Inner::holds(scope);
        } catch (const tag_error& error) {
            constexpr text_position where = ast::positions_in<Unit>.of_node[Index];
            render::raise_at<void>(error, where, file_name<typename Unit::source>.chars,
                                   quoted_tag<Unit, Index>);
        }
    }
};

#else
template <class Unit, unsigned Index, class Inner>
using located = Inner;
#endif

} // namespace stubble::detail::render
