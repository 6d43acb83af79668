import re
from pathlib import Path

from harness import FLAGS, Case, main

HERE = Path(__file__).parent
LEVELS = ["-O1", "-O2", "-O3", "-Os"]
# Instructions, and calls of the compiler's helpers. The M0's helper for long products branches.
X86_DIVISION = r"\si?div[bwlq]?\s|__u?(div|mod|divmod)ti"
ARM_DIVISION = r"\s[su]div(\w\w)?\s|__aeabi_\w*(div|lmul)|__u?(div|mod)"


class Leaks(Case):
    def build(self, *compiler, leak=0):
        self.run_program(*compiler, *FLAGS, f"-DLEAK={leak}", "-c", HERE / "secrets.cpp")

    def divides(self, objdump, pattern):
        code = self.run_program(objdump, "-dr", "secrets.o").out
        self.assertIn("mul", code)
        return re.search(pattern, code) is not None

    def tracked(self, status):
        self.run_program("g++-12", "driver.o", "secrets.o")
        return self.run_program("valgrind", "-q", "--error-exitcode=9", "./a.out", status=status, memory=None).err

    def test_x86(self):
        self.run_program("g++-12", *FLAGS, "-c", HERE / "driver.cpp")
        for compiler in ["g++-12", "clang++-14", "clang++-19", "clang++-22"]:
            for level in LEVELS:
                with self.subTest(compiler=compiler, level=level):
                    self.build(compiler, level)
                    self.assertFalse(self.divides("objdump", X86_DIVISION))
                    self.tracked(0)
        for leak, report in [(1, "Conditional jump"), (2, "Use of uninitialised value")]:
            self.build("g++-12", "-Os", leak=leak)
            self.assertIn(report, self.tracked(9))
        self.build("g++-12", "-Os", leak=3)
        self.assertTrue(self.divides("objdump", X86_DIVISION))

    def test_cortex_m(self):
        for cpu in ["cortex-m0", "cortex-m4"]:
            for level, leak in [*((each, 0) for each in LEVELS), ("-Os", 3)]:
                with self.subTest(cpu=cpu, level=level, leak=leak):
                    self.build("arm-none-eabi-g++", f"-mcpu={cpu}", "-mthumb", "-fno-exceptions", level, leak=leak)
                    self.assertEqual(self.divides("arm-none-eabi-objdump", ARM_DIVISION), leak == 3)


main()
