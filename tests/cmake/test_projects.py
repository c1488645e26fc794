"""stubble_embed, in projects that are laid out in other ways than ours."""

import shutil
import subprocess
import unittest

from project import BOOST, GENERATORS, ROOT, WITH_STUBBLE, ProjectTest

APP = WITH_STUBBLE + "add_executable(app main.cpp)\n"


class Projects(ProjectTest):
    def test_several_calls_and_odd_paths_in_each_configuration(self) -> None:
        self.write({"views [1]/a]b.stubble": "{{$shout 'a'}}{{> admin/c[d}}", "views [1]/admin/c[d.stubble": "c",
                    "views [1]/home.stubble": "", "own/views/home.hpp": "#define OWN_HEADER_WINS",
                    "sub/CMakeLists.txt": 'stubble_embed(app::alias NAMESPACE views::admin DIRECTORY "../views [1]/admin")',
                    "options.hpp": "#pragma once\nnamespace site { inline const auto options = stubble::bundle(stubble::helper<\"shout\">("
                                   '[mark = std::string("!")](std::string text) { return text + mark; })); }'})
        self.write_project(APP + "add_executable(app::alias ALIAS app)\nadd_subdirectory(sub)\n"
                           'stubble_embed(app NAMESPACE views DIRECTORY "views [1]" HEADER options.hpp WITH site::options stubble::escape::url)\n'
                           "target_include_directories(app PRIVATE own)",
                           "#include <views/a_b.hpp>\n#include <views/admin.hpp>\n#include <views/home.hpp>\nOWN_HEADER_WINS\n"
                           "int main() { views::a_b.render_to(stdout); views::admin::c_d.render_to(stdout); }")
        is_multi_config = "Ninja" in GENERATORS
        self.configure(*(["-G", "Ninja Multi-Config"] if is_multi_config else []))
        for configuration in ["Debug", "Release"] if is_multi_config else [""]:
            options = ["--config", configuration] if configuration else []
            self.build(*options)
            self.assertNotRegex(self.build(*options), "Building|Linking|Embedding")
            self.assertEqual(subprocess.check_output([self.build_folder / configuration / "app"]), b"a%21cc")

    def test_names_that_are_macros(self) -> None:
        names = ["EINVAL", "assert", "st_mtime", "DEBUG/DEBUG", "defined", "main", "std/stubble"]
        self.write({f"views/{name}.stubble": f"{name} " for name in names})
        self.write_project(APP + "stubble_embed(app NAMESPACE views DIRECTORY views)\n"
                           "target_compile_options(app PRIVATE -DDEBUG -Wall -Wextra -Wpedantic -Werror)", """
            #include <cassert>
            #include <cerrno>
            #include <sys/stat.h>
            #define max(a, b) 2
            #include <views.hpp>
            static_assert(EINVAL != 0 && DEBUG == 1 && max(0, 0) == 2);
            void show(const auto&... pages) { (pages.render_to(stdout), ...); }
            int main() {
                show(views::EINVAL_, views::assert, views::st_mtime_, views::DEBUG_::DEBUG_, views::defined, views::main,
                     views::std::stubble);
            }""")
        self.configure()
        self.assertEqual(self.output().decode().split(), names)

    def test_mistakes_are_told(self) -> None:
        self.write({"views/a.stubble": "", "odd/a;b.stubble": "", "x;y/a.stubble": ""})
        for arguments, message in [
                ("views DIRECTORY odd", "semicolon in"), ('views DIRECTORY "x;y"', "semicolon in x;y"),
                ('views FILES "odd/a;b.stubble"', "semicolon in odd/a;b.stubble"), ("new DIRECTORY views", "new is a keyword"),
                ("views DIRECTORY views WITH site::options", "needs the HEADER"), ("views DIRECTORY views WITH", "WITH needs a value"),
                ('views DIRECTORY views WITH "stubble::max_depth(3)"', "takes the names of variables")]:
            self.write_project(f"{APP}stubble_embed(app NAMESPACE {arguments})", "")
            with self.subTest(arguments):
                self.assertIn(message, self.configure(succeeds=False))

    def test_an_installed_library_whose_header_includes_its_views(self) -> None:
        prefix = self.folder.parent / "prefix"
        self.run_command("cmake", "-S", ROOT, "-B", self.folder.parent / "stubble", "-DBUILD_TESTING=OFF", *BOOST)
        self.run_command("cmake", "--install", self.folder.parent / "stubble", "--prefix", prefix)
        # The package is found in another directory than the target's.
        self.write({"mail/views/hello.stubble": "Hello {{> name}}", "mail/views/name.stubble": "{{$who}}",
                    "mail/CMakeLists.txt": "find_package(stubble REQUIRED)\nstubble_embed(mail NAMESPACE mail::views "
                                           "DIRECTORY views HEADER mail/options.hpp WITH mail::options INSTALL include)",
                    "mail/mail.hpp": "#include <mail/views/hello.hpp>\n#include <mail/views.hpp>",
                    "mail/options.hpp": '#pragma once\nnamespace mail { inline constexpr auto options = stubble::helper<"who">([] { return "you"; }); }'})
        self.write_project("add_library(mail main.cpp)\nadd_subdirectory(mail)\n"
                           'target_include_directories(mail PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")\n'
                           "install(FILES mail/mail.hpp mail/options.hpp DESTINATION include/mail)\ninstall(TARGETS mail EXPORT mail)\n"
                           "install(EXPORT mail FILE mail-config.cmake DESTINATION lib/cmake/mail)", "#include <mail/mail.hpp>")
        self.configure(f"-DCMAKE_PREFIX_PATH={prefix}")
        self.build()
        self.run_command("cmake", "--install", self.build_folder, "--prefix", prefix)

        shutil.rmtree(self.folder)
        self.write_project("find_package(stubble REQUIRED)\nfind_package(mail REQUIRED)\nadd_executable(app main.cpp)\n"
                           "target_link_libraries(app mail)",
                           "#include <mail/mail.hpp>\nint main() { mail::views::hello.render_to(stdout); }")
        self.configure(f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertEqual(self.output(), b"Hello you")


unittest.main()
