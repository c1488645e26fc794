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
        : outer_(&outer), own_(own), size_(outer.size_ + own.size()) {
        copy_chars(whole_, outer.whole_, block);
        add_own();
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
    STUBBLE_INLINE constexpr void add_own() {
        if (size_ <= block)
            copy_chars(whole_ + (size_ - own_.size()), own_.data(), own_.size());
    }

    STUBBLE_NOINLINE constexpr char* write_long(char* at, buffer& out) const {
        return write_text(size_ != own_.size() ? outer_->write_long(at, out) : at, out, own_);
    }

    static constexpr std::size_t block = 32;

    const indentation* outer_ = nullptr;
    std::string_view own_;
    std::size_t size_;
    /// All levels joined, while they fit.
    char whole_[block] = {};
};

} // namespace stubble::detail::inline output
