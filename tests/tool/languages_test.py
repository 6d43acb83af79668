"""One manifest with every shape of table goes through each language's own compiler."""

import json
import re
import runpy
import shlex
import unittest

from harness import ALL, COMPILERS, CXX, ZMOD, Case, main

P = 2**255 - 19
NAMES = """format = 1

[let]
p = "2^255 - 19"
primes = [17, "mlkem"]
q = "primes[j]"
"""


def limbs(x, bits, count):
    return [x >> bits * k & (1 << bits) - 1 for k in range(count)]


def flat(x):
    return [word for item in x for word in flat(item)] if isinstance(x, list) else [x]


# The keys of an entry; and of each thing that it declares, the name, the word and the value.
ENTRIES = [
    ("kind = 'powers'\nname = 'rns'\nrows = 'len(primes)'\nbase = 3\nmodulus = 'q'\nsize = 40\ncentred = true",
     [("rns", "int16", [[(3**i + q // 2) % q - q // 2 for i in range(40)] for q in [17, 3329]])]),
    ("kind = 'formula'\nname = 'cube'\nrows = 2\nsize = 3\nentry = '[i, j, 255]'\ntype = 'uint8'",
     [("cube", "uint8", [[[i, j, 255] for i in range(3)] for j in range(2)])]),
    ("kind = 'formula'\nname = 'radix'\nsize = 2\nentry = 'p - i'\nlimb-bits = 29\nlimb-order = 'most'\ntype = 'int32'",
     [("radix", "int32", [limbs(P - i, 29, 9)[::-1] for i in range(2)])]),
    ("kind = 'formula'\nname = 'large'\nrows = 3\nsize = 3000\nentry = '(i + j * 3000) * 0x9e3779b97f4a7c15 % 2^64'",
     [("large", "uint64", [[(i + j * 3000) * 0x9E3779B97F4A7C15 % 2**64 for i in range(3000)] for j in range(3)])]),
    *[(f"kind = 'formula'\nname = 'edge{bits}'\nsize = 4\nentry = '[-top, -1, top - 1, 1 - 2^{bits // 2}][i]'\nlet.top = '2^{bits - 1}'",
       [(f"edge{bits}", f"int{bits}", [-(2 ** (bits - 1)), -1, 2 ** (bits - 1) - 1, 1 - 2 ** (bits // 2)])]) for bits in [8, 16, 32, 64]],
    ("kind = 'constants'\nvalues = { Z = -5, BIG = '2^64 + Z', WIDE = 'p', SMALL = 'limbs(38, 64, 2)' }",
     [("Z", "int8", -5), ("BIG", "uint64", 2**64 - 5), ("WIDE", "uint64", limbs(P, 64, 4)), ("SMALL", "uint64", [38, 0])]),
    ("kind = 'constants'\nname = 'Kem'\ntype = 'uint32'\nvalue = ['n = 2^32 - 1']", [("Kem_n", "uint32", 2**32 - 1)]),
]
THINGS = [thing for _, things in ENTRIES for thing in things]


class Languages(Case):
    def generate(self, output, first=""):
        """Yields once in decimal, and once in hexadecimal. The first table has more keys."""
        for hexadecimal in ["false", "true"]:
            self.write("m.toml", NAMES + "".join(f"\n[[table]]\noutput = '{output}'\nhex = {hexadecimal}\n{keys}\n" + first * (k == 0)
                                                 for k, (keys, _) in enumerate(ENTRIES)))
            self.assertEqual(self.zmod("generate m.toml").out, f"wrote {output}\n")
            self.zmod("generate m.toml --check")
            yield (self.folder / output).read_text()

    def check_words(self, *command, wraps=False):
        """The program prints all words in order. Where they wrap, only their bits are compared."""
        words = iter(int(x) for x in re.findall(r"-?\d+", self.run_program(*command, memory=None).out))
        for name, word, value in THINGS:
            modulus = 2 ** int(word.split("t")[1]) if wraps else 2**99
            self.assertTrue([next(words) % modulus for _ in flat(value)] == [x % modulus for x in flat(value)], name)
        self.assertEqual(list(words), [])

    def print_in_c(self, things, prefix=""):
        lines = []
        for name, word, value in things:
            form, wide = ("%llu", "unsigned long long") if word[0] == "u" else ("%lld", "long long")
            item = f"((const {word}_t*){prefix}{name})[k]" if isinstance(value, list) else prefix + name
            lines.append(f'for (int k = 0; k < {len(flat(value))}; ++k) printf("{form} ", ({wide}){item});')
        return "#include <stdint.h>\n#include <stdio.h>\nint main(void) {\n" + "\n".join(lines) + "\n}\n"

    def test_c_and_cpp(self):
        placed = "align = 4096\nsection = '.rodata.mine'\nattribute = '__attribute__((used))'\n"
        for header, language, standard, prefix in [("t.h", "c", "c11", ""), ("t.h", "c++", "c++17", ""), ("t.hpp", "c++", "c++17", "a::b::")]:
            for _ in self.generate(header, placed + "namespace = 'a::b'\n" * bool(prefix)):
                sizes = f"typedef char shape[sizeof {prefix}cube[0] == 9 && sizeof {prefix}SMALL == 16 && 1 -{prefix}Z == 6 ? 1 : -1];\n"
                self.write("main.c", f'#include "{header}"\n' * 2 + sizes + self.print_in_c(THINGS, prefix))
                for compiler in COMPILERS:
                    self.run_program(compiler, "-x", language, f"-std={standard}", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror", "-c", "main.c")
                    self.assertRegex(self.run_program("objdump", "-h", "main.o").out, r"\.rodata\.mine +0+a0 .* 2\*\*12")
                    self.run_program(compiler, "main.o")
                    self.check_words("./a.out")

    def test_assembler(self):
        symbols = ["Z", "BIG"]
        for _ in self.generate("t.S", "format = 'asm'\nalign = 4096\nsection = 'mine'\n"):
            self.write("all.S", '#include "t.S"\n.section .rodata\n.balign 8\n' + "".join(f".globl {x}_\n{x}_: .quad {x}\n" for x in symbols))
            things = [(name + "_", word[:-1].rstrip("6") + "64", value) if name in symbols else (name, word, value) for name, word, value in THINGS]
            declarations = "".join(f"extern const {word}_t {name}{'[]' * isinstance(value, list)};\n" for name, word, value in things)
            self.write("main.c", "#include <stdint.h>\n" + declarations + self.print_in_c(things))
            self.run_program(CXX, "-Wl,--fatal-warnings", "-Wa,--fatal-warnings", "all.S", "-x", "c", "main.c")
            self.check_words("./a.out")
            self.assertRegex(self.run_program("objdump", "-h", "a.out").out, r"mine +0+a0 .* 2\*\*12\n.*ALLOC, LOAD, READONLY")
            for command in [["arm-none-eabi-as"], ["aarch64-linux-gnu-as"], ["s390x-linux-gnu-as"], ["clang-19", "-c"]] if ALL else []:
                self.assertEqual(self.run_program(*command, "t.S", "-o", "t.o").err, "")

    def test_python_and_json(self):
        expected = {name: value for name, _, value in THINGS} | {"radix": [P, P - 1], "WIDE": P}
        numbers = lambda x: [numbers(item) for item in x] if isinstance(x, list) else int(str(x), 0)
        for output in ["t.py", "t.json"]:
            self.write("m.toml", NAMES + "".join(f"\n[[table]]\noutput = '{output}'\nhex = {str(k % 2 == 0).lower()}\n" + re.sub("limb-order.*", "", keys)
                                                 for k, (keys, _) in enumerate(ENTRIES)))
            self.zmod("generate m.toml")
        self.assertTrue(expected.items() <= runpy.run_path(self.folder / "t.py").items())
        tables = json.loads((self.folder / "t.json").read_text())
        found = {table["name"]: table["values"] for table in tables[:-2]} | tables[-2]["values"] | {"Kem_n": tables[-1]["values"]["n"]}
        self.assertTrue({name: numbers(value) for name, value in found.items()} == expected)
        for table in tables:
            self.assertTrue(json.loads(self.run_program(ZMOD, *shlex.split(table["command"])[1:]).out) == table, table["command"])

    @unittest.skipUnless(ALL, "needs rustc")
    def test_rust(self):
        for _ in self.generate("t.rs", "align = 4096\nsection = '.rodata.mine'\nattribute = 'used'\n"):
            prints = "".join(f'println!("{{:?}}", t::{name}{".values" * (name == "rns")});' for name, _, _ in THINGS)
            self.write("main.rs", f"mod t; const _: i8 = t::Z; fn main() {{ assert_eq!(std::mem::align_of_val(&t::rns), 4096); {prints} }}")
            self.run_program("rustc", "-Dwarnings", "main.rs", "-o", "a.out")
            self.check_words("./a.out")

    @unittest.skipUnless(ALL, "needs go")
    def test_go(self):
        for text in self.generate("t.go", "format = 'go'\npackage = 'main'\n"):
            self.assertRegex(text, r"(?m)^// Code generated .* DO NOT EDIT\.$")
            self.assertEqual(self.run_program("gofmt", "-d", "t.go", memory=None).out, "")
            values = ", ".join("uint64(BIG)" if name == "BIG" else name for name, _, _ in THINGS)
            self.write("main.go", f'package main\nimport "fmt"\nvar _ [-Z]int\nfunc main() {{ fmt.Println({values}) }}\n')
            self.check_words("go", "run", "main.go", "t.go")

    @unittest.skipUnless(ALL, "needs javac")
    def test_java(self):
        for _ in self.generate("Mine.java", "format = 'java'\npackage = 'org.example'\n"):
            values = ", ".join(f"org.example.Mine.{name}" for name, _, _ in THINGS)
            self.write("Main.java", "class Main { public static void main(String[] words) {"
                                    f"System.out.println(java.util.Arrays.deepToString(new Object[] {{{values}}})); }} }}")
            self.run_program("javac", "-Xlint:all", "-Werror", "-d", ".", "Main.java", "Mine.java", memory=None)
            self.check_words("java", "-cp", ".", "Main", wraps=True)

    def test_java_takes_a_type_that_holds_the_entries(self):
        self.assertIn("final short[] table", self.zmod("table formula --size 256 --entry i --format java").out)

    def test_binary_limbs(self):
        words = "table formula --size 1 --entry 0x1234567 --limb-bits 12 --format binary"
        for options, expected in [("", "670534020100"), ("--byte-order big", "000102340567"),
                                  ("--limb-order most", "010034026705"), ("--byte-order big --limb-order least", "056702340001")]:
            self.assertEqual(self.zmod(f"{words} {options}").stdout.hex(), expected)

    def test_an_ending_that_meant_plain_still_does(self):
        self.assertIn("give the format go", self.zmod("table phi --size 3 -o t.go").err)
        self.assertEqual((self.folder / "t.go").read_text(), "0 1 1\n")

    def test_text_stays_text(self):
        for words, why in [
            ("c --attribute 'x; int y'", "no attribute"), ("c --attribute 'int y = 1,'", "no attribute"), ("c --attribute 'a(\"b)'", "no attribute"),
            ("rust --attribute 'a] fn b() ['", "no attribute"), ("c --attribute a/*", "no attribute"), ("asm --section 'a\"b'", "section"),
            ("c --align 24", "power of two"), ("go --align 8", "--align is for the format c, cpp, rust, asm"), ("binary --hex", "--hex is for"),
            ("go --package a.b", "no identifier"), ("java --package a..b", "no identifier"), ("java --package a.int", "keyword"),
            ("cpp --namespace a:b", "no identifier"), ("java --class record", "cannot be called"), ("java -o a-b.java", "no identifier"),
            ("go --name uint8", "reserved"), ("java --name native", "keyword"), ("asm --name linux", "reserved"),
            ("c --type int32 --limb-bits 32", "too narrow for limbs"), ("java --rows 2^13", "as binary"),
        ]:
            self.refused(why, "table phi --size 4096 --format", *shlex.split(words))


class Manifests(Case):
    TABLE = "[[table]]\nkind = 'formula'\noutput = 't.h'\nsize = 3\nentry = 'i + c'\n"

    def test_each_way_to_give_names(self):
        for names in ["let = 'b = 2, a = b; c = a^2'", "let = ['b = 2', 'a = b', 'c = a^2']", "let = { b = 2, a = 'b', c = 'a^2' }",
                      'let = """\nb = 2  # two; or so\na = b\nc = a^2\n"""', "[LET]\nb = [2]\nC = 0\nc = 'b[C]^2'"]:
            self.write("m.toml", f"format = 1\n{names}\n{self.TABLE}let = 'c = c + 1'\n{self.TABLE}name = 'u'")
            self.zmod("generate m.toml")
            self.assertEqual(re.findall(r"\d, \d, \d", (self.folder / "t.h").read_text()), ["5, 6, 7", "4, 5, 6"], names)

    def test_drift_names_the_entry(self):
        self.write("m.toml", f"format = 1\nlet.c = 7\n{self.TABLE}rows = 2\n[[table]]\nkind = 'constants'\noutput = 't.h'\nvalue.N = 55")
        self.zmod("generate m.toml")
        text = (self.folder / "t.h").read_text()
        for old, new, why in [("9},\n}", "91},\n}", "entry [1][2] differs: it should be 9"), ("N 55", "N 556", "N differs: it should be 55")]:
            self.write("t.h", text.replace(old, new))
            self.refused(why, "generate m.toml --check", status=1)

    def test_mistakes(self):
        for text, why in [
            (f"[let]\nb = 1\nc = 'b / 0'\n{self.TABLE}", "line 4: 'c = b / 0': column 7: it divides by zero"),
            (f"let.c = 1.5\n{self.TABLE}", "line 2: 'c' must be"), (f"let.c-d = 1\n{self.TABLE}", "line 2: "),
            (f"let.c = ''\n{self.TABLE}", "line 2: 'c' is empty"), (f"let.c = [[1]]\n{self.TABLE}", "line 2: "), (f"let.cc = 1\n{self.TABLE}", "line 3: 'i + c': column 5: there is no name 'c'; the nearest is 'cc'"),
            (f"let.c = 1\n{self.TABLE * 2}", "line 8: something earlier in this file has the name 'table' too"),
            (f"let.c = 1\n{self.TABLE * 2}format = 'rust'", "another format"), ("let.c = 1\n" + self.TABLE.replace("t.h", "t.bin") * 2, "holds only one"),
        ]:
            self.write("m.toml", "format = 1\n" + text)
            self.refused(why, "generate m.toml")


main()
