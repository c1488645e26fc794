"""The header of each file: what an edit rebuilds, and what a running program shows of it."""

import http.client
import re
import shutil
import subprocess
import time
import unittest
import urllib.parse

from project import GENERATORS, ROOT, WITH_STUBBLE, ProjectTest

SITE = {"views/layout.html.mustache": "[{{$main}}{{/main}}]",
        "views/pages/home.html.mustache": "{{< layout}}{{$main}}home{{/main}}{{/layout}}",
        "views/pages/about.stubble": "about", "views/parts/tip.beardy": "tip", "views/unused.stubble": ""}


def source(page: str) -> str:
    return f"#include <views/pages/{page}.hpp>\nvoid {page}() {{ views::pages::{page}.render_to(stdout); }}"


class EditLoop(ProjectTest):
    def edit(self, files: dict[str, str | bytes]) -> None:
        time.sleep(0.05)
        self.write(files)

    def assert_rebuilds(self, sources: list[str], output: bytes) -> None:
        self.assertEqual(sorted(re.findall(r"Building CXX object \S*app.dir/(\w+)\.cpp", self.build())), sources)
        self.assertNotRegex(self.build(), "Building|Linking|Embedding|Configuring")
        self.assertEqual(subprocess.check_output([self.build_folder / "app"]), output)

    def test_an_edit_rebuilds_what_reaches_it(self) -> None:
        for generator in GENERATORS:
            with self.subTest(generator):
                shutil.rmtree(self.folder, ignore_errors=True)
                self.write({**SITE, "home.cpp": source("home"), "about.cpp": source("about")})
                self.write_project(WITH_STUBBLE + "add_executable(app main.cpp home.cpp about.cpp)\n"
                                   "stubble_embed(app NAMESPACE views DIRECTORY views)",
                                   "void home(), about();\nint main() { home(); about(); }")
                self.configure("-G", generator)
                self.assert_rebuilds(["about", "home", "main"], b"[home]about")
                self.edit({"views/layout.html.mustache": "({{$main}}{{/main}})"})
                self.assert_rebuilds(["home"], b"(home)about")
                self.edit({"views/new.stubble": "new", "views/parts/tip.beardy": "TIP", "views/.#new.stubble": "{{"})
                self.assert_rebuilds([], b"(home)about")
                (self.folder / "views/new.stubble").rename(self.folder / "views/parts/newer.stubble")
                self.edit({"views/pages/about.stubble": "{{~>parts/tip}}{{> 'parts/newer'}}"})
                self.assert_rebuilds(["about"], b"(home)TIPnew")
                self.assertEqual(list(self.build_folder.rglob("new.hpp")), [])

                self.edit({"views/unused.stubble": "\n{{#if a}}"})
                errors = self.build(succeeds=False)
                self.assertEqual(errors.count("error:"), 1)
                self.assertIn("views/unused.stubble, line 2,", errors)
                (self.folder / "views/unused.stubble").unlink()
                self.assert_rebuilds([], b"(home)TIPnew")

    def test_every_way_to_name_a_file(self) -> None:
        self.write({"views/pick.mustache": "{{> * .}}", "views/my-page.mustache": "{{=<% %>=}}<%> my part%><%> tree%>",
                    "views/my part.beardy": "{@leaf@}", "views/leaf.stubble": "leaf", "views/other.stubble": "other",
                    "views/tree.mustache": "{{#kids}}({{>twig}}){{/kids}}", "views/twig.mustache": "{{> tree }}",
                    "views/typo.stubble": "{{> laef}}", "views/given.stubble": "{{> from_code}}"})
        self.write_project(WITH_STUBBLE + "add_executable(app main.cpp)\nstubble_embed(app NAMESPACE views DIRECTORY views)", """
            #include <views/given.hpp>
            #include <views/my-page.hpp>
            #include <views/my_page.hpp>
            #include <views/pick.hpp>
            #include <views/typo.hpp>
            #include <views.hpp>
            #include <views/leaf.hpp>
            struct Tree { std::vector<Tree> kids; };
            constexpr auto names_a_file = stubble::partial<"from_code">(STUBBLE("{{> other}}"));
            static_assert(views::typo.check().message().ends_with("did you mean `leaf`?"));
            static_assert(views::given.with(names_a_file).check().message().ends_with("the whole folder instead"));
            int main() {
                views::my_page.render_to(stdout, Tree{{Tree{{Tree{}}}}});
                views::pick.render_to(stdout, "other");
                views::tree.with(stubble::partial<"twig">(STUBBLE("{{> leaf}}"))).render_to(stdout, Tree{{Tree{}}});
            }""")
        self.configure()
        self.assertEqual(self.output(), b"leaf(())other(leaf)")

    def test_reload_in_one_configuration(self) -> None:
        self.write(SITE)
        self.write_project(WITH_STUBBLE + "add_executable(app main.cpp)\n"
                           "stubble_embed(app NAMESPACE views DIRECTORY views RELOAD $<CONFIG:Debug>)", """
            #include <views/pages/home.hpp>
            int main() {
                for (; std::getchar() != EOF; std::fflush(stdout))
                    try { std::puts(views::pages::home().c_str()); }
                    catch (const stubble::render_error& error) { std::puts(error.what()); }
            }""")
        self.configure("-DCMAKE_BUILD_TYPE=None")
        self.build()
        program = (self.build_folder / "app").read_bytes()
        self.assertNotIn(b"reload", program)
        self.assertNotIn(str(self.folder).encode(), program)

        self.configure("-DCMAKE_BUILD_TYPE=Debug")
        self.build()
        with subprocess.Popen([self.build_folder / "app"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              encoding="utf-8", bufsize=1) as app:
            for layout, shown in [
                    ("[{{$main}}{{/main}}]".encode(), "[home]"), ("é {{$main}}{{/main}}".encode("utf-16"), "é home"),
                    (b"\n{{$main}}{{/main}}{{>x}}",
                     "stubble: partial `layout`, views/layout.html.mustache, line 2, column 22: no partial `x`"),
                    (b"{{$main}}{{/main}}{{>new}}{{$main}}{{/main}}", "home+home"),
                    (b"{{$main}}{{/main}}!", "home!")]:
                self.write({"views/layout.html.mustache": layout, "views/new.stubble": "+"})
                time.sleep(0.2)
                app.stdin.write("\n")
                self.assertEqual(app.stdout.readline().rstrip("\n").partition("; the partials are")[0], shown)

    def test_the_web_example_shows_an_edited_loop(self) -> None:
        if subprocess.run(["pkg-config", "--exists", "cpp-httplib"], check=False).returncode != 0:
            self.skipTest("needs cpp-httplib")
        shutil.copytree(ROOT, self.folder, ignore=shutil.ignore_patterns("build*", ".git"))
        server = subprocess.Popen([self.folder / "examples/run", "--dev", "web", "0"], stdout=subprocess.PIPE, text=True)
        self.addCleanup(server.communicate)
        self.addCleanup(server.kill)
        connection = http.client.HTTPConnection(urllib.parse.urlsplit(server.stdout.readline().split()[1]).netloc, timeout=10)
        self.addCleanup(connection.close)

        def fetch() -> str:
            connection.request("GET", "/")
            return connection.getresponse().read().decode()

        before = fetch()
        links = self.folder / "examples/web/views/parts/links.html.stubble"
        links.write_text(links.read_text().replace("{{#each links}}", "{{#each links if tag == 'web'}}").replace("<li>\n", "<li>{{@index}}.\n"))
        time.sleep(0.2)
        after = fetch()
        self.assertEqual((before.count("<li>"), after.count("<li>"), after.count("<li>0.")), (3, 1, 1))
        self.assertEqual(before.partition("<ul")[0], after.partition("<ul")[0])


unittest.main()
