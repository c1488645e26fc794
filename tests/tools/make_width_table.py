#!/usr/bin/env python3
"""Usage: make_width_table.py LIBICUUC   Prints helpers/text/width_table.hpp.

A character that Debian's package unicode-data knows is taken from there, so that it is as wide as glibc on the
same system says. Younger characters come from a recent ICU, such as lib/libicuuc.so.78 of conda-forge's package icu.
"""

import ctypes
import re
import sys
from pathlib import Path

DATA = Path("/usr/share/unicode")
CLASSES = {"CR": "carriage_return", "LF": "line_feed", "Control": "control", "Other": "other", "Extend": "extend", "ZWJ": "joiner",
           "SpacingMark": "spacing_mark", "Prepend": "prepend", "Regional_Indicator": "regional_indicator",
           "Extended_Pictographic": "pictograph", "L": "hangul_l", "V": "hangul_v", "T": "hangul_t", "LV": "hangul_lv", "LVT": "hangul_lvt"}
UNSEEN = {"Mn", "Me", "Cf", "Cc", "Zl", "Zp"}


def read(name: str, wanted) -> dict[int, str]:
    rows = re.findall(r"^([0-9A-F]+)(?:\.\.([0-9A-F]+))?\s*;\s*(\w+)", (DATA / name).read_text(encoding="utf-8"), re.M)
    return {c: value for first, last, value in rows if value in wanted for c in range(int(first, 16), int(last or first, 16) + 1)}


classes = read("emoji/emoji-data.txt", CLASSES) | read("auxiliary/GraphemeBreakProperty.txt", CLASSES)
wide = read("EastAsianWidth.txt", {"W", "F"})
unseen = read("extracted/DerivedGeneralCategory.txt", UNSEEN)
unassigned = read("extracted/DerivedGeneralCategory.txt", {"Cn"})
version = re.search(r"-(\d+\.\d+)", (DATA / "EastAsianWidth.txt").read_text(encoding="utf-8"))[1]

icu = ctypes.CDLL(sys.argv[1])
icu_release = re.search(r"[.]so[.](\d+)", sys.argv[1])[1]


def ask_icu(function: str, *arguments, returns=ctypes.c_int):
    found = getattr(icu, f"{function}_{icu_release}")
    found.restype = returns
    return found(*arguments)


def recent(c: int, name: str, is_long: bool = False) -> str:
    which = ask_icu("u_getPropertyEnum", name.encode())
    value = ask_icu("u_getIntPropertyValue", c, which)
    return ask_icu("u_getPropertyValueName", which, value, int(is_long), returns=ctypes.c_char_p).decode()


for c in unassigned:
    if recent(c, "gc") != "Cn":
        classes[c] = "Extended_Pictographic" if recent(c, "ExtPict") == "Y" else recent(c, "GCB", True)
        if recent(c, "ea") in {"W", "F"}:
            wide[c] = "W"
        if recent(c, "gc") in UNSEEN:
            unseen[c] = recent(c, "gc")
recent_version = (ctypes.c_ubyte * 4)()
ask_icu("u_getUnicodeVersion", recent_version)

# Where glibc departs from the categories: the soft hyphen and the Arabic number signs are seen, the vowels and
# final consonants of Hangul join the syllable before them, and two blocks of symbols are wide.
seen = {0xAD, *read("PropList.txt", {"Prepended_Concatenation_Mark"})}
joining = {*range(0x1160, 0x1200), *range(0xD7B0, 0xD800)}
also_wide = {*range(0x3248, 0x3250), *range(0x4DC0, 0x4E00)}


def columns(c: int) -> int:
    if c in joining or (c in unseen and c not in seen):
        return 0
    return 2 if c in wide or c in also_wide else 1


ranges, before = [], None
for c in range(0x110000):
    traits = list(CLASSES).index(classes.get(c, "Other")) << 4 | columns(c)
    if traits != before:
        ranges.append(f"0x{c << 8 | traits:08X},")
    before = traits

NEWLINE = "\n"
print(f"""#pragma once

// Made by tests/tools/make_width_table.py from Unicode {version} and {recent_version[0]}.{recent_version[1]}.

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
