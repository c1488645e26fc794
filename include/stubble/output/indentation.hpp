#pragma once

#include <stubble/base/fixed_string.hpp>
#include <stubble/output/buffer.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail {

/// What an indented partial writes before each of its lines.
class indentation {
public:
    STUBBLE_INLINE constexpr indentation(const indentation* outer, std::string_view own)
        : outer_(outer), own_(own), size_(own.size()) {
        if (outer != nullptr) {
            copy_chars(whole_, outer->whole_, block);
            size_ += outer->size_;
        }
        if (size_ <= block)
            copy_chars(whole_ + (size_ - own.size()), own.data(), own.size());
    }

    /// Writes one value, in the sense of `writer::value_size`.
    STUBBLE_INLINE constexpr void write(writer& out) const {
        if (size_ <= block) [[likely]] {
            copy_chars(out.at, whole_, block);
            out.at += size_;
        } else {
            out.at = write_long(out.at, out.out);
        }
    }

private:
    STUBBLE_NOINLINE constexpr char* write_long(char* at, buffer& out) const {
        return write_text(outer_ != nullptr ? outer_->write_long(at, out) : at, out, own_);
    }

    static constexpr std::size_t block = 32;

    const indentation* outer_;
    std::string_view own_;
    std::size_t size_;
    /// All levels joined, while they fit.
    char whole_[block] = {};
};

} // namespace stubble::detail
