#!/usr/bin/env python3
"""Prints include/stubble/output/power_table.hpp."""

from fractions import Fraction

LOWEST, HIGHEST = -292, 324


def leading_bits(exponent: int) -> int:
    power = Fraction(10) ** exponent
    shift = 127 - (power.numerator.bit_length() - power.denominator.bit_length())
    bits = int(power * Fraction(2) ** shift)
    return bits if bits >> 127 else int(power * Fraction(2) ** (shift + 1))


words = [f"0x{bits >> shift & (1 << 64) - 1:016x}" for bits in map(leading_bits, range(LOWEST, HIGHEST + 1)) for shift in (64, 0)]
rows = "\n".join(f"    {', '.join(words[at:at + 4])}," for at in range(0, len(words), 4))
print(f"""#pragma once

#include <cstdint>

// Made by tests/tools/make_power_table.py.
namespace stubble::detail::inline printing {{

inline constexpr int lowest_power = {LOWEST};

/// The leading 128 bits of each power of ten from `lowest_power` on, rounded down, high word first.
/// It is a template so that a file which prints no floating point only reads past it.
// clang-format off
template <class = void>
inline constexpr std::uint64_t power_table[] = {{
{rows}
}};
// clang-format on

}} // namespace stubble::detail::inline printing""")
