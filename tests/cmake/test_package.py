"""Builds a consumer outside the checkout in each way that Stubble can be had."""

import json
import os
import shlex
import shutil
import subprocess
import unittest

from project import BOOST, BOOST_INCLUDE, ROOT, ProjectTest

USE = """add_executable(app main.cpp)
target_link_libraries(app PRIVATE stubble::stubble)
stubble_embed(app NAMESPACE views DIRECTORY views)"""
# Its source includes nothing, so it compiles only if both headers were precompiled for it.
PRECOMPILED = """add_executable(quick EXCLUDE_FROM_ALL quick.cpp)
set_target_properties(quick PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_precompile_headers(quick PRIVATE own.hpp)
target_link_libraries(quick PRIVATE stubble::precompiled)"""
MAIN =  '#include <views.hpp>\nint main() { views::page.render_to(stdout, "<"); }'


class Package(ProjectTest):
    def install(self) -> str:
        """Installs without GoogleTest, then moves the result."""
        self.run_command("cmake", "-S", ROOT, "-B", self.folder / "b", "-DBUILD_TESTING=OFF",
                         "-DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON", *BOOST)
        self.run_command("cmake", "--install", self.folder / "b", "--prefix", self.folder / "first")
        return str((self.folder / "first").rename(self.folder / "moved"))

    def consume(self, commands: str, *options: str) -> None:
        self.write_project(f"{commands}\n{USE}\n{PRECOMPILED}", MAIN)
        self.write({"views/page.mustache": "[{{.}}]", "own.hpp": "struct Own { int n = 7; };",
                    "quick.cpp": 'int main() { STUBBLE("{{n}}").render_to(stdout, Own{}); }'})
        self.configure("-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options)
        self.assertEqual(self.output(), b"[&lt;]")
        commands = json.loads((self.build_folder / "compile_commands.json").read_text())
        (only,) = [entry for entry in commands if "/stubble_embed/" not in entry["file"]]
        self.assertNotIn(" -W", only["command"])
        self.assertEqual(list(self.build_folder.rglob("CTestTestfile.cmake")), [])
        self.build("--target", "quick")
        self.assertEqual(subprocess.check_output([self.build_folder / "quick"]), b"7")

    def test_find_package(self) -> None:
        self.consume("find_package(stubble 0.1 CONFIG REQUIRED)", f"-DCMAKE_PREFIX_PATH={self.install()}")

    def test_libraries_that_need_the_runtime_can_be_exported(self) -> None:
        self.write_project("""find_package(stubble CONFIG REQUIRED)
            foreach(type IN ITEMS STATIC SHARED OBJECT INTERFACE)
                add_library(lib${type} ${type} main.cpp)
                stubble_embed(lib${type} NAMESPACE views DIRECTORY views RELOAD $<CONFIG:Debug>)
                stubble_embed(lib${type} NAMESPACE mails DIRECTORY views THEMES)
                install(TARGETS lib${type} EXPORT all OBJECTS DESTINATION lib)
            endforeach()
            add_executable(whole $<TARGET_OBJECTS:libOBJECT>)
            add_library(loader main.cpp)
            target_link_libraries(loader PRIVATE stubble::runtime)
            install(TARGETS loader EXPORT all)
            install(EXPORT all DESTINATION lib)""", MAIN)
        self.write({"views/page.mustache": ""})
        self.configure(f"-DCMAKE_PREFIX_PATH={self.install()}", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", "-G", "Unix Makefiles")
        commands = json.loads((self.build_folder / "compile_commands.json").read_text())
        self.assertEqual(sum(entry["file"].endswith("load/parts/tags.cpp") for entry in commands), 2)
        self.assertIn("libstubble_runtime.a", (self.build_folder / "CMakeFiles/whole.dir/link.txt").read_text())

    def test_add_subdirectory(self) -> None:
        self.consume(f'add_subdirectory("{ROOT}" stubble)', "-DBUILD_TESTING=ON")

    @unittest.skipUnless(shutil.which("git"), "needs git")
    def test_fetch_content(self) -> None:
        origin = self.folder.parent / "origin"
        shutil.copytree(ROOT, origin, ignore=shutil.ignore_patterns("build*", ".git"))
        for command in (["init"], ["add", "."], ["commit", "-m", "Copy"], ["tag", "copy"]):
            self.run_command("git", "-C", origin, "-c", "user.name=test", "-c", "user.email=test@localhost", *command)
        self.consume(f"include(FetchContent)\nFetchContent_Declare(stubble GIT_REPOSITORY {origin.as_uri()} "
                     "GIT_TAG copy)\nFetchContent_MakeAvailable(stubble)")

    @unittest.skipUnless(shutil.which("pkg-config"), "needs pkg-config")
    def test_pkg_config(self) -> None:
        flags = subprocess.check_output(["pkg-config", "--cflags", "stubble >= 0.1"], text=True,
                                        env={**os.environ, "PKG_CONFIG_PATH": f"{self.install()}/share/pkgconfig"})
        self.write({"main.cpp": '#include <stubble/stubble.hpp>\nstatic_assert(stubble::check_syntax("").ok());'})
        self.run_command(os.environ.get("CXX", "c++"), "-std=c++20", "-fsyntax-only", f"-I{BOOST_INCLUDE}",
                         *shlex.split(flags), self.folder / "main.cpp")

    def test_a_missing_or_old_boost_gets_one_sentence(self) -> None:
        self.write({"old/boost/version.hpp": '#define BOOST_VERSION 107400\n#define BOOST_LIB_VERSION "1_74"\n',
                    "old/boost/config.hpp": ""})
        prefix = f"-DCMAKE_PREFIX_PATH={self.install()}"
        for commands in ("find_package(stubble CONFIG REQUIRED)", f'add_subdirectory("{ROOT}" stubble)'):
            for option in (f"-DBoost_INCLUDE_DIR={self.folder}/old", "-DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON"):
                shutil.rmtree(self.build_folder, ignore_errors=True)
                self.write_project(commands, "")
                output = self.configure(prefix, option, succeeds=False)
                self.assertIn("Stubble needs the headers of Boost 1.81 or later: install them", output)
                self.assertEqual(output.count("CMake Error"), 1)


unittest.main()
