"""zmod_add_tables: the first build after each change is right, and the next compiles nothing."""

import os
import shutil

from harness import CXX, ROOT, ZMOD, Case, main

PROJECT = """cmake_minimum_required(VERSION 3.25)
project(app CXX)
if(ZMOD_PROGRAM)
  include("${MODULES}/zmod_add_tables.cmake")
else()
  add_subdirectory(zmod EXCLUDE_FROM_ALL)
endif()
add_library(tables INTERFACE)
zmod_add_tables(tables MANIFEST "my tables.toml" OUTPUT_DIR "${CMAKE_CURRENT_SOURCE_DIR}/made here")
add_executable(app main.cpp "${CMAKE_CURRENT_BINARY_DIR}/app-tables/listed.h")
zmod_add_tables(app MANIFEST listed.toml)
target_link_libraries(app PRIVATE tables)
set_target_properties(app PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}>")
"""
# Stands in for zmod's own project, whose program takes minutes to build.
LATE_PROGRAM = """include("${MODULES}/zmod_add_tables.cmake")
add_executable(zmod-cli main.cpp)
add_executable(zmod::cli ALIAS zmod-cli)
"""
MAIN = """#include <stdio.h>
#include "first.h"
#include "listed.h"
#include "other.h"
int main() { printf("%d %d %d", first[1], listed[1], other[1]); }
"""


def table(name, base, output=None):
    """Entry 1 is the base."""
    output = output or f'"{name}.h"'
    return f'[[table]]\nkind = "powers"\nmodulus = 101\nsize = 2\nname = "{name}"\nbase = {base}\noutput = {output}\n'


class Tables(Case):
    def manifest(self, *parts, encoding="utf-8"):
        self.write("an app/my tables.toml", ("format = 1\n" + "".join(parts)).encode(encoding))

    def program(self, before=""):
        self.write("an app/zmod/main.cpp", f'#include <string.h>\n#include <unistd.h>\nint main(int, char** words) {{ {before} execv("{ZMOD}", words); }}\n')

    def configure(self, generator, *options):
        self.write("an app/CMakeLists.txt", PROJECT)
        self.write("an app/zmod/CMakeLists.txt", LATE_PROGRAM)
        self.write("an app/main.cpp", MAIN)
        self.write("an app/listed.toml", "format = 1\n" + table("listed", 50))
        self.write("an app/made here/other.h", "const int other[] = {0, 0};\n")
        self.made = self.folder / "an app/made here"
        self.program()
        self.manifest(table("first", 2))
        self.run_program("cmake", "-S", "an app", "-B", "a build", "-G", generator, f"-DCMAKE_CXX_COMPILER={CXX}",
                         f"-DMODULES={ROOT}/cmake", *options)
        self.build_options = []

    def build(self, status=0):
        done = self.run_program("cmake", "--build", "a build", *self.build_options, status=status)
        return done.out + done.err

    def gives(self, first, other):
        self.build()
        self.assertEqual(self.run_program("a build/app").out, f"{first} 50 {other}")
        self.assertNotRegex(self.build(), "Building|Linking")

    def fails(self, message):
        done = self.run_program("cmake", "--build", "a build", status=None)
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(done.out + done.err, message)

    def changes(self):
        self.gives(2, 0)
        # A new output replaces a header that was written by hand.
        self.manifest("# residues in [0, m)\n", table("first", 2), table("other", 3, '"""other.h"""'))
        self.gives(2, 3)
        self.manifest(table("first", 4), table("other", 3), encoding="utf-16")
        self.gives(4, 3)

        self.manifest(table("first", 4), table("other", 3), table("unused", 5, '"a folder/é [1].h"'))
        self.assertNotRegex(self.build(), "Building|Linking")
        (self.made / "first.h").unlink()
        self.gives(4, 3)
        (self.made / "first.h").write_text("const int first[] = {0, 0};\n")
        self.gives(4, 3)

        # What leaves the manifest cannot be included any more, but an edit is never lost.
        edited = self.write("an app/made here/a folder/é [1].h", "mine")
        self.manifest(table("first", 6, '"renamed.h"'), table("other", 3))
        self.fails(r"first\.h.*(No such file|not found)")
        self.assertEqual(edited.read_text(), "mine")
        self.write("an app/main.cpp", MAIN.replace("first.h", "renamed.h"))
        self.gives(6, 3)

    def changes_with_a_late_program(self, generator):
        self.configure(generator)
        self.changes()
        # The manifest stays, and a new program makes something else of it.
        another = self.write("another.toml", "format = 1\n" + table("first", 7, '"renamed.h"') + table("other", 8))
        self.program(f'char path[] = "{another}"; if (strstr(words[2], "my tables")) words[2] = path;')
        self.gives(7, 8)

    def test_ninja(self):
        self.changes_with_a_late_program("Ninja")
        self.run_program("cmake", "--build", "a build", "--target", "clean")
        self.gives(7, 8)

    def test_makefiles(self):
        self.changes_with_a_late_program("Unix Makefiles")

    def test_multi_config(self):
        self.changes_with_a_late_program("Ninja Multi-Config")
        self.build_options = ["--config", "Release"]
        self.gives(7, 8)

    def test_a_given_program(self):
        program = self.folder / "the program"
        os.symlink(ZMOD, program)
        self.configure("Ninja", f"-DZMOD_PROGRAM={program}")
        self.changes()

        for broken, message in [(table("first", '"x"'), r"my tables\.toml: line 2"), (table("first", 2, '"a;b.h"'), "cannot track"),
                                (table("first", 2, '"a[.h"') + table("other", 3), "cannot track")]:
            self.manifest(broken)
            self.fails(message)
        self.manifest(table("first", 9, '"renamed.h"'), table("other", 3))
        shutil.rmtree(self.made)
        self.gives(9, 3)

    def test_an_unchanged_manifest_is_not_run_again(self):
        program = self.write("counted", f'#!/bin/sh\necho run >>"{self.folder}/runs"\nexec "{ZMOD}" "$@"\n')
        program.chmod(0o755)
        self.configure("Ninja", f"-DZMOD_PROGRAM={program}")
        self.gives(2, 0)
        self.assertEqual((self.folder / "runs").read_text(), "run\n" * 2)

        # A program that does nothing must not pass for a manifest that has lost its tables.
        program.write_text("#!/bin/sh\n")
        self.fails(r"named\s+no\s+output")
        self.assertTrue((self.made / "first.h").exists())


main()
