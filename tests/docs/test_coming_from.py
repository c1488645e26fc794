"""Usage: test_coming_from.py INJA_INCLUDE COMPILER FLAGS...   Renders both sides of the rows of docs/coming-from.md."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

INJA, *COMPILER = sys.argv[1:]
del sys.argv[1:]
PAGE = (Path(__file__).parents[2] / "docs/coming-from.md").read_text(encoding="utf-8")
DATA = re.search(r"```json\n(.*?)```", PAGE, re.S)[1]
HANDLEBARS = Path("/usr/share/nodejs/handlebars")


def rows_of(engine: str) -> list[tuple[str, ...]]:
    table = re.search(rf"^\| {engine} \| Stubble \|\n.*\n((?:\|.*\n)+)", PAGE, re.M)[1]
    return [tuple(cell.replace("\\|", "|").replace("\\n", "\n") for cell in re.fullmatch(r"\| `(.*)` \| `(.*)` \|", row).groups())
            for row in table.splitlines()]


def run_cpp(includes: str, setup: str, calls: list[str], *flags: str) -> list[str]:
    source = f"""{includes}\n#include <iostream>
        int main() {{ const auto data = nlohmann::json::parse(R"({DATA})"); {setup}
                      std::cout << nlohmann::json(std::vector<std::string>{{{", ".join(calls)}}}); }}"""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*COMPILER, *flags, "-xc++", "-", "-o", Path(folder, "rows")], input=source.encode(), check=True)
        return json.loads(subprocess.check_output(Path(folder, "rows")))


def render_with_stubble() -> dict[tuple[str, str], str]:
    texts = sorted({("STUBBLE", ours) for engine in ("Jinja", "inja", "Handlebars", "Go", "Mustache") for _, ours in rows_of(engine)} |
                   {("STUBBLE_MUSTACHE", theirs) for theirs, _ in rows_of("Mustache")})
    partials = """constexpr auto parts = stubble::bundle(stubble::partial<"row">(STUBBLE("[{{name}}]")),
                                                         stubble::partial<"base">(STUBBLE("<{{+main}}M{{/main}}>")));"""
    return dict(zip(texts, run_cpp("#include <stubble/nlohmann_json.hpp>", partials,
                                   [f"{macro}({json.dumps(text)}).with(parts)(data)" for macro, text in texts])))


class ComingFrom(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        cls.rendered = render_with_stubble()

    def compare(self, engine: str, render_all) -> None:
        rows = rows_of(engine)
        for (theirs, ours), expected in zip(rows, render_all([theirs for theirs, _ in rows]), strict=True):
            with self.subTest(theirs):
                self.assertNotEqual(expected, "")
                self.assertEqual(self.rendered["STUBBLE", ours], expected)

    def test_jinja(self) -> None:
        try:
            import jinja2
        except ImportError:
            self.skipTest("needs Jinja2")
        jinja = jinja2.Environment(loader=jinja2.DictLoader({"row": "[{{ name }}]", "base": "<{% block main %}M{% endblock %}>"}))
        self.compare("Jinja", lambda texts: [jinja.from_string(text).render(json.loads(DATA)) for text in texts])

    @unittest.skipUnless(Path(INJA, "inja/inja.hpp").exists(), "needs inja in STUBBLE_INJA_INCLUDE")
    def test_inja(self) -> None:
        setup = 'inja::Environment inja; inja.set_search_included_templates_in_files(false); inja.include_template("row", inja.parse("[{{ name }}]"));'
        self.compare("inja", lambda texts: run_cpp("#include <inja/inja.hpp>", setup, [f"inja.render({json.dumps(text)}, data)" for text in texts],
                                                   "-idirafter", INJA))

    @unittest.skipUnless(shutil.which("node") and HANDLEBARS.exists(), "needs node and Handlebars")
    def test_handlebars(self) -> None:
        script = f"""const handlebars = require("handlebars");
            handlebars.registerPartial({{row: "[{{{{name}}}}]", base: "<{{{{> main}}}}>"}});
            console.log(JSON.stringify(JSON.parse(process.argv[1]).map((text) => handlebars.compile(text)({DATA}))));"""
        self.compare("Handlebars", lambda texts: json.loads(subprocess.check_output(
            ["node", "-e", script, json.dumps(texts)], env={**os.environ, "NODE_PATH": str(HANDLEBARS.parent)})))

    @unittest.skipUnless(shutil.which("go"), "needs Go")
    def test_go(self) -> None:
        source = """package main
            import ("encoding/json"; "os"; "text/template")
            func main() {
                var data interface{}
                json.Unmarshal([]byte(os.Args[1]), &data)
                for _, text := range os.Args[2:] {
                    template.Must(template.New("").Parse(`{{ define "row" }}[{{ .name }}]{{ end }}` + text + "\\x00")).Execute(os.Stdout, data)
                }
            }"""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "rows.go").write_text(source)
            self.compare("Go", lambda texts: subprocess.check_output(["go", "run", "rows.go", DATA, *texts], cwd=folder, text=True).split("\0")[:-1])

    def test_mustache(self) -> None:
        self.compare("Mustache", lambda texts: [self.rendered["STUBBLE_MUSTACHE", text] for text in texts])


unittest.main()
