#pragma once

// All that a reloaded template asks of its file while the program runs. The answers need the
// parser and the HTML tracker as ordinary code, which takes seconds to compile. So `stubble_embed`
// has them compiled once for a target, in runtime.cpp, and defines STUBBLE_HAS_RELOAD_RUNTIME.

#include <stubble/escapes/html.hpp>
#include <stubble/html/tracked_text.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/syntax/state.hpp>

#include <string_view>

namespace stubble::detail::reload {

/// A file as it was built. It is known by its address.
struct built_file {
    syntax::input input;
    const char* (*path)();
};

/// Indices are those of the nodes that were built. A file that cannot be used is a `render_error`.
///
/// It is a template so that several libraries in one program may each hold a copy.
template <class = void>
struct runtime {
    /// While one lives, this thread sees the same edition of each file.
    struct session {
        session();
        session(const session&) = delete;
        session& operator=(const session&) = delete;
        ~session();
    };

    static void require_usable(const built_file& file);
    static void require_same_contexts(const built_file& file, const html::planned_range& range);
    static void require_same_entry(const built_file& file, const html::planned_range& range,
                                   unsigned tag);
    static void require_same_body(const built_file& file, unsigned tag);

    /// `indent` may be null.
    static void write_before(const built_file& file, unsigned tag, writer& out,
                             const indentation* indent);
    /// The last text of the body whose nodes begin at `first`.
    static void write_closing(const built_file& file, unsigned first, writer& out,
                              const indentation* indent);

    static std::string_view text_after(const built_file& file, unsigned tag);
    static render::tag_shape shape(const built_file& file, unsigned tag);
};

} // namespace stubble::detail::reload
