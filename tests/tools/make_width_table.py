#!/usr/bin/env python3
"""Prints helpers/text/width_table.hpp, from the files of Debian's package unicode-data."""

import re
from pathlib import Path

DATA = Path("/usr/share/unicode")
CLASSES = {"CR": "carriage_return", "LF": "line_feed", "Control": "control", "Other": "other", "Extend": "extend", "ZWJ": "joiner",
           "SpacingMark": "spacing_mark", "Prepend": "prepend", "Regional_Indicator": "regional_indicator",
           "Extended_Pictographic": "pictograph", "L": "hangul_l", "V": "hangul_v", "T": "hangul_t", "LV": "hangul_lv", "LVT": "hangul_lvt"}


def read(name: str, wanted) -> dict[int, str]:
    rows = re.findall(r"^([0-9A-F]+)(?:\.\.([0-9A-F]+))?\s*;\s*(\w+)", (DATA / name).read_text(encoding="utf-8"), re.M)
    return {c: value for first, last, value in rows if value in wanted for c in range(int(first, 16), int(last or first, 16) + 1)}


classes = read("emoji/emoji-data.txt", CLASSES) | read("auxiliary/GraphemeBreakProperty.txt", CLASSES)
wide = read("EastAsianWidth.txt", {"W", "F"})
unseen = read("extracted/DerivedGeneralCategory.txt", {"Mn", "Me", "Cf", "Cc", "Zl", "Zp"})
version = re.search(r"-(\d+\.\d+)", (DATA / "EastAsianWidth.txt").read_text(encoding="utf-8"))[1]

ranges, before = [], None
for c in range(0x110000):
    traits = list(CLASSES).index(classes.get(c, "Other")) << 4 | (0 if c in unseen else 2 if c in wide else 1)
    if traits != before:
        ranges.append(f"0x{c << 8 | traits:08X},")
    before = traits

NEWLINE = "\n"
print(f"""#pragma once

// Made by tests/tools/make_width_table.py from Unicode {version}.

#include <cstdint>

namespace stubble::detail::helpers {{

enum class grapheme_class : unsigned char {{
{NEWLINE.join(f"    {name}," for name in CLASSES.values())}
}};

/// Each holds the first code point of a range, and then four bits each for its class and its columns.
// clang-format off
inline constexpr std::uint32_t character_ranges[] = {{
{NEWLINE.join("    " + " ".join(ranges[at:at + 8]) for at in range(0, len(ranges), 8))}
}};
// clang-format on

}} // namespace stubble::detail::helpers""")
