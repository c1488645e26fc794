#!/usr/bin/env python3
"""Prints include/stubble/helpers/text/case_table.hpp, made from Debian's unicode-data package."""

import re
import sys
from pathlib import Path

UPPER, LOWER, TITLE = 12, 13, 14
RUNS_PER_LINE = 4


def read_mapping(rows: list[list[str]], column: int) -> dict[int, int]:
    return {int(row[0], 16): int(row[column], 16) for row in rows if row[column]}


def to_runs(mapping: dict[int, int]) -> list[list[int]]:
    """Groups code points that are evenly spaced and move by the same distance."""
    runs: list[list[int]] = []
    for source, target in sorted(mapping.items()):
        if runs:
            first, span, stride, delta = runs[-1]
            gap = source - first - span
            if delta == target - source and (gap == stride or (span == 0 and gap == 2)):
                runs[-1] = [first, span + gap, gap, delta]
                continue
        runs.append([source, 0, 1, target - source])
    return runs


def format_table(name: str, mapping: dict[int, int]) -> str:
    cells = [f"{{{first:#x}, {span}, {stride}, {delta}}},"
             for first, span, stride, delta in to_runs(mapping)]
    lines = [" ".join(cells[at:at + RUNS_PER_LINE]) for at in range(0, len(cells), RUNS_PER_LINE)]
    body = "".join(f"    {line}\n" for line in lines)
    return f"inline constexpr case_run {name}[] = {{\n{body}}};\n"


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/unicode")
    rows = [line.split(";") for line in (folder / "UnicodeData.txt").read_text().splitlines()]
    version = re.findall(r"\d+\.\d+\.\d+", (folder / "Blocks.txt").read_text())[0]
    upper = read_mapping(rows, UPPER)
    title = {source: target for source, target in read_mapping(rows, TITLE).items()
             if target != upper.get(source, source)}
    print(f"""#pragma once

// Made by tests/tools/make_case_table.py from the simple case mappings of Unicode {version}.
namespace stubble::detail::helpers {{

/// From `first` to `first + span`, every `stride`th code point maps to itself plus `delta`.
struct case_run {{
    char32_t first;
    unsigned short span;
    unsigned short stride;
    int delta;
}};

// clang-format off
{format_table("upper_case_runs", upper)}
{format_table("lower_case_runs", read_mapping(rows, LOWER))}
/// Only where title case differs from upper case.
{format_table("title_case_runs", title)}// clang-format on

}} // namespace stubble::detail::helpers""")


if __name__ == "__main__":
    main()
