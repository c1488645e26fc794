#!/usr/bin/env python3
"""Usage: check_agrees.py COMPILER FLAGS...

Asks `check` and `renderable` about each case of mistakes.cpp that `render` refuses for its data.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

# Only by compiling a generic function's body can these be found.
EXCEPTIONS = {"unknown_member_in_opaque_body"}

text = Path(__file__).with_name("mistakes.cpp").read_text()
source = text[:text.index("#if defined(CASE_")] + """#include <cstdio>
#include <istream>
// A schema refers to the functions of every member, even of one that no template reads.
std::istream_iterator<int> Feed::begin() { return {}; }
std::istream_iterator<int> Feed::end() { return {}; }
int main() {
"""
cases = re.findall(r"defined\(CASE_(\w+)\)\n// (.*)\n(constexpr auto page = .*)", text[text.index("#elif defined(CASE_unknown_member)"):])
for name, message, page in cases:
    if name not in EXCEPTIONS:
        source += f"""{{ {page}
static_assert(!stubble::renderable<decltype(page), Person>);
if (page.check<Person>().message().find({json.dumps(message)}) == std::string_view::npos) std::puts("{name}");
#ifdef STUBBLE_TEST_LOADED
if (test::mistakes_when_loaded<Person>(page) != test::mistakes_when_compiled<Person>(page)) std::puts("{name}, once loaded");
#endif
}}\n"""

with tempfile.TemporaryDirectory() as folder:
    Path(folder, "cases.cpp").write_text(source + "}\n")
    runtime = filter(None, os.environ.get("STUBBLE_RUNTIME", "").split("|"))
    subprocess.run([*sys.argv[1:], "cases.cpp", *runtime, "-o", "cases"], cwd=folder, check=True)
    wrong = subprocess.check_output([Path(folder, "cases")], text=True)
sys.exit(f"check gives another message for:\n{wrong}" if wrong or len(cases) < 20 else None)
