#pragma once

#include <stubble/base/config.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

// Integers are written three digits at a time, from tables. Every function may overwrite up to
// three bytes past the end that it returns.
namespace stubble::detail {

/// Room for any integer, 128 bits included.
inline constexpr std::size_t max_integer_size = 44;

struct digit_tables {
    /// Without leading zeros; the fourth byte is the count.
    char leading[1000][4];
    char padded[1000][4];
};

constexpr digit_tables make_digit_tables() {
    digit_tables tables{};
    for (int value = 0; value != 1000; ++value) {
        char* const padded = tables.padded[value];
        char* const leading = tables.leading[value];
        const int count = value < 10 ? 1 : value < 100 ? 2 : 3;
        for (int at = 2, rest = value; at >= 0; --at, rest /= 10)
            leading[(at + count) % 3] = padded[at] = static_cast<char>('0' + rest % 10);
        leading[3] = static_cast<char>(count);
    }
    return tables;
}

/// A template, so that only those who print integers pay for building it.
template <class Unused>
inline constexpr digit_tables digits = make_digit_tables();

STUBBLE_INLINE constexpr void copy_group(char* at, const char (&group)[4]) {
    if (std::is_constant_evaluated()) {
        for (int i = 0; i != 3; ++i)
            at[i] = group[i];
    } else {
        __builtin_memcpy(at, group, 4);
    }
}

template <class Lazy = void>
struct digit_writer {
    STUBBLE_INLINE static constexpr char* up_to_3(char* at, std::uint32_t value) {
        const auto& group = digits<Lazy>.leading[value];
        const auto count = static_cast<unsigned char>(group[3]);
        copy_group(at, group);
        return at + count;
    }

    STUBBLE_INLINE static constexpr char* exactly_3(char* at, std::uint32_t value) {
        copy_group(at, digits<Lazy>.padded[value]);
        return at + 3;
    }

    STUBBLE_INLINE static constexpr char* exactly_9(char* at, std::uint32_t value) {
        const std::uint32_t millions = value / 1'000'000;
        const std::uint32_t thousands = value / 1000;
        at = exactly_3(exactly_3(at, millions), thousands - millions * 1000);
        return exactly_3(at, value - thousands * 1000);
    }

    STUBBLE_INLINE static constexpr char* up_to_9(char* at, std::uint32_t value) {
        if (value < 1000)
            return up_to_3(at, value);
        const std::uint32_t thousands = value / 1000;
        if (value < 1'000'000) {
            at = up_to_3(at, thousands);
        } else {
            const std::uint32_t millions = value / 1'000'000;
            at = exactly_3(up_to_3(at, millions), thousands - millions * 1000);
        }
        return exactly_3(at, value - thousands * 1000);
    }

    STUBBLE_NOINLINE static constexpr char* any_unsigned(char* at, std::uint64_t value) {
        constexpr std::uint32_t billion = 1'000'000'000;
        if (value < billion)
            return up_to_9(at, static_cast<std::uint32_t>(value));
        const std::uint64_t high = value / billion;
        if (high < billion)
            at = up_to_9(at, static_cast<std::uint32_t>(high));
        else
            at = exactly_9(up_to_3(at, static_cast<std::uint32_t>(high / billion)),
                           static_cast<std::uint32_t>(high % billion));
        return exactly_9(at, static_cast<std::uint32_t>(value - high * billion));
    }

    STUBBLE_NOINLINE static constexpr char* any_signed(char* at, std::int64_t value) {
        // Without a branch, because signs are hard to predict.
        const auto bits = static_cast<std::uint64_t>(value);
        const std::uint64_t negative = bits >> 63U;
        *at = '-';
        return any_unsigned(at + negative, (bits ^ (0 - negative)) + negative);
    }

    template <class Wide>
    static constexpr char* any_wide(char* at, Wide value) {
        constexpr Wide billion = 1'000'000'000;
        const Wide high = value / billion;
        if (high == 0)
            return any_signed(at, static_cast<std::int64_t>(value));
        const auto low = static_cast<std::int32_t>(value % billion);
        return exactly_9(any_wide(at, high), static_cast<std::uint32_t>(low < 0 ? -low : low));
    }
};

template <class Integer>
STUBBLE_INLINE constexpr char* write_integer(char* at, Integer value) {
    using write = digit_writer<std::void_t<Integer>>;
    if constexpr (sizeof value > 8) {
        return write::any_wide(at, value);
    } else {
        if (static_cast<std::make_unsigned_t<decltype(+value)>>(value) < 1000) [[likely]]
            return write::up_to_3(at, static_cast<std::uint32_t>(value));
        if constexpr (std::is_signed_v<Integer>)
            return write::any_signed(at, value);
        else
            return write::any_unsigned(at, value);
    }
}

} // namespace stubble::detail
