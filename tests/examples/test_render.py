"""Usage: test_render.py PROGRAM   Runs the example that previews a template."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = sys.argv.pop(1)
DATA = {"d.json": '{"name": "A&B", "sizes": [1, 2]}', "d.yaml": "name: A&B\nsizes: [1, 2]\n", "d.toml": 'name = "A&B"\nsizes = [1, 2]\n'}


def run(files: dict[str, str], *arguments: object) -> tuple[int, str, str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {**DATA, **files}.items():
            Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
            Path(folder, name).write_text(text, encoding="utf-8")
        done = subprocess.run([PROGRAM, *arguments], cwd=folder, capture_output=True, text=True, check=False)
    return done.returncode, done.stdout, done.stderr


class Render(unittest.TestCase):
    def test_renders_the_sample(self) -> None:
        sample = Path(__file__).resolve().parents[2] / "examples/render"
        self.assertIn("<h1>Tea &amp; cake</h1>", run({}, sample / "page.html.stubble", sample / "data.yaml")[1])

    def test_reads_three_formats(self) -> None:
        for data in DATA:
            files = {"p.html.stubble": "{{name}}{{> parts/sizes}}", "parts/sizes.mustache": "{{#sizes}} {{.}}{{/sizes}}"}
            self.assertEqual(run(files, "p.html.stubble", data), (0, "A&amp;B 1 2", ""))

    def test_takes_partials_from_a_folder_above(self) -> None:
        self.assertEqual(run({"v/a/p.stubble": "{{> q}}", "v/q.stubble": "q"}, "v/a/p.stubble", "d.json", "v/"), (0, "q", ""))

    def test_shows_mistakes_as_a_compiler_does(self) -> None:
        status, output, errors = run({"v/p.stubble": "\n{{$uper name}}{{> q}}", "v/q.stubble": "{{#if}}{{/if}}"}, "v/p.stubble", "d.json")
        self.assertEqual((status, output), (1, ""))
        self.assertRegex(errors, r"\Av/p.stubble:2:4: error: no helper `uper`.*\nv/q.stubble:1:\d+: error: .*\n\Z")

    def test_says_what_is_wrong_with_the_rest(self) -> None:
        files = {"p.stubble": "{{$mod 1 (sub sizes.0 1)}}", "b.yaml": "a: [\n", "b.toml": "\na", "b.json": "{", "b.ini": ""}
        for page, data, message in [("p", "b.yaml", "b.yaml:2:1: error: "), ("p", "b.toml", "b.toml:2:"), ("p", "b.json", "b.json: error: "),
                                    ("p", "b.ini", "b.ini: error: the name"), ("p", "no.json", "no.json: error: the file"),
                                    ("no", "d.json", "no.stubble:1:1: error: the folder has no"), ("p", "d.json", "p.stubble: error: stubble: division")]:
            status, output, error = run(files, f"{page}.stubble", data)
            self.assertEqual((status, output, error[:len(message)]), (1, "", message))


unittest.main()
