"""The part of the suite that needs no GMP, on other word sizes and byte orders."""

import os
from pathlib import Path

from harness import FLAGS, ROOT, STRICT, Case, main

SUITE = [ROOT / "tests/library" / f"{name}_test.cpp" for name in ["word_vectors", "wide_vectors", "digits", "error"]]
SUPPORT = [ROOT / "tests/support" / name for name in ["main.cpp", "vectors.cpp"]]


class Cross(Case):
    def suite(self, target, emulator):
        # Only Catch2 is taken from the host's headers.
        os.symlink(Path("/usr/include/catch2"), self.folder / "catch2")
        self.write("suite.cpp", "".join(f'#include "{source}"\n' for source in SUPPORT + SUITE))
        self.run_program(f"{target}-linux-gnu-g++", *FLAGS, "-Wall", "-Wextra", "-Wconversion", "-Werror", "-static", "-isystem", ".",
                         f"-I{ROOT}/tests", f'-DZMOD_SOURCE_DIR="{ROOT}"', "-DCATCH_CONFIG_FAST_COMPILE", "suite.cpp")
        self.assertIn("All tests passed", self.run_program(emulator, "a.out", "~[large]", memory=None).out)

    def test_32_bit_x86(self):
        self.suite("i686", "qemu-i386")

    def test_aarch64(self):
        self.suite("aarch64", "qemu-aarch64")

    def test_big_endian(self):
        self.suite("s390x", "qemu-s390x")

    def test_mingw_compiles(self):
        os.symlink(Path("/usr/include/boost"), self.folder / "boost")
        self.run_program("x86_64-w64-mingw32-g++-posix", *FLAGS, *STRICT, "-isystem", ".", "-O1", ROOT / "tests/project/user.cpp")


main()
