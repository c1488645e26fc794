#!/usr/bin/env python3
"""Usage: find_leaks.py COMPILER_FLAG...   Checks that no public type brings a function of ours into a user's call.

Each namespace of ours gets a function `leak`, which argument-dependent lookup must not find for any type in
tests/platform/public_types.cpp. The two namespaces that hold those types must have no functions at all.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCE = ROOT / "tests/platform/public_types.cpp"
WITHOUT_FUNCTIONS = {"sealed", "files"}
FLAGS = ["-std=c++20", f"-I{ROOT}/include", *sys.argv[1:]]
QUERY = ("match functionDecl(unless(cxxMethodDecl()), unless(isImplicit()), unless(matchesName(\"operator\")), "
         'hasAncestor(namespaceDecl(hasName("::stubble::detail::sealed"))))')

# The inline namespaces need none of their own, since each is searched together with `detail`.
names = {name for header in (ROOT / "include").rglob("*.hpp")
         for name in re.findall(r"^namespace (?:stubble::)?detail::(?!inline)(\w+)", header.read_text(encoding="utf-8"), re.M)}
spaces = ["stubble::detail", *(f"stubble::detail::{name}" for name in sorted(names - WITHOUT_FUNCTIONS))]

with tempfile.NamedTemporaryFile("w", suffix=".hpp") as leaks:
    leaks.writelines(f"namespace {space} {{ template <class T> void leak(const T&); }}\n" for space in spaces)
    leaks.flush()
    FLAGS += ["-include", leaks.name]
    subprocess.run(["g++", *FLAGS, "-fsyntax-only", SOURCE], check=True)
    run = subprocess.run(["clang-query-19", f"-c={QUERY}", SOURCE, "--", *FLAGS], capture_output=True, text=True, check=True)
if "error:" in run.stderr or run.stdout.strip() != "0 matches.":
    sys.exit(f"a type leaks for clang, or `sealed` has a function:\n{run.stderr[:4000]}{run.stdout[:4000]}")
