"""Usage: test_examples.py FOLDER   Runs the examples that were built there."""

import subprocess
import sys
import unittest
from pathlib import Path

BUILT = Path(sys.argv.pop(1))

EXPECTED = {
    "receipt": """\
             CAFÉ ÅSA             \n\
       14 March 2025, 09:26       \n\
----------------------------------
Flat white                    7.60
  2 at 3.80
Crème brûlée                  6.50
Espresso machine with t…  1,249.00
----------------------------------
TOTAL                     1,263.10

Thank you, Ada!
""",
    "helpers": "************9010 has a limit of 1350.00 euros\n",
    "block_helpers": "400 m final\n===========\nAda: 54 s\nCy: 58 s\n",
    "compile_time": "Widget 1.4.2 (debug)\n",
    "fixed_buffer": "hall: 21.5 C\nboiler room, nor (cut short: needs 27 bytes)\n",
    "layout": """\
<title>Tabs &amp; spaces</title>
<main>
  <article>
    <p>Tabs.</p>
    <article>
      <p>Spaces &gt; tabs.</p>
    </article>
  </article>
</main>
""",
}


def output_of(name: str) -> str:
    return subprocess.check_output([BUILT / f"example_{name}"], encoding="utf-8")


class Examples(unittest.TestCase):
    def test_outputs(self) -> None:
        for name, expected in EXPECTED.items():
            with self.subTest(name):
                self.assertEqual(output_of(name), expected)

    def test_generator(self) -> None:
        code = output_of("generator")
        self.assertIn("namespace shop {\n\nenum class Size { small, large };\n", code)
        self.assertIn('    switch (value) {\n    case Payment::cash: return "Cash";\n', code)
        self.assertTrue(code.endswith("    return {};\n}\n\n} // namespace shop\n"))


unittest.main()
