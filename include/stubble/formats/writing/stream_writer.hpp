#pragma once

// The writer of a format in which a value can be escaped at once, by what stands before it.
//
// It keeps two readings. One has read what was really written. The other has read the template's
// text and passed over the values, and so knows the structure that the template means. If the two
// part, then values have changed that structure, alone or together, and the render fails.
//
// Beyond what formats/reading.hpp asks, the reading has:
//
// - `put_value(kind, text, out)`, and `passes_over(kind)`, true if what that wrote need not be
// read;
// - `structure()`, which the two must agree on, and `has_left(meant)`, the same within a value;
// - `conflict`, the message for when they do not.

#include <stubble/base/render_error.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

template <class Reading>
class stream_writer {
public:
    constexpr void put(value_class kind, std::string_view text, text_buffer& out) {
        if (kind == value_class::raw)
            return put_markup(text, out);
        if (written_.where().how == certainty::unknown) {
            if (!written_.admits(text))
                detail::raise_error(unknown_place_error);
            return put_markup(text, out);
        }
        const std::size_t start = out.view().size();
        written_.put_value(kind, text, out);
        meant_ = have_parted_ ? meant_ : written_;
        meant_.pass_value();
        if (written_.passes_over(kind))
            return written_.pass_value();
        for (const char c : out.view().substr(start)) {
            written_.read(c);
            if (written_.has_left(meant_))
                detail::raise_error(Reading::conflict);
        }
        if (!compare())
            detail::raise_error(Reading::conflict);
    }

    static constexpr void finish(const text_buffer& /*out*/) {}
    static constexpr std::size_t held_size() { return 0; }

    constexpr const Reading& reading() const { return written_; }

private:
    constexpr void put_markup(std::string_view text, text_buffer& out) {
        for (const char c : text) {
            written_.read(c);
            if (!have_parted_)
                continue;
            meant_.read(c);
            if (!compare())
                detail::raise_without_place(Reading::conflict);
        }
        out(text);
    }

    constexpr bool compare() {
        meant_.needs_watcher = written_.needs_watcher;
        have_parted_ = !(meant_ == written_);
        return meant_.structure() == written_.structure();
    }

    Reading written_;
    /// It is kept only while it differs.
    Reading meant_;
    bool have_parted_ = false;
};

template <class Reading>
inline constexpr bool drops_byte_order_mark<stream_writer<Reading>> =
    drops_byte_order_mark<Reading>;

} // namespace stubble::detail::formats
