"""zmod prove, the standard primes, and the header that makes any prime like them."""

import json
import math
import random
import sys

from harness import ALL, COMPILERS, FLAGS, ROOT, SANITIZED, STRICT, ZMOD, Case, main, vectors

PRIMES = {query.split()[0]: (int(query.split()[1]), answer.split()[0]) for query, answer in vectors("primes")}
# OWN - 1 has primes of 70 and 85 bits. PARI/GP gives 2 as its least generator.
OWN, OWN_FACTOR = 978341177662034816498604629897547007045239395151975149, 1110061575505915723967
# Two primes of 200 bits divide each p - 1. The first is a third factored without them.
HARD = 1300361679918943676662528667112537028152147248610164541785573 * 1301253238405578985478266794759752175191664318436451614697827
PROOF_ONLY = 15 * 2**220 * HARD + 1
NEITHER = 389182964831400213769408476517368178002721232110267986481376207915060716141039482626649764804445177493836105977047301470331


def small_is_prime(n):
    """Miller and Rabin's test to the first twelve prime bases, which is exact below 2^64."""
    bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    return n in bases or n > 37 and all(
        pow(a, (n - 1) >> twos, n) == 1 or any(pow(a, (n - 1) >> k, n) == n - 1 for k in range(1, twos + 1)) for a in bases)


def is_proven(n, nodes):
    """Theorems 4.1.3 and 4.1.6 of Crandall and Pomerance, on the JSON alone."""
    if n < 2**64:
        return small_is_prime(n)
    (node,) = [node for node in nodes if int(node["n"]) == n]
    factors = {int(each["prime"]): (each["exponent"], int(each["witness"])) for each in node["factors"]}
    f = math.prod(q**e for q, (e, _) in factors.items())
    if (n - 1) % f or not all(is_proven(q, nodes) and pow(a, n - 1, n) == 1 and math.gcd(pow(a, (n - 1) // q, n) - 1, n) == 1
                              for q, (_, a) in factors.items()):
        return False
    if f * f >= n - 1:
        return node["method"] == ("lucas" if f == n - 1 else "pocklington")
    gap = (n // f % f) ** 2 - 4 * (n // f**2)
    return node["method"] == "brillhart-lehmer-selfridge" and f**3 >= n and (gap < 0 or math.isqrt(gap) ** 2 != gap)


class Prove(Case):
    def test_names_and_generators(self):
        self.assertEqual(self.zmod("primes").out, "".join(f"{name} {p}\n" for name, (p, _) in PRIMES.items()))
        self.assertEqual(json.loads(self.zmod("primes --json").out.splitlines()[-1])["name"], "goldilocks")
        self.assertEqual(self.zmod("primitive-root", stdin="\n".join(PRIMES)).out.split(), [g for _, g in PRIMES.values()])
        self.refused("bn254_scalar", "prove bn254_scaler")

    def test_trees_pass_an_independent_checker(self):
        seeded = random.Random(12)
        numbers = [p for name, (p, _) in PRIMES.items() if name != "p521_scalar"] + [PROOF_ONLY, 2**127 - 1, 3 * 2**189 + 1]
        for bits in range(60, 140, 8):
            numbers.append(next(n for n in iter(lambda: seeded.getrandbits(bits), 0) if pow(2, n - 1, n) == pow(3, n - 1, n) == 1))
        lines = self.zmod("prove --json", stdin="\n".join(map(str, numbers))).out.splitlines()
        self.assertEqual(len(lines), len(numbers))
        for n, answer in zip(numbers, map(json.loads, lines)):
            self.assertIs(answer["result"], True)
            self.assertTrue(is_proven(n, answer["proof"]), n)

    def test_false_and_no_proof(self):
        for n in [-7, 0, 1, 561, 318665857834031151167461, 2**67 - 1]:
            self.assertEqual(self.zmod(f"prove {n}", status=1).out, "false\n")
        self.assertEqual(self.refused("no proof was found", "prove p521_scalar --timeout 0.3", status=3).out, "")
        self.refused("try --only group", "prove p521_scalar --format cpp --timeout 0.3", status=3)
        self.refused("try --only proof", f"prove {PROOF_ONLY} --format cpp --timeout 0.3", status=3)
        self.refused("no proof was found", f"prove {NEITHER} --timeout 0.3", status=3)
        self.assertEqual(self.zmod(f"prove {NEITHER} --factors 1300361679918943676662528667112537028152147248610164541785573").out, "true\n")
        self.refused("--only needs", "prove 7 --only proof")

    def test_a_root_from_a_given_generator(self):
        g = next(g for g in range(2, 99) if pow(g, PROOF_ONLY // 2, PROOF_ONLY) != 1)
        self.assertEqual(int(self.zmod(f"root-of-unity 2^40 {PROOF_ONLY} --generator {g}").out), pow(g, PROOF_ONLY >> 40, PROOF_ONLY))
        self.refused("no element of order", f"root-of-unity 2^40 {PROOF_ONLY} --generator 4", status=1)

    def test_a_manifest_makes_the_header(self):
        entry = f'format = 1\n[[table]]\nkind = "proof"\noutput = "own.hpp"\nmodulus = "{OWN}"\nfactors = ["{OWN_FACTOR}"]\n'
        for more, flags in [("", ""), ('only = "proof"', "--only proof")]:
            self.zmod("generate", self.write("a.toml", entry + more))
            self.assertEqual((self.folder / "own.hpp").read_text(), self.zmod(f"prove {OWN} --format cpp --factors {OWN_FACTOR} {flags}").out)
        self.refused("is not prime", "generate", self.write("a.toml", entry.replace(str(OWN), "561")))
        self.refused("only", "generate", self.write("a.toml", 'format = 1\n[[table]]\nkind = "phi"\nsize = 4\noutput = "a.h"\nonly = "proof"'))

    def test_the_librarys_list_has_not_drifted(self):
        made = self.run_program(sys.executable, ROOT / "tools/standard_factors.py", ZMOD).out
        self.assertEqual(made, (ROOT / "include/zmod/detail/primes/standard_factors.hpp").read_text())

    def test_the_header_serves_the_compiler_and_the_whole_program(self):
        self.write("own.hpp", self.zmod(f"prove {OWN} --format cpp --factors {OWN_FACTOR}").out)
        self.write("small.hpp", self.zmod("prove 3329 --format cpp").out)
        start = f"#include <zmod/zmod.hpp>\nusing namespace zmod;\nconstexpr auto p = {OWN}_wide;\n"
        self.write("a.cpp", '#include "own.hpp"\n#include "own.hpp"\n#include "small.hpp"\n' + start +
                   "static_assert(is_proven_prime_v<p> && field_constants_v<p>.generator == 2);\n"
                   f"static_assert(ntt_table<wide<192>, generator_root, p, 2>[1] == {pow(2, OWN // 4, OWN)}_wide);\n")
        self.write("b.cpp", start + "int main() { return primitive_root(p, effort{1000}) == 2 ? 0 : 1; }\n")
        for compiler in [] if SANITIZED else COMPILERS + ["clang++-14"] * ALL:
            self.run_program(compiler, *FLAGS, *STRICT, "a.cpp", "b.cpp")
            self.run_program("./a.out")


main()
