#pragma once

// All that a reloaded template asks of its file while the program runs. The answers need the
// parser and the HTML tracker as ordinary code, which takes seconds to compile. So `stubble_embed`
// has them compiled once for a target, in runtime.cpp, and defines STUBBLE_HAS_RELOAD_RUNTIME.

#include <stubble/escapes/escape_option.hpp>
#include <stubble/escapes/quoting/quote_tracker.hpp>
#include <stubble/html/tracker_state.hpp>
#include <stubble/model/shape.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/output/indentation.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/syntax/state.hpp>
#include <stubble/syntax/tree.hpp>

#include <string_view>

namespace stubble::detail::reload {

/// A file as it was built. It is known by its address.
struct built_file {
    syntax::input input;
    const char* (*path)();
};

/// The nodes that one escaping covers, and how it follows their text. It is known by its address.
struct escaped_range {
    enum class kind : unsigned char { none, html, quotes };

    kind follows{};
    html::planned_range nodes = {};
    quote_rules quotes = {};
    quote_state entry = {};
};

struct text_style {
    /// May be null.
    const indentation* indent;
    const escaped_range& range;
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
    static void require_same_contexts(const built_file& file, const escaped_range& range);
    static void require_same_entry(const built_file& file, const escaped_range& range,
                                   unsigned tag);
    static void require_same_body(const built_file& file, unsigned tag);

    static void require_same_literal(const built_file& file, syntax::term_id id);

    /// It ends in a NUL, and is valid while a session is open.
    static std::string_view literal(const built_file& file, syntax::term_id id);

    static void write_before(const built_file& file, unsigned tag, writer& out,
                             const text_style& style);
    /// The last text of the body whose nodes begin at `first`.
    static void write_closing(const built_file& file, unsigned first, writer& out,
                              const text_style& style);

    static render::tag_shape shape(const built_file& file, unsigned tag);
    static text_position position(const built_file& file, unsigned tag);
};

} // namespace stubble::detail::reload
