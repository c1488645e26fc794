"""stubble_embed, on files as people save them."""

import shutil
import subprocess
import time
import unittest

from project import ROOT, ProjectTest

TEXT = "añ €😀\r\n{{! note }}x\n"


class Embed(ProjectTest):
    def start(self, files: dict[str, str | bytes], statements: str = "", how: str = "DIRECTORY views") -> None:
        self.write({f"views/{name}": content for name, content in files.items()})
        self.write_project(
            f'add_subdirectory("{ROOT}" stubble)\nadd_executable(app main.cpp)\n'
            f"target_compile_options(app PRIVATE -Wall -Wextra -Wpedantic -Werror)\n"
            f"stubble_embed(app NAMESPACE views {how})",
            '#include <views.hpp>\nvoid show(const auto& page) { page.render_to(stdout, "<\'"); }\n'
            f"int main() {{ using namespace views; {statements} }}")

    def test_bytes_are_kept(self) -> None:
        files = {"odd": b'a\r\n"b" \\n \\ ;c; ${x} @x@ )" ]==] ??/ \x00 \xc3\xa9 x7b\x7f', "empty": b"",
                 "large": b"".join(b"line %06d of a large file \xc3\xa9\n" % n for n in range(7000))}
        self.start({f"{name}.mustache": content for name, content in files.items()}, "show(odd); show(empty); show(large);")
        self.configure()
        self.assertEqual(self.output(), b"".join(files.values()))

    def test_marks_and_utf16(self) -> None:
        marked = "\ufeff" + TEXT
        self.start({"a.stubble": marked.encode(), "b.stubble": marked.encode("utf-16-le"),
                    "c.stubble": marked.encode("utf-16-be"), "all.stubble": "\ufeff{{> a}}{{> b}}{{> c}}"}, "show(all);")
        self.configure()
        self.assertEqual(self.output().decode(), "añ €😀\r\nx\n" * 3)

    def test_other_encodings_are_refused(self) -> None:
        self.start({"a.stubble": ""})
        self.configure()
        for content, message in [
                ("é\nb\ncafé".encode()[:-2] + b"\xe9", "line 3: the byte 0xE9 is not valid UTF-8"),
                (b"\xed\xa0\x80", "line 1: the byte 0xED"), (b"\n\xc0\xaf", "line 2: the byte 0xC0"),
                (TEXT.encode("utf-16-le"), "line 1: this looks like UTF-16"),
                ("plain text".encode("utf-16-be"), "line 1: this looks like UTF-16"),
                (TEXT.encode("utf-32"), "line 1: the byte-order mark says UTF-32"),
                (b"\xff\xfe\n\x00\x00\xd8a\x00", "line 2: the UTF-16 has half of a surrogate pair"),
                (b"\xff\xfea\x00b", "line 1: the UTF-16 ends in the middle")]:
            self.write({"views/a.stubble": content})
            self.assertIn(f"views/a.stubble, {message}", self.build(succeeds=False))

    def test_names_languages_and_escapes(self) -> None:
        self.start({"404.html.stubble": "<a href='?{{this}}'>", "my-page.mustache": "{{.}}", "new.beardy": "{{ * }}",
                    "my dir/class/a.txt.mustache": "{{.}}", "b.json.stubble": "{{this}}", "c.sh.beardy": "{{ * }}",
                    "d.stubble": "{{$f}}{{> 'my dir/class/a'}}{{> e}}", "e.beardy": "old", "notes.txt": "{{",
                    "pick.mustache": "{{>*.}}", "unfit.stubble": "{{name}}", ".#e.beardy": "{{"},
                   "show(_404); show(my_page); show(new_); show(my_dir::class_::a); show(b); show(c); "
                   'show(d.with(stubble::helper<"f">([] { return 1; }), stubble::partial<"e">(STUBBLE("new")))); '
                   'pick.render_to(stdout, "e"); '
                   'try { pick("unfit"); } catch (const stubble::render_error&) { std::printf("!"); }')
        self.configure()
        self.assertEqual(self.output(), rb"<a href='?%3C%27'>&lt;&#39;<'<'\u003c\u0027'<'\'''1<'newold!")

    def test_extensions_in_any_letter_case(self) -> None:
        self.start({"A.HTML.STUBBLE": "{{this}}", "b.txt.Mustache": "{{.}}", "c.Url.BEARDY": "{{ * }}"},
                   "show(A); show(b); show(c);")
        self.configure()
        self.assertEqual(self.output(), b"&lt;&#39;<'%3C%27")

    def test_newer_extensions_pick_an_escape_only_when_asked(self) -> None:
        files = {"a.yaml.stubble": "{{this}}", "b.md.stubble": "{{this}}", "c.toml.stubble": "{{% escape toml}}{{this}}"}
        for argument, expected in [("", b"<'<'\"<'\""), ("ALL_ESCAPES", b"\"<'\"\\<\\'\"<'\"")]:
            self.start(files, "show(a); show(b); show(c);", f"DIRECTORY views {argument}")
            self.configure()
            self.assertEqual(self.output(), expected)

    def test_listed_files_are_named_from_their_common_folder(self) -> None:
        self.start({"parts/b.stubble": "b", "a.stubble": "a{{> parts/b}}", "c.stubble": "{{"},
                   "show(a); show(parts::b);", "FILES views/parts/b.stubble views/a.stubble")
        self.configure()
        self.assertEqual(self.output(), b"abb")

    def test_files_that_clash_get_long_names(self) -> None:
        names = ["mail.html.stubble", "mail.txt.stubble", "a-b.stubble", "a_b.beardy", "c.html.stubble", "c/d.stubble",
                 "e.html.stubble", "e.txt.stubble", "e_html.stubble", "kept.html.stubble", "kept.html.bak.stubble",
                 "kept.html.stubble~", "#kept.html.stubble#"]
        self.start({**{name: f"{name} " for name in names}, "all.mustache": "{{> mail.txt}}{{> a-b}}{{> c}}{{> kept}}",
                    "which.stubble": "{{> mail}}"},
                   "show(mail_html); show(mail_txt); show(a_b_stubble); show(a_b_beardy); show(c_html); show(c::d); "
                   "show(e_html_stubble); show(e_txt); show(e_html); show(kept); show(all); "
                   "static_assert(which.check().message().ends_with(\"as in `mail.html`\"));")
        self.configure()
        self.assertEqual(self.output().decode().split(), [*names[:10], names[1], names[2], names[4], names[9]])

    def test_collisions_name_both_files(self) -> None:
        self.start({"a-b.stubble": "", "a_b.stubble": ""})
        self.assertIn("views/a-b.stubble and views/a_b.stubble both need", self.configure(succeeds=False))

    def test_changes_rebuild_and_errors_name_the_file(self) -> None:
        self.start({"page.mustache": "1{{>extra}}"}, "show(page.with(stubble::lenient));")
        self.configure()
        self.assertEqual(self.output(), b"1")
        self.assertNotIn("main.cpp", self.build())
        for name, content, expected in [("extra.stubble", "2", b"12"), ("extra.stubble", "3", b"13"), ("extra.stubble", None, b"1")]:
            time.sleep(0.05)
            if content is None:
                (self.folder / "views" / name).unlink()
            else:
                self.write({f"views/{name}": content})
            self.assertEqual(self.output(), expected)
        self.write({"views/page.mustache": "\n {{/a}}"})
        self.assertIn("views/page.mustache, line 2,", self.build(succeeds=False))
        self.write({"views/page.mustache": "{{>extra}}", "views/extra.stubble": "\n\n{{#each this}}{{/each}}"})
        self.assertIn("views/extra.stubble, line 3,", self.build(succeeds=False).replace('"}, fixed_string', ""))

    def test_two_libraries_share_a_namespace(self) -> None:
        for name in "ab":
            self.write({f"{name}/page.stubble": f"{name}{{{{> part}}}}", f"{name}/part.stubble": name.upper(),
                        f"{name}.cpp": f"#include <views.hpp>\nvoid {name}() {{ views::page.render_to(stdout); }}"})
        self.write_project(
            f'add_subdirectory("{ROOT}" stubble)\nadd_executable(app main.cpp)\nforeach(name a b)\n'
            "add_library(${name} ${name}.cpp)\nstubble_embed(${name} NAMESPACE views DIRECTORY ${name})\n"
            "target_link_libraries(app ${name})\nendforeach()", "void a(), b();\nint main() { a(); b(); }")
        for shared in ("OFF", "ON"):
            self.configure(f"-DBUILD_SHARED_LIBS={shared}")
            self.assertEqual(self.output(), b"aAbB")

    @unittest.skipUnless(shutil.which("aarch64-linux-gnu-g++") and shutil.which("qemu-aarch64"),
                         "needs a cross-compiler and qemu")
    def test_cross_compiling(self) -> None:
        self.start({"page.mustache": "{{.}}"}, "show(page);")
        self.configure("-DCMAKE_SYSTEM_NAME=Linux", "-DCMAKE_SYSTEM_PROCESSOR=aarch64",
                       "-DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++", "-DCMAKE_EXE_LINKER_FLAGS=-static")
        self.build()
        self.assertEqual(subprocess.check_output(["qemu-aarch64", self.build_folder / "app"]), b"&lt;&#39;")


unittest.main()
