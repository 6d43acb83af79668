import csv
import json
import math
import os
import runpy
import unittest

from harness import ALL, COMPILERS, CXX, ROOT, SANITIZED, Case, main, vectors

P = 2**255 - 19
KEM = "table ntt --base 17 --modulus 3329 --size 128 --bit-reversed --montgomery 16 --centred"
MANIFEST = """format = 1

[[table]]
kind = "powers"
output = "a.h"
base = 3
modulus = "2^5 - 1"
size = 8
bit_reversed = true

[[table]]
kind = "primes"
limit = 20
output = "sub/b.bin"
"""


def centre(x, m):
    return x - m if 2 * x > m else x


def order(a, m):
    return next(k for k in range(1, m + 1) if pow(a, k, m) == 1 % m) if math.gcd(a, m) == 1 else 0


def phi(m):
    return sum(math.gcd(a, m) == 1 for a in range(m))


class Values(Case):
    def values(self, query):
        return [int(word) for word in self.zmod("table " + query).out.split()]

    def test_the_standards(self):
        for query, answer in vectors("twiddles"):
            self.assertEqual(self.zmod(query).out, answer + "\n")
        self.zmod("generate", ROOT / "generated/tables.toml", "--check")

    def test_every_kind(self):
        x = [pow(17, i, 3329) for i in range(5000)]
        base = "--base 17 --modulus 3329 --size 5000"
        xtime = [1]
        while len(xtime) < 255:
            xtime.append(xtime[-1] ^ xtime[-1] << 1 ^ (0x11B if xtime[-1] & 128 else 0))
        for query, expected in [
            (f"powers {base} --inverted --scale -3 --normalised", [-3 * pow(v * 5000, -1, 3329) % 3329 for v in x]),
            (f"powers {base} --shoup 32", [(v << 32) // 3329 for v in x]),
            (f"powers {base} --barrett 15 --centred", [round(centre(v, 3329) * 2**15 / 3329) for v in x]),
            (f"powers {base} --times-inverse 16 --centred", [(centre(v, 3329) * 62209 + 2**15) % 2**16 - 2**15 for v in x]),
            ("ntt --modulus 3329 --size 128", x[:128]),
            ("ntt --modulus 17 --size 4 --cyclic --root-rule generator", [1, 13, 16, 4]),
            ("ntt-scale --modulus 3329 --size 128 --montgomery 32", [1441]),
            (f"squares --base 5 --modulus {P} --size 300", [pow(5, 2**i, P) for i in range(300)]),
            ("windows --base 3 --modulus 1009 --windows 3 --width 4", [pow(3, d * 16**j, 1009) for j in range(3) for d in range(16)]),
            ("inverses --modulus 10", [0, 1, 0, 7, 0, 0, 0, 3, 0, 9]),
            ("antilog --modulus 7", [1, 3, 2, 6, 4, 5]), ("log --modulus 7 --base 5", [0, 0, 4, 5, 2, 1, 3]),
            ("antilog --polynomial 0x11b", xtime), ("log --polynomial 0x11b", [0] + [xtime.index(v) for v in range(1, 256)]),
            ("log --modulus 7 --base 5 --at-zero -1", [-1, 0, 4, 5, 2, 1, 3]),
            ("powers --polynomial 0x11b --base 3 --scale 5 --size 600", (xtime * 3)[2:602]),
            ("inverses --polynomial 0x11b", [0] + [xtime[-xtime.index(v)] for v in range(1, 256)]),
            ("products --polynomial 0x11b --scale 3", [0] + [xtime[xtime.index(v) - 254] for v in range(1, 256)]),
            (f"factorials --modulus {P} --size 300 --inverted", [pow(math.factorial(i), -1, P) for i in range(300)]),
            ("binomials --modulus 5 --size 30", [math.comb(n, k) % 5 for n in range(30) for k in range(30)]),
            (f"binomials --modulus {P} --row 400", [math.comb(400, k) % P for k in range(401)]),
            ("phi --size 1100", [phi(m) for m in range(1100)]), ("orders --modulus 100", [order(a, 100) for a in range(100)]),
            ("primitive-roots --size 60", [next((g for g in range(m) if order(g, m) == phi(m)), 0) for m in range(60)]),
            ("primes --limit 50021", [n for n in range(2, 50022) if all(n % d for d in range(2, math.isqrt(n) + 1))]),
        ]:
            self.assertTrue(self.values(query) == expected, query)

    def test_field(self):
        field = json.loads(self.zmod(f"table field --modulus {P} --limb-bits 32 --json").out)["values"]
        root = pow(2, (P - 1) // 4, P)
        self.assertEqual([int(v) for v in field.values()],
                         [P, 38, 38**2, 38**3, pow(-P, -1, 2**32), 2**512 // P, 2, 2, root, pow(root, -1, P)])

    def test_named_constants(self):
        p, g, s, radix = 0x40000000000000000000000000000000224698FC094CF91B992D30ED00000001, 5, 32, 2**261
        t = p >> s
        elements = {"generator": g, "half": pow(2, -1, p), "delta": pow(g, 2**s, p), "cube_root": pow(g, p // 3, p),
                    "cube_root_squared": pow(g, p // 3 * 2, p), "sqrt_minus_one": pow(g, p // 4, p), "non_residue": 5}
        expected = {"r2": radix**2 % p, "minus_inverse": pow(-p, -1, 2**29), "barrett": radix**2 // p, "odd_part": t,
                    "half_odd_part": t // 2, "euler_exponent": p // 2, **{k: v * radix % p for k, v in elements.items()}}
        lists = {"subgroup_generators": 1, "subgroup_generator_inverses": -1}
        expected |= {k: [pow(g, sign * ((p - 1) >> i), p) * radix % p for i in range(s + 1)] for k, sign in lists.items()}
        query = f"table field --modulus {p} --generator 5 --montgomery 261 --limb-bits 29 --constants " + ",".join(expected)
        found = json.loads(self.zmod(query, "--json").out)["values"]
        self.assertEqual(found, {k: [str(x) for x in v] if k in lists else str(v) for k, v in expected.items()})
        self.write("m.toml", 'format = 1\n[[table]]\nkind = "field"\nmodulus = 13\nconstants = ["half", "odd-part"]\noutput = "f.txt"')
        self.zmod("generate m.toml")
        self.assertEqual((self.folder / "f.txt").read_text(), "half 7\nodd_part 3\n")
        self.refused("does not generate", "table field --modulus 13 --generator 5", status=1)
        self.refused("the nearest is 'delta'", "table field --modulus 13 --constants r,detla")

    def test_refusals(self):
        for query, why, status in [
            ("ntt --base 3 --modulus 3329 --size 128", "its order is 3328", 1),
            ("ntt --base 2 --modulus 15 --size 2", "each of its primes", 1),
            ("ntt --modulus 3329 --size 256", "does not divide", 1),
            ("antilog --base 2 --polynomial 0x11b", "its order is 51", 1), ("log --polynomial 0x101", "reducible", 1),
            ("log --base 2 --modulus 7", "no generator", 1), ("pwoers", "'powers'", 2),
            ("powers --base 2 --modulus 7", "--size is needed", 2), ("phi --size 2^40", "must be from", 2),
            ("phi --size 4 --base 2", "no use for --base", 2), ("phi --size 300 --type int8", "entry 131 is 130", 2),
            ("powers --base 2 --modulus 7 --size 6 --bit-reversed", "power of two", 2),
            ("powers --base 2 --modulus 8 --size 6 --inverted", "no inverse", 2),
            ("phi --size 4 --name 1x", "no identifier", 2), ("phi --size 4 --name a*/b", "no identifier", 2),
            ("phi --size 4 --format c --name restrict", "keyword", 2), ("phi --size 4 --format cpp --name class", "keyword", 2),
            ("phi --size 4 --format rust --name fn", "keyword", 2), ("phi --size 4 --format python --name None", "keyword", 2),
            ("phi --size 4 --format c --name uint8_t", "reserved", 2), ("field --modulus 7 --format binary", "no names", 2),
        ]:
            self.assertEqual(self.refused(why, "table " + query, status=status).out, "")

    @unittest.skipIf(SANITIZED, "the sanitizers need more memory than the cap")
    def test_large_tables_stream(self):
        self.zmod("table powers --base 3 --modulus 998244353 --size 2^24 -o big.bin", memory=48 << 20)
        data = (self.folder / "big.bin").read_bytes()
        self.assertEqual((len(data), int.from_bytes(data[-4:], "little")), (4 << 24, pow(3, 2**24 - 1, 998244353)))


class Formats(Case):
    """Each format is read by its real consumer, for a narrow, a 64-bit and a wide table."""

    TABLES = [(KEM, [int(v) for v in vectors("twiddles")[1][1].split()], 16),
              ("table powers --base -1 --modulus 2^64 --size 2", [1, 2**64 - 1], 64),
              ("table powers --base 1 --modulus 2^64+1 --size 1 --scale 2^63 --times-inverse 64 --centred", [-2**63], 64),
              (f"table powers --base -5 --modulus {P} --size 3", [1, P - 5, 25], 256)]

    def check(self, name, read):
        for query, values, bits in self.TABLES:
            self.zmod(query, "-o", name)
            self.assertEqual([v % 2**bits for v in read(len(values), bits)], [v % 2**bits for v in values], query)

    def native(self, *command):
        self.run_program(*command, "-o", "a.out")
        return self.run_program("./a.out").stdout

    @staticmethod
    def split(data, bits, order="little"):
        return [int.from_bytes(data[i : i + bits // 8], order) for i in range(0, len(data), bits // 8)]

    def test_c_and_cpp(self):
        for header, language, standard in [("t.h", "c", "c99"), ("t.hpp", "c++", "c++17")]:
            self.write("main.c", f'#include "{header}"\n#include "{header}"\n#include <stdio.h>\n'
                                 "int main(void) { return fwrite(table, sizeof table, 1, stdout) != 1; }\n")
            command = [CXX, "-x", language, f"-std={standard}", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror", "main.c"]
            self.check(header, lambda _, bits: self.split(self.native(*command), bits))
            self.zmod(f"table field --modulus {P} -o {header}")
            self.write("main.c", f'#include "{header}"\nint main(void) {{ return table_r[0] != 38; }}\n')
            self.native(*command)

    def test_names_of_library_functions(self):
        names = ["log", "exp", "index", "y1", "log2f", "sqrtf128", "gamma_r", "free"]
        for form, language in [("c", "c"), ("cpp", "c++")]:
            tables = [self.zmod(f"table phi --size 4 --format {form} --name {name}").out for name in names]
            tables.append(self.zmod(f"table field --modulus 7 --format {form} --name lgamma").out)
            self.write("main.c", "".join(tables) + f"int main(void) {{ return {' + '.join(n + '[3]' for n in names)} != 16; }}\n")
            for compiler in COMPILERS:
                self.native(compiler, "-x", language, "-Wall", "-Wextra", "-Wshadow", "-Wno-unused-const-variable", "-Werror", "main.c")
        self.assertNotIn("pragma", self.zmod("table phi --size 4 --format c --name logs").out)
        self.refused("reserved", "table phi --size 4 --format c --name memcpy")

    def test_long_numbers_in_python(self):
        self.zmod("table powers --base -10 --scale 10^4298 --modulus 10^4400 --size 4 --centred -o t.py")
        self.assertTrue(runpy.run_path(self.folder / "t.py")["table"] == [10**4298 * (-10) ** i for i in range(4)])
        self.assertEqual(["0x" in line for line in (self.folder / "t.py").read_text().splitlines()[-5:-1]], [False, False, True, True])
        self.assertIn(" " * 4400 + "2,\n", self.zmod("table powers --base 2 --modulus 10^4400 --size 2 --format python").out)

    def test_data(self):
        path = self.folder
        self.check("t.py", lambda *_: runpy.run_path(path / "t.py")["table"])
        self.check("t.json", lambda *_: [int(v) for v in json.loads((path / "t.json").read_text())["values"]])
        self.check("t.csv", lambda *_: [int(r["value"]) for r in csv.DictReader((path / "t.csv").read_text().splitlines())])
        self.check("t.bin", lambda _, bits: self.split((path / "t.bin").read_bytes(), bits))
        query, values, bits = self.TABLES[-1]
        self.assertEqual(self.split(self.zmod(query + " --format binary --byte-order big").stdout, bits, "big"), values)
        self.assertEqual(json.loads(self.zmod(KEM + " --format json").out)["values"], self.TABLES[0][1])

    @unittest.skipUnless(ALL, "needs rustc")
    def test_rust(self):
        self.write("main.rs", 'mod t; use std::io::Write; fn main() { let size = std::mem::size_of_val(&t::table);'
                   "std::io::stdout().write_all(unsafe { std::slice::from_raw_parts(t::table.as_ptr().cast(), size) }).unwrap(); }")
        self.check("t.rs", lambda _, bits: self.split(self.native("rustc", "-Dwarnings", "main.rs"), bits))

    @unittest.skipUnless(ALL, "needs iverilog")
    def test_verilog(self):
        def read(size, bits):
            self.write("t.v", f'module t; reg [{bits - 1}:0] m [0:{size - 1}]; integer i; initial begin $readmemh("t.hex", m);'
                              f'for (i = 0; i < {size}; i = i + 1) $display("%h", m[i]); end endmodule')
            self.run_program("iverilog", "t.v")
            return [int(word, 16) for word in self.run_program("vvp", "a.out").out.split()]

        self.check("t.hex", read)

    def test_the_heading_makes_the_same_file(self):
        text = self.zmod("table powers --size 4 --format C --modulus 0x10+1 --base", "2 *\n1").out
        self.assertEqual(self.zmod(text.splitlines()[1].removeprefix("// zmod")).out, text)


class Files(Case):
    def test_replaced_only_when_changed(self):
        self.zmod(KEM + " -o t.h")
        path = self.folder / "t.h"
        path.chmod(0o640)
        os.symlink("t.h", self.folder / "link.h")
        before = path.stat().st_ino
        self.zmod(KEM + " -o link.h")
        self.assertEqual(path.stat().st_ino, before)
        self.zmod(KEM + " --name other -o link.h")
        self.assertIn("other", path.read_text())
        self.assertEqual(path.stat().st_mode & 0o777, 0o640)

    def test_a_failure_leaves_the_old_file(self):
        path = self.write("t.h", "old")
        self.refused("cannot write t.h", KEM + " -o t.h", file_size=100)
        self.refused("cannot write", KEM + " -o t.h/inside.h")
        self.assertEqual((os.listdir(self.folder), path.read_text()), (["t.h"], "old"))


class Manifests(Case):
    def test_generate_and_check(self):
        self.write("m.toml", MANIFEST)
        self.refused("cannot be read", "generate m.toml --check", status=1)
        self.assertEqual(os.listdir(self.folder), ["m.toml"])
        self.assertEqual(self.zmod("generate m.toml").out, "wrote a.h\nwrote sub/b.bin\n")
        self.assertEqual(self.zmod("generate m.toml").out.count("unchanged"), 2)
        self.assertEqual(list((self.folder / "sub/b.bin").read_bytes()), [2, 3, 5, 7, 11, 13, 17, 19])
        text = (self.folder / "a.h").read_text()
        for encoding in ["utf-8-sig", "utf-16"]:
            self.write("m.toml", MANIFEST.replace("kind", "Kind").replace("\n", "\r\n\r\n").encode(encoding))
            self.write("a.h", text.replace("\n", "\r\n").encode(encoding))
            self.zmod("generate m.toml --check")
        for changed, why in [(text.replace("27,", "28,"), "entry 6 differs: it should be 27"),
                             (text + "x", "more after"), (text.replace("endif", "if"), "line"), (text[:-60], "differs")]:
            self.write("a.h", changed)
            self.refused(why, "generate m.toml --check", status=1)
        self.write("a.h", text)
        self.write("m.toml", MANIFEST.replace("base = 3", "base = 11"))
        self.refused("entry 1 differs", "generate m.toml --check", status=1)

    def test_values_may_be_quoted(self):
        self.write("m.toml", MANIFEST)
        self.zmod("generate m.toml")
        self.write("m.toml", MANIFEST.replace("format = 1", 'format = "1"').replace("true", '"True"\ncentred = "false"'))
        self.zmod("generate m.toml --check")
        self.write("m.toml", MANIFEST.replace("format = 1", 'format = "2"'))
        self.refused("reads only", "generate m.toml")

    def test_nesting_is_limited(self):
        key = ".".join(["a"] * 40_000)
        for text in [f"{key} = 1", f"[{key}]", f"[[{key}]]", f"x = {{ {key} = 1 }}", key.replace("a", "'=' ") + " = 1",
                     "x = " + "[" * 40_000, "x = " + "{a=" * 40_000, f"x = ['\\', {{{key} = 1}}]",
                     f'x = ["""a"""", "\\"#", {{{key} = 1}}]']:
            self.write("m.toml", "format = 1 # it's\n" + text)
            self.refused("line 2: keys and values may be nested at most 16 deep", "generate m.toml")
        name = "[." * 20
        self.write("m.toml", f"# {name}\n" + MANIFEST.replace("a.h", name).replace('"sub/b.bin"', f"'''{name}''''"))
        self.assertEqual(self.zmod("generate m.toml").out, f"wrote {name}\nwrote {name}'\n")

    def test_errors_name_their_line_and_write_nothing(self):
        for old, new, why in [
            ("modulus", "modulos", "line 7: unknown key 'modulos'; the nearest is 'modulus'"),
            ("format = 1", "format = 2", "line 1: this zmod reads only"), ("format = 1", "", "starts with `format = 1`"),
            ("[[table]]", "[[tabel]]", "the nearest is 'table'"), ("= true", "= 1", "line 9: "), ("= 8", "= 8.0", "line 8: "),
            ("limit = 20", "limit = 1", "line 11: "), ("= 3", "= ", "line 6: "), ("sub/b.bin", "./a.h", "too"),
            ("sub/b.bin", "m.toml", "the manifest itself"), ("= 3", "= " + "9" * 30, "in quotes"),
            ("sub/b.bin", "m.toml/b.bin", "cannot write"),
        ]:
            self.write("m.toml", MANIFEST.replace(old, new))
            self.refused(why, "generate m.toml")
            self.assertEqual(os.listdir(self.folder), ["m.toml"])


main()
