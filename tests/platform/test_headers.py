"""Usage: test_headers.py COMPILER FLAGS...   What keeps the headers fit for other compilers and platforms."""

import re
import subprocess
import sys
import unittest
from collections import Counter
from pathlib import Path

COMPILER = sys.argv[1:]
del sys.argv[1:]
INCLUDE = Path(__file__).resolve().parents[2] / "include"
HEADERS = {path.relative_to(INCLUDE).as_posix(): path.read_text(encoding="utf-8") for path in INCLUDE.rglob("*.hpp")}
CORE = ["stubble/stubble.hpp", "stubble/ostream.hpp", "stubble/api/embedded.hpp", "stubble/load.hpp", "stubble/load/replaceable.hpp"]
EXTENSION = r"\b__(builtin_\w+|atomic_\w+|attribute__|extension__|int128|PRETTY_FUNCTION__|asan_\w+)\b|\b(gnu|clang)::"
# Of <windows.h>, Qt and X11.
MACROS = ["min(a, b)", "max(a, b)", *"small near far interface ERROR IN OUT CONST DELETE IGNORE pascal hyper".split(),
          *"slots signals emit foreach forever None Bool Status True False Always Success".split()]


def run(source: str, *flags: str) -> str:
    done = subprocess.run([*COMPILER, *flags, "-xc++", "-"], input=source, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise AssertionError(done.stderr[:4000])
    return done.stdout


def includes(names: list[str]) -> str:
    return "".join(f"#include <{name}>\n" for name in names)


class Headers(unittest.TestCase):
    def test_extensions_stand_in_few_headers(self) -> None:
        self.assertLessEqual(len([name for name, text in HEADERS.items() if re.search(EXTENSION, text)]), 6)

    def test_no_extension_is_left_when_portable(self) -> None:
        is_ours = False
        for line in run(includes(CORE), "-DSTUBBLE_PORTABLE", "-E").splitlines():
            # The flag 3 marks what comes from a system header, or from one of its macros.
            if marker := re.match(r'# \d+ "(.*)"(.*)', line):
                is_ours = "/stubble/" in marker[1] and "3" not in marker[2].split()
            elif is_ours:
                self.assertNotRegex(line, EXTENSION)

    def test_common_macros_do_no_harm(self) -> None:
        # Others' headers come first: they are not ours to mend.
        others = {name for header in HEADERS if header.count("/") > 1 or header in CORE
                  for name in re.findall(r"#include <((?!stubble/|sanitizer/).*)>", HEADERS[header])}
        macros = "".join(f"#define {macro} @\n" for macro in MACROS)
        for flags in ([], ["-DSTUBBLE_PORTABLE", "-pedantic-errors"]):
            run(includes(sorted(others)) + macros + includes(CORE), "-fsyntax-only", *flags)

    def test_min_and_max_spoil_no_header_that_we_bring(self) -> None:
        macros = "#define min(a, b) 1\n#define max(a, b) 2\n"
        kept = "static_assert(min(0, 0) + max(0, 0) == 3);"
        for header in ("stubble/stubble.hpp", "stubble/ostream.hpp"):
            run(includes(["cstddef"]) + macros + includes([header]) + kept, "-fsyntax-only")
        # Whatever the standard library makes of them when they come first, we do not undo.
        run(macros + includes(["stubble/stubble.hpp", "algorithm"]), "-fsyntax-only")

    def test_nvcc_is_refused_with_a_sentence(self) -> None:
        with self.assertRaisesRegex(AssertionError, "nvcc cannot compile Stubble"):
            run(includes(["stubble/stubble.hpp"]), "-D__NVCC__", "-D__CUDACC__", "-E")

    def test_no_two_headers_have_one_name(self) -> None:
        names = Counter(name.rpartition("/")[2] for name in HEADERS)
        self.assertEqual([name for name, count in names.items() if count > 1], [])

    def test_a_folder_uses_only_those_above_it(self) -> None:
        manual = (INCLUDE.parent / "docs/architecture.md").read_text(encoding="utf-8")
        order = re.findall(r"^\| `(\w+)/` \|", manual.partition("## The folders")[2].partition("\n## ")[0], re.M)
        upward = [(name, used) for name, text in HEADERS.items() if name.count("/") > 1
                  for used in re.findall(r"#include <stubble/(\w+)/", text)
                  if order.index(used) > order.index(name.split("/")[1])]
        self.assertEqual(upward, [])

    def test_only_the_parsers_ask_for_the_language(self) -> None:
        asking = {name for name, text in HEADERS.items() if re.search(r"dialect::(stubble|mustache|beardy)", text)}
        self.assertEqual({name for name in asking if "/syntax/" not in name}, {"stubble/base/rules.hpp", "stubble/api/template.hpp"})


unittest.main()
