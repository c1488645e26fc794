#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::inline output {

/// What an indented partial writes before each of its lines.
class indentation {
public:
    STUBBLE_INLINE constexpr explicit indentation(std::string_view own)
        : own_(own), size_(own.size()) {
        add_own();
    }

    STUBBLE_INLINE constexpr indentation(const indentation& outer, std::string_view own)
        : outer_(&outer), outer_size_(outer.size_), own_(own), size_(outer.size_ + own.size()) {
        copy_chars(whole_, outer.whole_, block);
        add_own();
    }

    /// Writes one value, in the sense of `writer::value_size`.
    STUBBLE_INLINE constexpr void write(writer& out) const {
        if (size_ <= block) [[likely]] {
            copy_chars(out.at, whole_, block);
            out.at += size_;
        } else {
            out.at = write_start(out.at, out.out, size_);
        }
    }

    /// A line has begun, but may end up empty, or be the includer's. So whatever is written on it
    /// first must `pay`.
    STUBBLE_INLINE static constexpr void owe(const writer& out) {
        out.out.unindented_at = out.out.size_at(out.at);
    }

    STUBBLE_INLINE constexpr void pay(writer& out) const {
        if (out.out.unindented_at == out.out.size_at(out.at))
            out.at = write_start(out.at, out.out, size_);
    }

    /// For text whose lines have `count` of the blanks already.
    constexpr indentation less(std::size_t count) const {
        indentation shorter = *this;
        shorter.size_ -= count < size_ ? count : size_;
        return shorter;
    }

    /// Its size, if it is all that the last line of `text` has; or else 0.
    constexpr std::size_t size_at_end_of(std::string_view text) const {
        std::size_t blanks = 0;
        for (; text.ends_with(' ') || text.ends_with('\t'); ++blanks)
            text.remove_suffix(1);
        return blanks == size_ && (text.ends_with('\n') || text.ends_with('\r')) ? size_ : 0;
    }

private:
    STUBBLE_INLINE constexpr void add_own() {
        if (const std::size_t start = size_ - own_.size(); start < block)
            copy_chars(whole_ + start, own_.data(), (size_ < block ? size_ : block) - start);
    }

    STUBBLE_NOINLINE constexpr char* write_start(char* at, buffer& out, std::size_t size) const {
        const std::size_t outer_size = size < outer_size_ ? size : outer_size_;
        return write_text(outer_size != 0 ? outer_->write_start(at, out, outer_size) : at, out,
                          own_.substr(0, size - outer_size));
    }

    static constexpr std::size_t block = 32;

    const indentation* outer_ = nullptr;
    std::size_t outer_size_ = 0;
    std::string_view own_;
    std::size_t size_;
    /// All levels joined, as far as they fit.
    char whole_[block] = {};
};

} // namespace stubble::detail::inline output
