#pragma once

// The writer of a format in which a *token*, such as a field or a scalar, gets its quotes as a
// whole. It holds each token until its end.
//
// The reading's `read(c, tokens)` and `pass_value(tokens)` tell the writer where tokens are,
// through the functions that `no_tokens` lists. Beyond what formats/reading.hpp asks, the reading
// has `put_token(token, out)`, for a token with a value in it; `check(kind, text)`, which may
// refuse a value before it is held; and `put_value(kind, text, out)`, for a value outside any
// token.

#include <stubble/base/render_error.hpp>
#include <stubble/formats/reading.hpp>
#include <stubble/formats/writing/marked_text.hpp>
#include <stubble/output/text_buffer.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

/// Listens to a reading where only its state is wanted. A character for which the reading calls
/// neither `take` nor `defer` lies outside any token, and so do those that were deferred.
struct no_tokens {
    /// The character or value belongs to the token, as do the deferred characters before it.
    static constexpr void take() {}
    /// Only those deferred characters do.
    static constexpr void take_deferred() {}
    /// What follows will show whether the character belongs to the token.
    static constexpr void defer() {}
    /// The token has ended, before the deferred characters. The reading is still that of the token.
    static constexpr void end(const format_reading& /*reading*/) {}
};

struct held_token : marked_text {
    /// These count the empty values too.
    std::size_t value_count = 0;
    value_class latest{};
    bool has_markup = false;
    /// Whether any value is not a number.
    bool has_text = false;

    constexpr bool is_one_value() const { return value_count == 1 && !has_markup; }
};

template <class Reading>
class token_writer {
public:
    constexpr token_writer() = default;
    constexpr token_writer(const token_writer& other)
        : reading_(other.reading_), token_(other.token_) {
        deferred_(other.deferred_);
    }
    token_writer& operator=(const token_writer&) = delete;
    constexpr ~token_writer() = default;

    constexpr void put(value_class kind, std::string_view text, text_buffer& out) {
        if (kind != value_class::raw && reading_.where().how != certainty::unknown)
            return put_value(kind, text, out);
        if (kind != value_class::raw && !reading_.admits(text))
            raise_error(unknown_place_error);
        for (const char& c : text) {
            listener heard{*this, out, value_class::raw, {&c, 1}};
            reading_.read(c, heard);
            if (!heard.is_held) {
                put_deferred(out);
                out(heard.current);
            }
        }
    }

    constexpr void finish(text_buffer& out) { end_token(reading_, out); }
    constexpr std::size_t held_size() const { return token_.size() + deferred_.view().size(); }

    constexpr const Reading& reading() const { return reading_; }

private:
    struct listener {
        token_writer& self;
        text_buffer& out;
        value_class kind;
        std::string_view current;
        bool is_held = false;

        constexpr void take() {
            take_deferred();
            self.add(kind, current);
            is_held = true;
        }

        constexpr void take_deferred() const {
            if (!self.deferred_.view().empty())
                self.add(value_class::raw, self.deferred_);
            self.deferred_.clear();
        }

        constexpr void defer() {
            self.deferred_(current);
            is_held = true;
        }

        constexpr void end(const Reading& reading) const { self.end_token(reading, out); }
    };

    constexpr void put_value(value_class kind, std::string_view text, text_buffer& out) {
        listener heard{*this, out, kind, text};
        reading_.pass_value(heard);
        reading_.check(kind, text);
        if (!heard.is_held)
            reading_.put_value(kind, text, out);
    }

    constexpr void add(value_class kind, std::string_view text) {
        token_.add(kind, text);
        if (kind == value_class::raw) {
            token_.has_markup = true;
        } else {
            ++token_.value_count;
            token_.latest = kind;
            token_.has_text = token_.has_text || !printing::is_number_class(kind);
        }
    }

    constexpr void put_deferred(text_buffer& out) {
        out(deferred_);
        deferred_.clear();
    }

    constexpr void end_token(const Reading& reading, text_buffer& out) {
        if (token_.value_count != 0)
            reading.put_token(token_, out);
        else
            out(token_.chars());
        token_.clear();
        token_.value_count = 0;
        token_.has_markup = token_.has_text = false;
        put_deferred(out);
    }

    Reading reading_;
    held_token token_;
    text_buffer deferred_;
};

} // namespace stubble::detail::formats
