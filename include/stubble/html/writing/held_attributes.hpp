#pragma once

// Writes what the helper `attributes` has given, once the rest of its tag is known.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/html/writing/attribute_names.hpp>
#include <stubble/html/writing/held_output.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/compiler.hpp>

#include <string_view>

namespace stubble::detail::html {

/// Is shown the held pieces in order.
class held_attributes {
public:
    /// The pieces of a tag's start and of the template's text.
    STUBBLE_NOINLINE constexpr void see(const piece& next) {
        if (next.kind == piece_kind::tag_start)
            before_.clear();
        is_in_tag_ = is_in_tag_ || next.kind == piece_kind::tag_start;
        if (is_in_tag_ && before_.read(next.text)) {
            before_.clear();
            is_in_tag_ = false;
        }
    }

    /// Writes `first` and the attributes that follow it directly, and takes those from `rest`.
    STUBBLE_NOINLINE constexpr char* write(char* at, buffer& to, piece first,
                                           piece_reader& rest) const {
        attribute_names after;
        for (piece_reader ahead = rest; !ahead.is_at_end();)
            if (const piece next = ahead.take();
                next.kind == piece_kind::text && after.read(next.text))
                break;
        writer out{at, to};
        std::string_view written;
        for (piece one = first;; one = rest.take()) {
            const std::string_view name = one.text.substr(0, find_in(one.text, '='));
            if (!before_.has(name) && !after.has(name)) {
                out(written.empty() ? "" : " ");
                out(written = one.text);
            }
            if (piece_reader(rest).take().kind != piece_kind::attribute)
                break;
        }
        out(written.empty() ? "" : separator(written, piece_reader(rest).take_written().text));
        return out.at;
    }

private:
    /// What keeps the template's `next` text from going on with the attribute.
    static constexpr std::string_view separator(std::string_view attribute, std::string_view next) {
        if (!attribute.ends_with('"') && without_leading(next, is_space).starts_with('='))
            return "=\"\"";
        return next.empty() || is_space(next[0]) || next[0] == '>' || next[0] == '/' ? "" : " ";
    }

    attribute_names before_;
    bool is_in_tag_ = false;
};

} // namespace stubble::detail::html
