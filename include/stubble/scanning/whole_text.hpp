#pragma once

// A text of up to 64 bytes, in which `find<Set>()` gives a bit for each byte of a set, and which
// `store(to)` copies. It may overwrite 64 bytes there.

#include <stubble/base/copy.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>
#include <stubble/scanning/byte_search.hpp>
#include <stubble/scanning/vectors.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stubble::detail::inline scanning {

inline constexpr std::size_t whole_text_size = 64;

class baseline_text {
public:
    STUBBLE_INLINE explicit baseline_text(std::string_view text) : text_(text) {}

    template <class Set>
    std::uint64_t find() const {
        constexpr std::size_t width = baseline_block::width;
        if (text_.size() < width)
            return short_text(text_.data(), text_.size()).find<Set>(text_.size());
        const std::size_t last = text_.size() - width;
        std::uint64_t mask = baseline_block::find<Set>(text_.data() + last) << last;
        for (std::size_t at = 0; at < last; at += width)
            mask |= baseline_block::find<Set>(text_.data() + at) << at;
        return mask;
    }

    STUBBLE_INLINE void store(char* to) const { copy_text(to, text_); }

private:
    std::string_view text_;
};

#ifdef STUBBLE_HAS_AVX2_PATH
/// It is read once, into registers. No set that it is asked for may have the letter `a`.
struct avx2_text : avx2_quarters {
    STUBBLE_AVX2 explicit avx2_text(std::string_view text)
        : avx2_quarters(text.size() >= 16 ? avx2_quarters(text.data(), text.size())
                                          : padded(text)) {}

private:
    STUBBLE_AVX2 static avx2_quarters padded(std::string_view text) {
        const short_text all(text.data(), text.size());
        const char* const letters =
            &"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0aaaaaaaaaaaaaaaa"[16 - text.size()];
        return {all.low | load_word(letters), all.high | load_word(letters + 8)};
    }
};
#endif

} // namespace stubble::detail::inline scanning
