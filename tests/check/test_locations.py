"""Builds a project whose template files have mistakes, and reads the compiler's output as an editor does."""

import os
import re
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "cmake"))
from project import BOOST_INCLUDE, ROOT, WITH_STUBBLE, ProjectTest

# The pattern of VS Code's problem matcher for g++.
PROBLEM = re.compile(r"^(.*?):(\d+):(\d*):?\s+(?:fatal\s+)?(warning|error):\s+(.*)$", re.M)
COMPILERS = [os.environ.get("CXX", "c++"), *(["clang++-19"] if shutil.which("clang++-19") else [])]

FILES = {
    "views/page.html.stubble": "<h1>{{nmae}}</h1>\r\n{{#if age and name}}\r\n<p>Yo, {{aeg}}{{/if}}\r\n{{> parts/row}}",
    "views/other.html.stubble": "{{> parts/row}}",
    "views/parts/row.stubble": "{{=<< >>=}}\n\n  <<$upper name>>",
    "views/unused.mustache": "a\n {{/a}}",
    "views/plain.stubble": "\n   {{> safe}}",
    "views/safe.html.stubble": "{{name}}",
}
MAIN = """#include <views.hpp>
struct Person { std::string name; int age; };
int main() { views::page(Person{}); views::other(Person{}); views::plain(Person{}); }"""
EXPECTED = {
    ("views/page.html.stubble", 1, 5, "error"): "no member `nmae` in Person; did you mean `name`?",
    ("views/page.html.stubble", 2, 1, "error"): "write `{{#if age && name}}`",
    ("views/page.html.stubble", 3, 8, "error"): "no member `aeg`",
    ("views/parts/row.stubble", 3, 3, "error"): "did you mean `uppercase`? (in the page views/page.html.stubble)",
    ("views/unused.mustache", 2, 2, "error"): "closes no block",
    ("views/plain.stubble", 2, 4, "warning"): "has an escape of its own",
}


class Locations(ProjectTest):
    def test_one_build_shows_each_mistake_at_its_tag(self) -> None:
        self.write(FILES)
        self.write_project(WITH_STUBBLE + "add_executable(app main.cpp)\ntarget_compile_options(app PRIVATE -Werror)\n"
                           "stubble_embed(app NAMESPACE views DIRECTORY views)", MAIN)
        for compiler in COMPILERS:
            with self.subTest(compiler):
                shutil.rmtree(self.build_folder, ignore_errors=True)
                self.configure("-G", "Unix Makefiles", f"-DCMAKE_CXX_COMPILER={compiler}")
                output = subprocess.run(["cmake", "--build", self.build_folder, "--", "-k"], stderr=subprocess.PIPE,
                                        stdout=subprocess.DEVNULL, text=True, errors="replace", check=False).stderr
                problems = [((Path(file).relative_to(self.folder).as_posix(), int(line), int(column), kind),
                             re.sub(r'"\}, [^{}]*\{"', "", message))  # clang prints a sentence in pieces
                            for file, line, column, kind, message in PROBLEM.findall(output)]
                self.assertEqual(sorted(place for place, _ in problems), sorted(EXPECTED), output)
                for place, message in problems:
                    self.assertIn(EXPECTED[place], message)
                self.assertLess(len(output.splitlines()), 20 * len(EXPECTED), output)
                if "clang" not in compiler:
                    self.assertRegex(output, r"<p>Yo, \{\{aeg\}\}.*\n +\|        \^")

    def test_a_warning_shows_from_an_installed_header(self) -> None:
        self.write({"main.cpp": '#include <stubble/stubble.hpp>\nauto text = STUBBLE("{{> p}}").with(stubble::partial<"p">('
                                'STUBBLE("").with(stubble::escape::html)))();'})
        for compiler in COMPILERS:
            output = self.run_command(compiler, "-std=c++20", "-fsyntax-only", "-Wpedantic", "-Werror", "-isystem", ROOT / "include",
                                      "-idirafter", BOOST_INCLUDE, self.folder / "main.cpp")
            self.assertEqual(output.count("warning: "), 1, output)
            self.assertIn("`{{> p}}`", re.sub(r'"\}, [^{}]*\{"', "", output))


unittest.main()
