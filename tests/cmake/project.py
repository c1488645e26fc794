"""A user's CMake project in a temporary folder, for the tests of the CMake files."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WITH_STUBBLE = f'add_subdirectory("{ROOT}" stubble)\n'
GENERATORS = ["Unix Makefiles", *(["Ninja"] if shutil.which("ninja") else [])]
BOOST_INCLUDE = os.environ.get("STUBBLE_BOOST_INCLUDE", "/usr/include")
BOOST = [f"-DBoost_INCLUDE_DIR={BOOST_INCLUDE}", "-DBoost_NO_BOOST_CMAKE=ON"]


class ProjectTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name) / "with space"
        self.build_folder = self.folder / "build"

    def write(self, files: dict[str, str | bytes]) -> None:
        for name, content in files.items():
            path = self.folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)

    def write_project(self, commands: str, main: str) -> None:
        self.write({"CMakeLists.txt": f"cmake_minimum_required(VERSION 3.21)\nproject(app CXX)\n{commands}\n",
                    "main.cpp": main})

    def run_command(self, *command: object, succeeds: bool = True) -> str:
        """Its output, on one line because CMake wraps its messages."""
        run = subprocess.run(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             text=True, errors="replace", check=False)
        self.assertEqual(run.returncode == 0, succeeds, run.stdout[-4000:])
        return " ".join(run.stdout.split())

    def configure(self, *options: str, succeeds: bool = True) -> str:
        return self.run_command("cmake", "-S", self.folder, "-B", self.build_folder, *BOOST, *options,
                                succeeds=succeeds)

    def build(self, *options: str, succeeds: bool = True) -> str:
        return self.run_command("cmake", "--build", self.build_folder, *options, succeeds=succeeds)

    def output(self) -> bytes:
        self.build()
        return subprocess.check_output([self.build_folder / "app"])
