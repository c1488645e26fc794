#pragma once

// Sixteen decimal digits at once, where SSE2 can make them.

#include <stubble/platform/builtins.hpp>
#include <stubble/platform/compiler.hpp>

#include <cstdint>

#if !defined(STUBBLE_PORTABLE) && defined(__SSE2__)
#define STUBBLE_HAS_DIGIT_VECTOR 1

namespace stubble::detail::inline platform {

/// Each step halves all the parts at once: it divides by 10,000, by 100 and by 10.
class digit_vector {
public:
    /// Each of the two numbers has eight digits.
    STUBBLE_INLINE digit_vector(std::uint64_t high, std::uint64_t low) {
        const words eights = {high, low};
        const words upper = multiply(eights, 109'951'163) >> 40U;
        const auto fours =
            __builtin_bit_cast(shorts, upper | (eights - multiply(upper, 10'000)) << 32U);
        const shorts hundreds = high_product(fours, 5243) >> 3U;
        const auto twos =
            hundreds |
            __builtin_bit_cast(shorts, __builtin_bit_cast(words, fours - hundreds * opaque(100))
                                           << 16U);
        const shorts tens = high_product(twos, 6554);
        digits_ = __builtin_bit_cast(bytes, (twos << 8U) - tens * opaque(10 * 256 - 1));
    }

    /// How many there are up to the last that is not zero. There must be one.
    STUBBLE_INLINE unsigned count() const {
        const int is_not_zero = __builtin_ia32_pmovmskb128(__builtin_bit_cast(bytes, digits_ > 0));
        return 64 - leading_zeros(static_cast<unsigned>(is_not_zero));
    }

    STUBBLE_INLINE std::uint64_t first_word() const {
        return __builtin_bit_cast(words, digits_ | '0')[0];
    }

    STUBBLE_INLINE void store(char* to) const {
        const bytes text = digits_ | '0';
        STUBBLE_MEMCPY(to, &text, sizeof text);
    }

private:
    using bytes = char __attribute__((vector_size(16)));
    using shorts = std::uint16_t __attribute__((vector_size(16)));
    using words = std::uint64_t __attribute__((vector_size(16)));

    /// g++ would turn a product with a constant into several shifts and sums, which take longer.
    STUBBLE_INLINE static shorts opaque(std::uint16_t factor) {
        shorts each = shorts{} + factor;
        __asm__("" : "+x"(each));
        return each;
    }

    STUBBLE_INLINE static words multiply(words low_halves, int factor) {
        using ints = int __attribute__((vector_size(16)));
        return __builtin_bit_cast(words,
                                  __builtin_ia32_pmuludq128(__builtin_bit_cast(ints, low_halves),
                                                            ints{factor, 0, factor, 0}));
    }

    STUBBLE_INLINE static shorts high_product(shorts parts, std::uint16_t factor) {
        using operand = short __attribute__((vector_size(16)));
        return __builtin_bit_cast(
            shorts, __builtin_ia32_pmulhuw128(__builtin_bit_cast(operand, parts),
                                              __builtin_bit_cast(operand, shorts{} + factor)));
    }

    bytes digits_;
};

} // namespace stubble::detail::inline platform

#endif
