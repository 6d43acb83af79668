"""Every catalogued CRC gives its check value, from the tool's tables and from the compiler's."""

import unittest
import zlib

from harness import CXX, FLAGS, SANITIZED, Case, main, vectors

MESSAGE = b"123456789"
MODELS = [(name, int(width), int(polynomial, 16), int(start, 16), in_ == "true", out == "true", int(last, 16), int(check, 16))
          for name, width, polynomial, start, in_, out, last, check in (line.split() for line, _ in vectors("crc"))]


def reflect(x, bits):
    return int(f"{x:0{bits}b}"[::-1], 2)


def remainder(table, width, x, reflected, message, step=1):
    """The register after the message, taken `step` bytes at a time with that many slices."""
    x = reflect(x, width) if reflected else x
    for at in range(0, len(message), step):
        if reflected:
            x ^= int.from_bytes(message[at : at + step], "little")
            x, block = x >> 8 * step, (x % 256**step).to_bytes(step, "little")
        else:
            high, x = divmod(x << 8 * step, 1 << width)
            block = (high ^ int.from_bytes(message[at : at + step], "big")).to_bytes(step, "big")
        for k, byte in enumerate(reversed(block)):
            x ^= table[256 * k + byte]
    return x


class Models(Case):
    def check(self, tables):
        self.assertEqual(len(tables), 113)
        for (name, width, _, start, reflected, reflected_out, last, check), line in zip(MODELS, tables):
            for step in [1, 3]:
                x = remainder([int(word) for word in line.split()], width, start, reflected, MESSAGE, step)
                self.assertEqual((x if reflected == reflected_out else reflect(x, width)) ^ last, check, name)

    def test_the_tool(self):
        self.check([self.zmod(f"table crc --width {width} --polynomial {polynomial} --slices 3" + " --reflected" * reflected).out
                    for _, width, polynomial, _, reflected, *_ in MODELS])

    @unittest.skipIf(SANITIZED, "it drives the compiler, not the program")
    def test_the_compiler(self):
        calls = [f"show(crc_table<{'std::uint64_t' if width <= 64 else 'wide<128>'}, {width}, {polynomial:#x}_wide, slices<3>"
                 f"{', reflected' * reflected}>);" for _, width, polynomial, _, reflected, *_ in MODELS]
        self.write("a.cpp", "#include <iostream>\n#include <zmod/zmod.hpp>\nusing namespace zmod;\n"
                            "void show(const auto& t) { for (auto x : t) std::cout << x << ' '; std::cout << '\\n'; }\n"
                            "int main() {\n" + "\n".join(calls) + "}\n")
        self.run_program(CXX, *FLAGS, "a.cpp")
        self.check(self.run_program("./a.out").out.splitlines())

    def test_slices_are_rows(self):
        text = self.zmod("table crc --width 32 --polynomial 0x04C11DB7 --reflected --slices 8 --format python").out
        exec(text, scope := {})
        message = bytes(range(256))
        x = remainder(sum(scope["table"], []), 32, 2**32 - 1, True, message, 8)
        self.assertEqual(x ^ 2**32 - 1, zlib.crc32(message))
        self.refused("without its leading term", "table crc --width 32 --polynomial 0x104C11DB7")


main()
