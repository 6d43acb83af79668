"""What scripts written against the released zmod program rely on. This file is never edited, nor
are tool_transcript.txt and manifest/: a failure here is a break of the program, not of the test."""

import json
import re
import shlex
import shutil
from pathlib import Path

from harness import Case, main

HERE = Path(__file__).resolve().parent
FLAGS = {
    "powmod": "explain json timeout",
    "inverse": "json timeout",
    "phi": "explain factors json timeout",
    "carmichael": "factors json timeout",
    "order": "explain factors json timeout",
    "is-prime": "json timeout",
    "factor": "factors json timeout",
    "cycle": "factors json timeout",
    "primitive-root": "all check explain factors json timeout",
    "root-of-unity": "least factors json timeout",
    "log": "factors json timeout",
    "sqrt": "factors json timeout",
    "nth-root": "factors json timeout",
    "digits": "base alphabet least-first json timeout",
    "ntt-prime": "bits order count json timeout",
    "chain": "format name trials json timeout",
    "verify": "from to list json timeout",
    "plot": "element output factors timeout",
    "table": "base modulus polynomial size windows width limit bit-reversed inverted cyclic root-order "
             "root-rule montgomery scale normalised centred shoup barrett times-inverse factors format name "
             "type limb-bits byte-order output json timeout",
    "generate": "check output-dir timeout",
    "audit": "modulus json timeout",
    "manual": "output",
}
THEOREMS = """products_respect_congruence difference_of_powers fermat euler unit_permutes_units wilson
euler_criterion phi_product_formula phi_is_multiplicative phi_divisor_sum
exponent_reduces_modulo_phi exponent_reduces_modulo_order order_divides_exponent order_of_a_power
order_divides_lambda primitive_roots_exist primitive_root_count binary_powering_cost"""
ENDINGS = {"h": "c", "c": "c", "hpp": "cpp", "cpp": "cpp", "rs": "rust", "py": "python", "json": "json", "csv": "csv",
           "bin": "binary", "hex": "readmemh", "mem": "readmemh", "txt": "plain"}


class Commands(Case):
    def test_the_transcript(self):
        text = (HERE / "tool_transcript.txt").read_text()
        cases = re.findall(r"^\$ zmod ([^\n]*)\n(?:< ([^\n]*)\n)?(.*?)^\? (\d+)$", text, re.M | re.S)
        self.assertEqual(len(cases), text.count("\n$ "))
        for command, stdin, expected, status in cases:
            with self.subTest(command):
                out = self.zmod("", *shlex.split(command), stdin=json.loads(stdin or '""'), status=int(status)).out
                pattern = re.escape(expected).replace(re.escape('"..."'), '"[^\n]+"').replace(re.escape("..."), ".+")
                if not re.fullmatch(pattern, out, re.S):
                    self.assertEqual(out, expected)

    def test_every_command_and_flag_is_listed(self):
        general, man, bash = (self.zmod(words).out for words in ["--help", "manual man", "manual bash"])
        self.assertEqual([self.zmod(words).out for words in ["-h", "help"]], [general] * 2)
        self.assertEqual(self.zmod("help phi").out, self.zmod("phi -h").out)
        self.assertRegex(self.zmod("--version").out, r"\Azmod \d+\.\d+\.\d+\n\Z")
        self.assertIn(".TH ZMOD 1", man)
        self.assertRegex(bash, r"(?m)^complete .* zmod$")
        for command, flags in FLAGS.items():
            page = self.zmod(command, "--help").out
            for listing in [general, man.replace("\\-", "-"), bash]:
                self.assertIn(command, listing)
            for flag in flags.split():
                self.assertRegex(page, rf"--{flag}(?![\w-])")

    def test_the_theorems_are_listed(self):
        listed = self.zmod("verify --list").out
        checked = {json.loads(line)["theorem"] for line in self.zmod("verify all --to 8 --json").out.splitlines()}
        for name in THEOREMS.split():
            self.assertIn(name, listed)
            self.assertIn(name, checked)

    def test_output_files(self):
        for words, flag in [("plot 3", "--output"), ("plot 3", "-o"), ("manual man", "--output"), ("manual bash", "-o")]:
            self.assertEqual(self.zmod(words, flag, "new/file").out, "")
            self.assertEqual((self.folder / "new/file").read_bytes(), self.zmod(words).stdout)
        for ending, form in ENDINGS.items():
            self.zmod(f"table phi --size 5 -o t.{ending}")
            self.assertEqual((self.folder / f"t.{ending}").read_bytes(), self.zmod(f"table phi --size 5 --format {form}").stdout)
        words = "table powers --base 0x102 --modulus 2^16 --size 2 --format binary --byte-order"
        self.assertEqual([self.zmod(words, order).stdout for order in ["little", "big"]], [b"\1\0\2\1", b"\0\1\1\2"])


class Audit(Case):
    """More lines, objects and keys may join these."""

    VALUES = [(pow(17, int(f"{i:07b}"[::-1], 2), 3329) * 2**16 + 1664) % 3329 - 1664 for i in range(128)]
    COMMAND = "zmod table powers --base 17 --modulus 3329 --size 128 --bit-reversed --montgomery 16 --centred"

    def check(self, values, options, status, more_lines, wrong):
        source = f"\nconst int16_t zetas[128] = {{{', '.join(map(str, values))}}};\n"
        self.write("theirs.c", source)
        lines = ["zetas (line 2, 128 entries): powers of 17 (order 256) modulo 3329",
                 "  bit-reversed order; Montgomery radix 2^16; centred on zero", "  " + self.COMMAND, *more_lines]
        out = self.zmod("audit theirs.c " + options, status=status).out
        self.assertEqual([line for line in out.splitlines() if line in lines], lines)
        keys = {"name": "zetas", "line": 2, "size": 128, "recognised": True, "modulus": "3329", "base": "17", "order": "256",
                "bit_reversed": True, "montgomery": 16, "scale": "1", "centred": True, "twos_complement": 0,
                "unused_zero": False, "command": self.COMMAND}
        objects = map(json.loads, self.zmod("audit - --json " + options, stdin=source, status=status).out.splitlines())
        found = next(each for each in objects if each.get("name") == "zetas")
        self.assertEqual({key: found.get(key) for key in keys}, keys)
        self.assertEqual([[each[key] for key in ["index", "line", "found", "expected"]] for each in found["wrong"]], wrong)

    def test_a_right_table(self):
        self.check(self.VALUES, "", 0, [], [])

    def test_a_wrong_entry(self):
        self.check(self.VALUES[:3] + [-1571] + self.VALUES[4:], "--modulus 3329 --timeout 600", 1,
                   ["  wrong: entry 3 (line 2) is -1571 and should be -1517"], [[3, 2, "-1571", "-1517"]])


class Manifest(Case):
    def test_the_stored_files(self):
        stored = HERE / "manifest"
        outputs = re.findall(r'(?m)^output = "(.*)"', (stored / "tables.toml").read_text())
        self.assertEqual(self.zmod("generate --check --timeout 600", stored / "tables.toml").out, "")
        shutil.copy(stored / "tables.toml", self.folder)
        for verb in ["wrote", "unchanged"]:
            self.assertEqual(self.zmod("generate tables.toml --output-dir made").out,
                             "".join(f"{verb} made/{name}\n" for name in outputs))
        for name in outputs:
            self.assertEqual((self.folder / "made" / name).read_bytes(), (stored / name).read_bytes(), name)
        self.write("made/" + outputs[0], "changed")
        self.zmod("generate tables.toml --output-dir made --check", status=1)


main()
