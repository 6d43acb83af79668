import json
import math
import random
import os
import re
import shlex
import unittest

from harness import ROOT, SANITIZED, ZMOD, Case, main

HARD = "(2^255-19)*(2^521-1)"


def expected_values():
    """The size, formula and values of each line of the vectors."""
    return re.findall(r"^(\d+): (.*) = (.*)", (ROOT / "tests/vectors/formulas.txt").read_text(), re.M)


# The definitions, for Python's own evaluator.

def bitrev(x, bits):
    if not 0 <= x < 1 << bits:
        raise ValueError
    return sum(1 << bits - 1 - k for k in range(bits) if x >> k & 1)


def centred(x, m):
    return min(x % m, x % m - m, key=abs)


def signed(x, bits):
    return (x + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def gf2_divmod(a, f):
    quotient = 0
    while (shift := a.bit_length() - f.bit_length()) >= 0:
        quotient, a = quotient | 1 << shift, a ^ f << shift
    return quotient, a


def gf2_mul(a, b, f):
    product = 0
    for k in range(b.bit_length()):
        product ^= (b >> k & 1) * a << k
    return gf2_divmod(product, f)[1]


def powers(a, times, count):
    result = [times(1, 1)]
    while len(result) < count:
        result.append(times(result[-1], a))
    return result


DEFINITIONS = {
    "bitrev": bitrev, "centred": centred, "signed": signed, "gf2_mul": gf2_mul, "gcd": math.gcd,
    "inverse": lambda a, m: pow(a, -1, m),
    "order": lambda a, m: powers(a, lambda x, y: x * y % m, m + 1).index(1 % m, 1),
    "log": lambda a, target, m: powers(a, lambda x, y: x * y % m, m).index(target % m),
    "phi": lambda m: sum(math.gcd(a, m) == 1 for a in range(m)),
    "xor": lambda a, b, c: a ^ b ^ c,
    "gf2_div": lambda a, f: gf2_divmod(a, f)[0],
    "gf2_pow": lambda a, e, f: powers(a, lambda x, y: gf2_mul(x, y, f), e + 1)[e],
    "gf2_log": lambda a, target, f: powers(a, lambda x, y: gf2_mul(x, y, f), f).index(gf2_mul(target, 1, f)),
    "limbs": lambda x, bits, count: [x >> bits * k & (1 << bits) - 1 for k in range(count)],
    "from_limbs": lambda items, bits: sum(x << bits * k for k, x in enumerate(items)),
    "reversed": lambda items: items[::-1],
    "bit_length": int.bit_length,
    "byteswap": lambda x, bits: int.from_bytes(x.to_bytes(bits // 8, "big"), "little"),
}

# In a shape, each letter stands for a random part: X any formula, L a list, S a small count,
# M a small modulus, W a positive number of any width, and N a formula that is not negative.
SHAPES = [f"X {sign} X" for sign in "+ - * + - * // % % & | < <= == != > >= and or".split()] + [
    "(X)", "(X)", "-X", "+X", "~X", "(not X)", "(X if X else X)", "(X)**S", "-W**S", "(X << S)", "(X >> S)",
    "(X) % W", "(X) % -W", "(X) & W", "(X)**S % W", "L[S % 3 - 1]", "len(L)", "(X in L)", "(X not in L)",
    "(L < L)", "pow(X, X, W)", "pow(X, S, -W)", "pow(X, S)", "inverse(X, W)", "order(X, M)", "log(X, X, M)", "phi(M)",
    "gcd(X, X)", "xor(X, X, X)", "gf2_mul(N, N, W)", "gf2_pow(N, S, W)", "gf2_log(N, N, M)", "gf2_div(N, W)",
    "bitrev(N % 64, S)", "bitrev(N % 2**70, 70)", "centred(X, W)", "signed(X, M)", "from_limbs(L, M)",
    "min(X, X)", "max(X, X, X)", "bit_length(X)", "byteswap(N % 2**24, 24)", "byteswap(N, 136)"]
LISTS = ["[X, X]", "[X, X, X,]", "[S, -S]", "reversed(L)", "(L + L)", "(L * 2)", "limbs((X) % 2**87, 29, 3)"]


def random_formula(chance, names, shape="X", depth=4):
    def part(match):
        letter = match[0]
        if letter in "SM":
            return str(chance.randrange(letter == "M", 10 if letter == "S" else 70))
        if letter == "W" or letter == "X" and (depth <= 0 or chance.random() < 0.15):
            if letter == "X" and chance.random() < 0.4:
                return chance.choice(names)
            bits = chance.choice([1, 2, 4, 8, 32, 63, 64, 65, 130])
            return chance.choice([str, str, hex, oct, bin])(chance.choice([chance.getrandbits(bits) + 1, 1 << bits]))
        shapes = ["abs(X)"] if letter == "N" else SHAPES if letter == "X" else LISTS[:None if depth > 0 else 3]
        return random_formula(chance, names, chance.choice(shapes), depth - 1)

    return re.sub("[XLSMWN]", part, shape)


def by_python(formula, **names):
    try:
        value = eval(formula, {**DEFINITIONS, **names})
    except (ArithmeticError, ValueError, IndexError):
        return "error"
    return " ".join(str(int(x)) for x in (value if isinstance(value, list) else [value]))


class Eval(Case):
    def test_the_expected_values(self):
        singles = [(formula, values) for size, formula, values in expected_values() if size == "0"]
        self.assertEqual(len(singles), 14)
        self.assertEqual(self.zmod("eval", *[formula for formula, _ in singles]).out.splitlines(),
                         [values for _, values in singles])

    def test_random_formulas_mean_what_they_mean_in_python(self):
        chance = random.Random(1)
        formulas = [random_formula(chance, ["0", "q"], chance.choice("XXXL"), chance.randint(1, 4)) for _ in range(4000)]
        expected = [by_python(formula, q=3329) for formula in formulas]
        self.assertLess(expected.count("error"), 1000)
        typed = [chance.choice([formula, formula.replace("**", "^")]) for formula in formulas]
        answers = self.zmod("eval --let q=3329", stdin="\n".join(typed), status=2).out.splitlines()
        self.assertEqual(len(answers), len(formulas))
        for formula, answer, value in zip(typed, answers, expected):
            self.assertEqual(answer, value, formula)

    def test_what_python_lacks(self):
        for formula, value in [
            ("007 + 1'000", 1007), ("12 / -4", -3), ("\u22125\u00a0+ 0XfF", 250), ("2^3^2", 512), ("(-1)^(10^99)", 1),
            ("sqrt(-1, 13)", 5), ("least_root_of_unity(512, mldsa)", 1753), ("primitive_root(babybear)", 31),
            ("gf2_order(2, 0x11B)", 51), ("gf2_pow(0x53, -1, 0x11B)", 0xCA), ("is_irreducible(0x11B) + 2 * is_irreducible(0x101)", 1),
            ("is_prime(91) + 2 * is_prime(97)", 2), ("limbs(-2, 8, 2)", "254 255"), ("centered(6, 12)", 6),
        ]:
            self.assertEqual(self.zmod("eval", formula).out, f"{value}\n", formula)

    def test_a_reduced_power_is_never_built(self):
        e, m = 10**30, 2**89 - 1
        for formula, value in [
            ("3^e % m", pow(3, e, m)), ("(5 - 3^e * 2^e) % m", (5 - pow(6, e, m)) % m), ("(1 << e) % m", pow(2, e, m)),
            ("(3^e)^e % -m", pow(3, e * e, -m)), ("3^e & 0xff", pow(3, e, 256)), ("(3^e if e else 0) % 1", 0),
            ("centred(3^e, m)", centred(pow(3, e, m), m)), ("signed(3^e, 8)", signed(pow(3, e, 256), 8)),
            ("inverse(2^e, m)", pow(2, -e, m)),
        ]:
            self.assertEqual(self.zmod("eval --let", f"e = 10^30, m = {m}", formula).out, f"{value}\n", formula)

    def test_mistakes_have_their_column(self):
        for formula, column, why in [
            ("1 +", 4, "too soon"), ("(1", 3, "without ')'"), ("1 2", 3, "unexpected '2'"), ("1 if 2", 7, "'else'"),
            ("ffffffef", 1, "write '0xffffffef'"), ("2e9", 1, "'2*10^9'"), ("1 + 7FFF", 5, "write '0x7FFF'"), ("2 * mlkme", 5, "nearest is 'mlkem'"),
            ("invrese(1, 2)", 1, "nearest is 'inverse'"), ("inverse(1)", 1, "inverse(a, m) is given 1 argument"),
            ("phi", 1, "in brackets"), ("\u22121 // 0", 4, "divides by zero"), ("7 / 2", 3, "// rounds down"),
            ("2^-1", 2, "pow(a, e, m)"), ("1 + inverse(2, 4)", 5, "multiples of 2"), ("sqrt(2, 5)", 1, "no square"),
            ("[1, 2][2]", 7, "no item 2"), ("[1] - 1", 5, "a list stands"), ("5[0]", 2, "a number stands"),
            ("[[1]]", 1, "a list stands"), ("2 * i", 5, "entry of a table"), ("j", 1, "rows"), ("bitrev(8, 3)", 1, "not fit"),
            ("limbs(256, 4, 2)", 1, "not fit"), ("limbs(-129, 4, 2)", 1, "not fit"), ("gf2_mul(-1, 1, 7)", 1, "negative"),
            ("gf2_div(1, 0)", 1, "zero polynomial"), ("root_of_unity(5, 7)", 1, "does not divide"), ("order(2, 0)", 1, "positive"),
            ("3^10^30", 2, "too large"), ("[0] * 10^9", 5, "too long"), ("[2^200000] * 999", 12, "too long"),
            ("limbs(1, 2^18, 2^16)", 1, "too long"), ("from_limbs([1] * 999, 999)", 1, "too large"),
            ("not " * 999 + "1", 405, "nested"), ("__import__('os')", 1, "no function"),
        ]:
            done = self.refused(why, "eval", formula, memory=200 << 20)
            self.assertRegex(done.err, f": column {column}[:,]")
            self.assertEqual(done.out, "")

    def test_time_is_limited(self):
        for formula in [f"phi({HARD})", "pow(3, 2^260000, 2^260000 + 1)", "log(2, 3, curve25519_field)",
                        "gf2_pow(3, 2^260000 - 1, 2^260000 + 3)"]:
            self.refused("time limit", "eval --timeout 0.2", formula, status=3, timeout=60)
        self.assertEqual(self.zmod("eval --timeout 0.2", stdin=f"phi({HARD})\nphi(9)", status=3).out, "error\n6\n")

    def test_known_factors_serve_any_call(self):
        p, q = 2**255 - 19, 2**521 - 1
        self.assertEqual(self.zmod(f"eval --let p={p} --factors [p,7] phi({HARD})+phi(9)").out, f"{(p - 1) * (q - 1) + 6}\n")
        self.assertEqual(self.zmod(f"eval --let f=phi({HARD}) --factors {p} f").out, f"{(p - 1) * (q - 1)}\n")
        self.refused("9 is not prime", "eval 1 --factors 9")

    def test_names(self):
        self.assertEqual(self.zmod("eval --let", "a = 2, b = [a, 3]; a = a + b[1]; mlkem = 1; j = 4", "a + mlkem + j").out, "10\n")
        for definitions, why in [("3", "NAME = FORMULA"), ("i = 1", "index"), ("if = 1", "NAME"), ("a = b", "no name 'b'")]:
            self.refused(why, "eval 1 --let", definitions)
        doubling = "a = i; " + "a = a + a; " * 40
        self.refused("parts", "eval 1 --let", doubling, memory=200 << 20)

    def test_functions_of_the_user(self):
        names = "x = 5; f(x, y) = -x + 10 * y; g(y) = f(y, x) + f(1, f(y, 0)); phi(m) = phi(m) + 1; r(a) = a % 7"
        self.assertEqual(self.zmod("eval --let", names, "g(-2)", "phi(9)", "r(3^10^30)").out, f"71\n7\n{pow(3, 10**30, 7)}\n")
        for formula, why in [("f(1)", "column 1: f is given 1 argument, and takes 2"), ("1 + f", "in brackets"), ("y", "no name 'y'"),
                             ("f(1, 2 / 0)", "column 8"), ("2 * phi(0)", "column 5"), ("g(" * 20 + "1" + ")" * 20, "parts")]:
            self.refused(why, "eval --let", names, formula, memory=200 << 20)
        for definitions, why in [("f(x) = f(x)", "no function 'f'"), ("f(x, x) = 1", "unexpected"), ("f(1) = 1", "unexpected")]:
            self.refused(why, "eval 1 --let", definitions)

    def test_extension_fields(self):
        # From PARI: lift(lift(Mod(Mod(1, p) * a, x^n - w)^e)).
        self.assertEqual(self.zmod("eval", "extension_pow([9, 1], (bn254_field - 1) / 6, -1, bn254_field)",
                                   "extension_pow([8, -1, 0, 5], 10^20, 11, babybear)", "extension_pow([3, 4], 0, 2, 7)").out,
                         "8376118865763821496583973867626364092589906065868298776909617916018768340080 16469823323077808223889137241176536799009286646108169935659301613961712198316\n"
                         "29587119 1514942078 1545316485 1055875910\n1 0\n")
        self.assertEqual(self.zmod("eval", "extension_pow([0, 1, 0, 0, 0], koalabear, [1, 0, -1], koalabear)").out,
                         "1576402667 1173144480 1567662457 1206866823 2428146\n")

    def test_output(self):
        self.assertEqual(self.zmod("eval --hex [255,-16]").out, "0xff -0x10\n")
        lines = self.zmod("eval --json", stdin="# title\r\n\r\n2^70\r\n[1, 2]  # two\r\n1/0".encode("utf-16"), status=2).out
        self.assertEqual([json.loads(line).get("result") for line in lines.splitlines()], [str(2**70), ["1", "2"], None])

    def test_every_number_is_a_formula(self):
        self.assertEqual(self.zmod("order", "root_of_unity(8, mlkem)", "mlkem").out, "8\n")
        self.assertEqual(self.zmod("inverse", stdin="pow(2, 3, 5) [7, 9][0]\ngcd(6, 9), 7\n").out, "5\n5\n")
        self.refused("a list stands", "phi [1,2]")
        self.assertEqual(self.zmod("primitive-root q --check -g --let g=2#two --let q=7").out, "true\n")
        self.assertEqual(self.zmod("inverse --let g=3,q=7", stdin="g q\n2 q").out, "5\n4\n")
        self.refused("time limit", f"inverse 1 phi({HARD}) --timeout 0.2", status=3, timeout=30)


class Tables(Case):
    def rows(self, words):
        return [[int(x) for x in line.split()] for line in self.zmod("table", *shlex.split(words)).out.splitlines()]

    def test_the_expected_values(self):
        tables = [line for line in expected_values() if line[0] != "0"]
        self.assertEqual(len(tables), 14)
        for size, formula, values in tables:
            self.assertEqual(self.zmod("table formula --size", size, "--entry", formula).out, values + "\n", formula)

    def test_random_entries_and_their_headings(self):
        chance = random.Random(2)
        for _ in range(150):
            meaning, formula = random_formula(chance, ["i", "j"], depth=1), random_formula(chance, ["i", "i", "j", "z"], depth=3)
            expected = [by_python(formula.replace("z", f"({meaning})"), i=i, j=j) for j in range(2) for i in range(5)]
            if by_python(meaning, i=1, j=1) == "error":
                continue
            done = self.zmod("table formula --size 5 --rows 2 --json --let", f"z = {meaning}", "--entry", formula,
                             status=2 if "error" in expected else 0)
            if done.returncode == 0:
                table = json.loads(done.out)
                self.assertEqual([str(x) for row in table["values"] for x in row], expected, formula)
                self.assertEqual(self.run_program(ZMOD, *shlex.split(table["command"])[1:]).out, done.out)

    def test_rows_of_any_kind(self):
        self.assertEqual(self.rows("ntt --size 4 --rows len(qs) --modulus q --let qs=[17,41] --let q=qs[j]"),
                         [[1, 2, 4, 8], [1, 3, 9, 27]])
        self.assertEqual(self.rows("formula --size 2 --rows 2 --entry [i,j,-1]"), [[0, 0, -1], [1, 0, -1], [0, 1, -1], [1, 1, -1]])
        self.assertIn(f"minus_inverse {pow(-17, -1, 256)} {pow(-233, -1, 256)}\n", self.zmod("table field --rows 2 --modulus [17,233][j] --limb-bits 8").out)
        self.assertEqual(self.zmod("table phi --size 2 --rows 2 --format csv").out, "row,index,value\n0,0,0\n0,1,1\n1,0,0\n1,1,1\n")

    def test_constants(self):
        words = ["table constants --let R=2^16 --value", "MONT = centred(R, mlkem)", "--value", "L = limbs(-MONT, 8, 3)"]
        self.assertEqual(self.zmod(*words).out, "MONT -1044\nL 20 4 0\n")
        self.assertEqual(self.zmod(*words, "--format", "csv", "--hex").out, "name,value\nMONT,-0x414\nL[0],0x14\nL[1],0x4\nL[2],0x0\n")
        table = json.loads(self.zmod(*words, "--json").out)
        self.assertEqual(table["values"], {"MONT": "-1044", "L": ["20", "4", "0"]})
        self.assertEqual(json.loads(self.run_program(ZMOD, *shlex.split(table["command"])[1:]).out), table)

    def test_mistakes_have_their_index(self):
        for words, why in [
            ("formula --size 9 --entry '1 // (i - 5)'", "column 3, at i = 5: it divides by zero"),
            ("formula --size 9 --let z=1/i --entry 2+z", "column 3, at i = 0"), ("formula --size 9", "--entry is needed"),
            ("formula --size 2 --rows 3 --entry 1//(2-j)", "row 2: '1//(2-j)': column 2, at i = 0"),
            ("formula --size 2 --entry [0]*(i+1)", "at i = 1: it is a list of 2, but entry 0 is a list of 1"),
            ("formula --size 2 --entry []", "empty"), ("formula --size i --entry 1", "--size: 'i': column 1"),
            ("formula --size 2 --entry 1 --modulus 7", "no use for --modulus"), ("phi --size j+1 --rows 2", "another size"),
            ("phi --size 2^31 --rows 3", "more than 4294967296 numbers"), ("formula --size 70000 --entry i --type uint16", "entry 65536 is 65536"),
            ("formula --size 2 --rows 2 --entry i-j --type uint8", "entry [1][0] is -1"),
            ("constants --value a=1 --value 'b = 2 * i'", "'b = 2 * i': column 9"), ("constants --value a=1,a=2", "name 'a' too"),
            ("constants --value int=1 --format c", "keyword"), ("constants --value a=1 --format binary", "no names"),
        ]:
            self.assertEqual(self.refused(why, "table", *shlex.split(words)).out, "", words)
        self.refused("at i = 70000", "table formula --size 80000 --entry 1//(i-70000) -o t.txt")
        self.assertEqual(os.listdir(self.folder), [])
        self.refused("at i = 1: the time limit", f"table formula --size 2 --timeout 0.2 --entry phi(({HARD})^i)", status=3)

    @unittest.skipIf(SANITIZED, "the sanitizers need more memory than the cap")
    def test_long_tables_stream(self):
        self.zmod("table formula --size 2^20 --entry i*-i -o t.bin", memory=48 << 20)
        data = (self.folder / "t.bin").read_bytes()
        self.assertEqual((len(data), int.from_bytes(data[-8:], "little", signed=True)), (8 << 20, -(2**20 - 1) ** 2))
        done = self.run_program("sh", "-c", f"'{ZMOD}' table formula --size 2^32 --entry 3*i | head -c 7", timeout=30)
        self.assertEqual(done.out, "0 3 6 9")


main()
