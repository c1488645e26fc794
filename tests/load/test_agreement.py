"""Usage: test_agreement.py COUNT SEED RUNTIME_LIBRARY COMPILER FLAGS...

Generates pages in all three languages, with partials, layouts and helpers, for the data of varied.hpp and for the same data
as JSON. Each is compiled and loaded, and both must give the same bytes, the same mistakes and the same render errors.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from random_pages import Page, pick, rng

COUNT, SEED, RUNTIME, *COMPILER = sys.argv[1:]
PER_PROGRAM = 40
rng.seed(SEED)


def comparison(data: str) -> str:
    language = pick(["stubble"] * 4 + ["mustache", "mustache", "beardy"])
    page = Page(language)
    literal = lambda text: json.dumps(text, ensure_ascii=False)
    options = [data, "varied::helpers", "stubble::escape::" + pick(["contextual_html"] * 4 + ["none", "html", "json", "xml", "yaml", "shell", "csv"]),
               *(f"stubble::{option}" for option in ("lenient", "strict", "trim_blocks", "indent_partials") if rng.random() < 0.12),
               *(f'stubble::partial<"p{number + 1}">(stubble::compile<{literal(text)}, stubble::dialect::{language}>())'
                 for number, text in enumerate(page.partials))]
    if "stubble::lenient" in options and "stubble::strict" in options:
        options.remove("stubble::strict")
    return f"varied::compare<{literal(page.text)}, stubble::dialect::{language}>({', '.join(options)});\n"


def program(from_json: bool) -> str:
    """JSON takes longer to compile, so it gets fewer pages."""
    as_json = 'std::vector<nlohmann::json> documents;\nfor (const auto& one : orders) documents.push_back(nlohmann::json::parse(STUBBLE("{{$json this}}")(one)));\n'
    return ("#include <stubble/nlohmann_json.hpp>\n" * from_json + '#include "load/generated.hpp"\nint main() {\nconst auto orders = varied::orders();\n' +
            as_json * from_json + "".join(comparison("documents" if from_json else "orders") for _ in range(PER_PROGRAM // (2 if from_json else 1))) + "}\n")


verdicts: list[str] = []
with tempfile.TemporaryDirectory() as folder:
    programs = 0
    while len(verdicts) < int(COUNT):
        programs += 1
        Path(folder, "pages.cpp").write_text(program(from_json=programs % 4 == 2), encoding="utf-8")
        subprocess.run([*COMPILER, f"-I{Path(__file__).resolve().parents[1]}", "-w", "pages.cpp", RUNTIME, "-pthread", "-o", "pages"], cwd=folder, check=True)
        output = subprocess.check_output([Path(folder, "pages")], encoding="utf-8", errors="backslashreplace")
        verdicts += [line for line in output.splitlines() if line in ("accepted", "refused") or line.startswith("DIFFERENT")]
        print(*(line for line in output.splitlines() if line not in ("accepted", "refused")), sep="\n", end="")

accepted, refused = verdicts.count("accepted"), verdicts.count("refused")
print(f"\n{accepted} pages are accepted and {refused} refused, with {len(verdicts) - accepted - refused} differences")
# To refuse everything would agree too.
sys.exit(len(verdicts) != accepted + refused or accepted < refused)
