"""Follows docs/tutorial.md as its reader would.

A block after a line such as `main.cpp`: is written to that file. A `text` block is what the program then prints, or
the sentence that stops its build.
"""

import re
import subprocess
import sys
import time
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "cmake"))
from project import ROOT, ProjectTest

BLOCK = re.compile(r"(.*?)(?:^`([\w/.]+)`:\n\n)?```(\w+)\n(.*?)```", re.S | re.M)


class Tutorial(ProjectTest):
    def start(self) -> subprocess.Popen:
        self.build("--parallel", "2")
        program = subprocess.Popen(self.build_folder / "shop", stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        self.addCleanup(program.communicate)
        return program

    def test_each_step(self) -> None:
        steps = BLOCK.findall((ROOT / "docs/tutorial.md").read_text(encoding="utf-8"))
        self.assertEqual([name for _, name, kind, _ in steps if kind != "text"].count(""), 0)
        self.folder.mkdir()
        (self.folder / "stubble").symlink_to(ROOT)
        program = None
        for prose, name, _, content in steps:
            if name:
                time.sleep(0.05)
                self.write({name: content})
            elif "press Enter" in prose:
                time.sleep(0.2)
                self.assertEqual(program.communicate("\n")[0], content)
            elif "The build stops" in prose:
                output = self.build(succeeds=False)
                self.assertIn(re.search(r"`(\S+:\d+:\d+)`", prose)[1] + ": error:", output)
                self.assertIn(content.strip(), re.sub(r'"\}, [^{}]*\{"', "", output))
            else:
                self.configure(*re.findall(r"-DCMAKE_BUILD_TYPE=\w+", prose))
                program = self.start()
                self.assertEqual(program.stdout.readline() if "leave it running" in prose else program.communicate()[0], content)


unittest.main()
