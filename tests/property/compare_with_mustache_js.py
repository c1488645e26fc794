"""Usage: compare_with_mustache_js.py FOLDER COMPILER FLAGS...

Renders seeded random templates with Stubble and with the npm package `mustache`, which it installs
in FOLDER. The templates avoid the differences that docs/mustache.md lists."""

import json
import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tools"))
from cpp_data import Data, literal, mustache

COUNT = 300
BATCHES = 6
DATA = {"text": "a<b & 'c'", "blank": "", "zero": 0, "real": 1.5, "yes": True, "no": False,
        "nothing": None, "numbers": [1, 2], "none": [], "user": {"name": "Ann", "text": "inner"},
        "rows": [{"name": "x", "on": True}, {"name": "y\nz", "on": False}]}
VALUES = ["text", "blank", "zero", "real", "yes", "nothing", "name", "on", "user.name", "missing"]
SECTIONS = VALUES + ["no", "numbers", "none", "user", "rows", "rows"]
TEXTS = ["a", " ", "  ", "\t", "\n", "\n", "\r\n", "b\n", "<p>", "} "]
PARTIALS = {"line": "[{{name}}]\n", "lines": "1\n{{#yes}}\n2 {{text}}\n{{/yes}}\n"}
NODE = """
const mustache = require("mustache");
const names = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"};
mustache.escape = text => String(text).replace(/[&<>"']/g, c => names[c]);
const [templates, data, partials] = JSON.parse(require("fs").readFileSync(0, "utf8"));
console.log(JSON.stringify(templates.map(text => mustache.render(text, data, partials))));
"""


def make_template(rng: random.Random, depth: int = 0) -> str:
    text = ""
    for _ in range(rng.randint(1, 6)):
        kind = rng.random()
        if kind < 0.5:
            text += rng.choice(TEXTS)
        elif kind < 0.7:
            text += rng.choice(["{{%s}}", "{{{%s}}}", "{{& %s }}"]) % rng.choice(VALUES)
        elif kind < 0.76:
            text += rng.choice(["{{! note }}", "{{=<% %>=}}<%text%><%={{ }}=%>",
                                "{{#numbers}}{{.}}{{/numbers}}"])
        elif kind < 0.82:
            text += "\n%s{{> %s}}\n" % (rng.choice(["", "  "]), rng.choice(list(PARTIALS)))
        elif depth < 3:
            name = rng.choice(SECTIONS)
            text += "{{%s%s}}%s{{/%s}}" % (rng.choice("##^"), name, make_template(rng, depth + 1), name)
    return text


def mark_crowded_lines(text: str) -> str:
    """mustache.js drops a line of several tags that print nothing; the specification does not."""
    return re.sub(r"^(?=(?:[ \t]*\{\{[#^/!][^}]*\}\}){2,}[ \t\r]*$)", "|", text, flags=re.M)


def run_batch(folder: Path, compiler: list[str], number: int, cases: list[tuple[str, str]]) -> bool:
    data = Data("Data")
    _, expression = data.value(DATA)
    options = "stubble::lenient, stubble::empty_is_false"
    checks = "".join(f"check({mustache(text, PARTIALS, options)}(data), {literal(expected)}, {literal(text)});\n"
                     for text, expected in cases)
    source = folder / f"batch{number}.cpp"
    source.write_text(f"""#include <stubble/stubble.hpp>
#include <iostream>
{data.declarations}
int failures = 0;
void check(const std::string& got, const char* expected, const char* text) {{
    if (got != expected && ++failures)
        std::cout << "template:\\n" << text << "\\nStubble:\\n" << got << "\\nmustache.js:\\n" << expected << '\\n';
}}
int main() {{
const auto data = {expression};
{checks}return failures != 0;
}}
""")
    subprocess.run([*compiler, source, "-o", source.with_suffix("")], check=True)
    return subprocess.run([source.with_suffix("")], check=False).returncode == 0


def main() -> int:
    folder = Path(sys.argv[1]).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["npm", "install", "--silent", "--prefix", folder, "mustache@4.2.0"], check=True)
    rng = random.Random(1)
    templates = [mark_crowded_lines(make_template(rng) + make_template(rng)) for _ in range(COUNT)]
    expected = json.loads(subprocess.check_output(
        ["node", "-e", NODE], input=json.dumps([templates, DATA, PARTIALS]), cwd=folder, text=True))
    cases = list(zip(templates, expected))
    with ThreadPoolExecutor(2) as pool:
        agreed = all(list(pool.map(lambda n: run_batch(folder, sys.argv[2:], n, cases[n::BATCHES]),
                                   range(BATCHES))))
    print(f"{COUNT} templates:", "all agree" if agreed else "some differ")
    return 0 if agreed else 1


sys.exit(main())
