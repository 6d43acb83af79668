import hashlib
import random
import re
from pathlib import Path

from harness import FLAGS, ROOT, Case, main

HERE = Path(__file__).parent
FIRMWARE = ROOT / "examples/firmware"
BOARDS = {"cortex-m0": "microbit", "cortex-m4": "mps2-an386"}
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
            for options in [*([level] for level in LEVELS), ["-O2", "-DZMOD_PORTABLE"]]:
                with self.subTest(compiler=compiler, options=options):
                    self.build(compiler, *options)
                    self.assertFalse(self.divides("objdump", X86_DIVISION))
                    self.tracked(0)
        for leak, report in [(1, "Conditional jump"), (2, "Use of uninitialised value")]:
            self.build("g++-12", "-Os", leak=leak)
            self.assertIn(report, self.tracked(9))
        self.build("g++-12", "-Os", leak=3)
        self.assertTrue(self.divides("objdump", X86_DIVISION))

    def trace(self, cpu, secrets):
        """A digest of the address of each run of instructions. QEMU ends a run at every branch."""
        self.write("secrets.bin", secrets)
        self.run_program("qemu-system-arm", "-M", BOARDS[cpu], "-display", "none", "-serial", "none", "-monitor", "none",
                         "-nic", "none", "-semihosting", "-kernel", "a.out", "-d", "exec,nochain", "-D", "trace.log",
                         "-device", "loader,file=secrets.bin,addr=0x38000,force-raw=on", timeout=300)
        # A run that QEMU has logged and then put off is logged again.
        log = (self.folder / "trace.log").read_bytes()
        addresses = re.findall(rb"\[\w+/(\w+)/.*\n(?!Stopped)", log)
        self.assertGreater(len(addresses), 1000)
        return hashlib.sha256(b"".join(addresses)).digest()

    def test_cortex_m(self):
        secrets = [bytes(8192), b"\xff" * 8192, random.Random(1).randbytes(8192)]
        for cpu in BOARDS:
            arm = ["arm-none-eabi-g++", f"-mcpu={cpu}", "-mthumb", "-ffreestanding", "-fno-exceptions"]
            self.run_program(*arm, *FLAGS, "-Os", "-c", HERE / "board_driver.cpp", FIRMWARE / "startup.cpp")
            for level, leak in [*((each, 0) for each in LEVELS), ("-Os", 1), ("-Os", 3)]:
                with self.subTest(cpu=cpu, level=level, leak=leak):
                    self.build(*arm, level, leak=leak)
                    self.assertEqual(self.divides("arm-none-eabi-objdump", ARM_DIVISION), leak == 3)
                    if leak != 3:
                        self.run_program(*arm, "-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections",
                                         f"-T{FIRMWARE}/memory.ld", "secrets.o", "board_driver.o", "startup.o")
                        self.assertEqual(len({self.trace(cpu, each) for each in secrets}) > 1, leak == 1)


main()
