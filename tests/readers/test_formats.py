"""Usage: test_formats.py FORMATS COMPILER   Real parsers read generated text back from each format."""

import html
import json
import random
import shutil
import subprocess
import sys
import tempfile
import tomllib
import unittest
from pathlib import Path

try:
    import yaml
except ImportError:
    print("needs PyYAML")
    sys.exit(77)

PROGRAM, COMPILER = sys.argv[1:3]
del sys.argv[1:]
WORDS = ["", "no", "No", "y", "on", "null", "~", "true", "1e3", "0x1F", "0o7", "1_000", "12:30", ".inf", "2025-03-14", "=", "<<", "a: b", "- a",
         "a #b", "---", "...", "??/", "??=", "1. a", "# a", "[a](b)", "<b>", "&amp;", "    a", "a  \nb", "http://a.test"]
PIECES = [*WORDS, *map(chr, range(1, 128)), "\n", "\r\n", " ", "é", "😀", "\x85", "\xa0", "\u2028", "\ufeff", "\ufffe", "abc", "Ada"]
RANDOM = random.Random(1)
VALUES = WORDS + PIECES + ["".join(RANDOM.choices(PIECES, k=RANDOM.randint(2, 12))) for _ in range(1500)]


def through(kind: str, values: list[str]) -> list[str]:
    return subprocess.check_output([PROGRAM, kind], input="".join(f"{value}\0" for value in values).encode()).decode().split("\0")[:-1]


def nested(value: str) -> dict:
    return dict(sorted({value: [{"a": value, "b": "x"}, {}], "none of them": []}.items(), key=lambda pair: pair[0].encode()))


class Formats(unittest.TestCase):
    def assert_read_back(self, kind: str, read, pattern: str = "{}", may_refuse: bool = False) -> None:
        pairs = [(pattern.format(value), text) for value, text in zip(VALUES, through(kind, VALUES), strict=True)
                 if not may_refuse or text != "refused"]
        self.assertGreater(len(pairs), len(VALUES) // 10)
        for (value, text), again in zip(pairs, through(f"read_{kind[:4]}", [text for _, text in pairs]), strict=True):
            self.assertEqual(read(text), {"v": value, "next": 1}, text)
            self.assertEqual(again, value, text)

    def test_yaml_1_1_and_1_2(self) -> None:
        for kind in ("yaml", "yaml_flow", "yaml_double"):
            self.assert_read_back(kind, yaml.safe_load)

    def test_yaml_scalars_without_escapes_keep_the_text_or_refuse_it(self) -> None:
        self.assert_read_back("yaml_single", yaml.safe_load, may_refuse=True)
        for kind in ("yaml_part", "yaml_block"):
            self.assert_read_back(kind, yaml.safe_load, "a{}z", may_refuse=True)

    def test_whole_values(self) -> None:
        for value, block, indented in zip(VALUES, through("yaml_value", VALUES), through("json_value", VALUES), strict=True):
            self.assertEqual(yaml.safe_load(block), {"v": nested(value), "next": 1}, block)
            self.assertEqual(indented, json.dumps(nested(value), indent=2, ensure_ascii=False))

    def test_toml(self) -> None:
        for kind in ("toml", "toml_basic", "toml_long", "toml_literal"):
            self.assert_read_back(kind, tomllib.loads, may_refuse=kind == "toml_literal")

    def test_c_string(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            source = f'#include <cstdio>\nconst char text[] = {"".join(through("c_string", VALUES))};\nint main() {{ std::fputs(text, stdout); }}'
            subprocess.run([COMPILER, "-std=c++14", "-trigraphs", "-xc++", "-", "-o", Path(folder, "text")], input=source.encode(), check=True)
            self.assertEqual(subprocess.check_output(Path(folder, "text")).decode(), "".join(f"{value}1" for value in VALUES))

    @unittest.skipUnless(shutil.which("cmark"), "needs cmark")
    def test_markdown(self) -> None:
        values = [value for value in VALUES if value]
        page = subprocess.check_output(["cmark"], input="\n".join(through("markdown", values)).encode()).decode()
        self.assertEqual(page.count("<"), 2 * len(values))
        for value, paragraph in zip(values, page.split("<p>")[1:], strict=True):
            self.assertEqual(paragraph, html.escape(value, quote=False).replace('"', "&quot;") + "</p>\n")


unittest.main()
