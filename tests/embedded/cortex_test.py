"""Runs the core on emulated Cortex-M boards, and reads from object files what it costs."""

import re
from pathlib import Path

from harness import CXX, FLAGS, ROOT, STRICT, Case, main

FIRMWARE = ROOT / "examples/firmware"
CHECKS = Path(__file__).with_name("checks.cpp")
BOARDS = {"cortex-m0": "microbit", "cortex-m4": "mps2-an386"}
BARE = ["-mthumb", "-ffreestanding", "-fno-exceptions", "-fno-rtti", "-ffunction-sections", "-fdata-sections"]
LINK = ["-nostartfiles", "--specs=nano.specs", "-Wl,--gc-sections"]
ZETAS = "zmod::power_table<short, 17, 3329, 5000>"


class Cortex(Case):
    def arm(self, cpu, *words):
        self.run_program("arm-none-eabi-g++", f"-mcpu={cpu}", *BARE, *FLAGS, *STRICT, *words)

    def emulate(self, cpu, program):
        done = self.run_program("qemu-system-arm", "-M", BOARDS[cpu], "-display", "none", "-serial", "none",
                                "-monitor", "none", "-nic", "none", "-semihosting", "-kernel", program, timeout=120)
        self.assertNotRegex(self.symbols(program), r"malloc|_sbrk|_Zn[wa]|__cxa|_Unwind|__gxx")
        return done.out + done.err

    def symbols(self, program):
        return self.run_program("arm-none-eabi-nm", program).out

    def flash(self, program):
        return int(self.run_program("arm-none-eabi-size", program).out.splitlines()[1].split()[0])

    def sections(self, program):
        """The bytes of code, constants, and so on."""
        sizes = {}
        for kind, size in re.findall(r"^\.([a-z_]+)\S*\s+(\d+)", self.run_program("arm-none-eabi-size" if self.is_arm(program) else "size", "-A", program).out, re.M):
            sizes[kind] = sizes.get(kind, 0) + int(size)
        return sizes

    def is_arm(self, program):
        return (self.folder / program).read_bytes()[18] == 40  # The machine in the ELF header.

    def alone(self, cpu, function):
        """The program that is one function of checks.o and all that it calls."""
        self.arm(cpu, *LINK, f"-Wl,-e,{function}", "checks.o", "-o", function)
        return function

    def test_known_values_and_budgets(self):
        for cpu in BOARDS:
            self.arm(cpu, "-Os", "-c", CHECKS)
            self.arm(cpu, "-Os", *LINK, f"-T{FIRMWARE}/memory.ld", "checks.o", FIRMWARE / "startup.cpp")
            out = self.emulate(cpu, "a.out")
            self.assertIn("the modulus must be positive", out)
            stacks = [int(n) for n in re.findall(r"stack: (\d+)", out)]
            sizes = [self.flash(self.alone(cpu, name)) for name in ["power_256", "secret_power_256"]]
            print(f"{cpu}: powmod and ct::powmod of 256 bits: flash {sizes}, stack {stacks}")
            if cpu == "cortex-m4":
                self.assertLess(max(sizes), 2048)
                self.assertTrue(100 < min(stacks) and max(stacks) < 1024, stacks)
            for name in ["power_16", "product_16"]:
                code = self.run_program("arm-none-eabi-objdump", "-d", self.alone(cpu, name)).out
                self.assertNotRegex(code, r"umull|umlal|__aeabi_lmul|__aeabi_uldivmod")

    def test_an_rsa_check_in_the_compiler(self):
        n, signature = 2**2048 - 3**1200 * 2 - 1, 5**880
        for call in ["powmod({}, 65537, {})", "powmod_v<{}, 65537, {}>"]:
            self.write("a.cpp", "#include <zmod/zmod.hpp>\nusing namespace zmod;\nstatic_assert("
                       f"{call.format(f'{signature}_wide', f'{n}_wide')} == {pow(signature, 65537, n)}_wide);")
            self.arm("cortex-m0", "-fsyntax-only", "a.cpp")

    def test_the_example(self):
        for cpu in BOARDS:
            self.run_program("cmake", "-S", FIRMWARE, "-B", cpu, "-GNinja", "--toolchain", FIRMWARE / "arm-none-eabi.cmake",
                             f"-DCPU={cpu}", "-DCMAKE_BUILD_TYPE=MinSizeRel")
            self.run_program("cmake", "--build", cpu)
            out = self.emulate(cpu, f"{cpu}/firmware")
            self.assertIn("the product is right", out)
            print(f"{cpu}: the example: flash {self.flash(cpu + '/firmware')}; {out.splitlines()[-1]}")
            self.assertIn("the checksum is right", self.emulate(cpu, f"{cpu}/crc32"))
            headers = self.run_program("arm-none-eabi-objdump", "-h", f"{cpu}/firmware").out
            self.assertRegex(headers, r"\.tables +00000100 .* 2\*\*5\n.*READONLY")

    def test_a_constant_costs_only_its_bytes(self):
        self.write("a.cpp", "#include <zmod/zmod.hpp>\nextern const unsigned long long g = zmod::primitive_root_v<~0ULL - 58>;")
        self.write("b.cpp", f"#include <zmod/zmod.hpp>\nshort NAME(int i) {{ constexpr auto& t = {ZETAS}; return t[unsigned(i)]; }}")
        for compiler in [[CXX], ["clang++-19"], ["arm-none-eabi-g++", "-mcpu=cortex-m4", *BARE]]:
            for level in ["-O0", "-O2"]:
                build = [*compiler, *FLAGS, level, "-c"]
                self.run_program(*build, "a.cpp")
                sizes = self.sections("a.o")
                self.assertEqual([sizes.get(k, 0) for k in ["text", "data", "bss", "init_array"]], [0] * 4, build)
                self.assertLess(sizes["rodata"], 64, build)

                self.run_program(*build, "b.cpp", "-DNAME=f", "-fstack-usage", "-o", "f.o")
                self.run_program(*build, "b.cpp", "-DNAME=g", "-o", "g.o")
                self.run_program(*compiler, "-r", "-nostdlib", "f.o", "g.o", "-o", "both.o")
                sizes = self.sections("both.o")
                self.assertEqual([sizes.get(k, 0) for k in ["data", "bss", "init_array"]], [0] * 3, build)
                self.assertTrue(10000 <= sizes["rodata"] < 10200 and sizes["text"] < 300, (build, sizes))
                frames = re.findall(r"\t(\d+)\t", (self.folder / "f.su").read_text())
                self.assertLess(max(map(int, frames)), 100)


main()
