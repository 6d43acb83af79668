"""What the audit makes of tables and numbers. Expected values are computed here."""

import random
import shlex

from harness import SANITIZED, main, vectors
from sources import KEM, KEM_COMMAND, AuditCase, bitrev, c_array, centred, changed, limbs, listed, signed, wrong_in

TWIDDLES = [(f"zmod {query}", [int(v) for v in answer.split()]) for query, answer in vectors("twiddles")]
BLS = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001
P25519 = 2**255 - 19
CRC32 = 0x104C11DB7


def gf2_mul(a, b, f):
    product = 0
    for k in range(b.bit_length()):
        product ^= (b >> k & 1) * a << k
    while product.bit_length() >= f.bit_length():
        product ^= f << product.bit_length() - f.bit_length()
    return product


def gf2_powers(g, f, count):
    powers = [1]
    while len(powers) < count:
        powers.append(gf2_mul(powers[-1], g, f))
    return powers


def reflected_crc(x, polynomial, steps=8):
    for _ in range(steps):
        x = x >> 1 ^ (polynomial if x & 1 else 0)
    return x


AES_POWERS = gf2_powers(3, 0x11B, 255)
AES_INVERSES = [0] + [AES_POWERS[-AES_POWERS.index(x)] for x in range(1, 256)]
SBOX = [(x ^ x << 1 ^ x << 2 ^ x << 3 ^ x << 4 ^ x >> 4 ^ x >> 5 ^ x >> 6 ^ x >> 7 ^ 0x63) & 255 for x in AES_INVERSES]


class Tables(AuditCase):
    def test_one_entry_changed_at_any_position(self):
        seeded = random.Random(1)
        for command, values in TWIDDLES:
            self.assertEqual(self.audit(c_array(values))[0]["command"], command)
            positions = sorted({*range(0, len(values), 50 if SANITIZED else 3), 1, len(values) - 2, len(values) - 1})
            changes = [seeded.choice([1, -1, 2, 4096, 10**9, -2 * values[i]]) for i in positions]
            changes = [c + 3 if c == -values[i] else c for i, c in zip(positions, changes)]
            source = "".join(c_array(changed(values, i, values[i] + c)) for i, c in zip(positions, changes))
            found = [(f["command"], wrong_in(f)) for f in self.audit(source, status=1)]
            self.assertEqual(found, [(command, [(i, values[i])]) for i in positions])

    def test_every_kind_and_option_makes_the_round_trip(self):
        encodings = ["", "--montgomery 16 --centred", "--scale 1234", "--normalised --montgomery 32", "--shoup 32",
                     "--barrett 32 --centred", "--times-inverse 16 --centred --montgomery 16", "--times-inverse 32", "--shoup 16"]
        kinds = ["powers --base 11 --size 40", "ntt --size 64 --bit-reversed", "ntt --size 32 --cyclic --inverted",
                 "squares --base 17 --size 12", "windows --base 17 --windows 4 --width 3", "inverses --size 48"]
        requests = [f"{kind} --modulus 7681 {encoding}" for kind in kinds for encoding in encodings][:: 4 if SANITIZED else 1]
        requests += ["powers --base 37 --modulus 10000 --size 20", "windows --base 5 --modulus 1000003 --windows 12 --width 1",
                     "powers --base 3^30 --modulus goldilocks --size 16 --montgomery 64 --scale -1 --centred",
                     "powers --base 5^99 --modulus 2^255-19 --size 16 --bit-reversed --montgomery 256 --limb-bits 32",
                     "ntt --modulus 998244353 --size 64 --shoup 64", "inverses --modulus 256", "ntt --modulus 17 --size 8 --centred",
                     "antilog --modulus 101", "log --modulus 101", "antilog --polynomial 0x11D", "log --polynomial 0x11B",
                     "log --polynomial 0x409", "antilog --polynomial 0x13", "antilog --polynomial 0x11B --base 0xE5",
                     "factorials --modulus 1000003 --size 30", "factorials --modulus 998244353 --size 20 --inverted --montgomery 32",
                     "binomials --modulus 101 --row 30", "binomials --modulus 97 --size 16", "crc --width 24 --polynomial 0x864CFB",
                     "crc --width 16 --polynomial 0x8005 --reflected", "products --polynomial 0x11B --scale 9 --size 256",
                     "inverses --polynomial 0x11D", "powers --polynomial 0x11D --base 7 --size 40", "phi --size 100", "orders --modulus 91", "primitive-roots --size 60", "primes --limit 500"]
        bare = lambda text: text[text.index("static") :]  # Without the comment that names the command.
        made = [("t.c", bare(self.zmod(f"table {each} --format c").out)) for each in requests]
        for request, found in zip(requests, self.audit_each(made)):
            with self.subTest(request):
                self.assertEqual([(each["recognised"], each.get("wrong"), each["notes"]) for each in found], [(True, [], [])])
                again = self.zmod("", *shlex.split(found[0]["command"])[1:]).out
                self.assertEqual(again, self.zmod("table " + request).out)

    def test_the_ends_of_a_table(self):
        powers, inverse = [5**i % 97 for i in range(8)], [-z % 3329 for z in KEM[:0:-1]]
        cases = [(powers + [0], "entry 8 is 0"), ([0] + KEM[1:], "entry 0 is an unused 0"), (KEM + [0] * 16, "entries 128 to 143 are 0"),
                 ([0] * 4 + KEM, "entries 0 to 3 are 0"), (KEM + [-1], "a sentinel"), (inverse + [1441], "the scale 2^32 * inverse(128, 3329)"),
                 (KEM + [777], "entry 128: no part of the pattern"), (KEM[1:], ""), (KEM[64:], ""),
                 ([2285] + KEM[1:], "congruent but out of range"), ([45**i % 257 % 256 for i in range(256)], "its word is too short"),
                 ([p for p in range(3, 100) if all(p % d for d in range(2, p))] + [587], "no part of the pattern")]
        for (values, note), (found,) in zip(cases, self.audit_each([("t.c", c_array(values)) for values, _ in cases])):
            self.assertEqual(found.get("wrong"), [], note)
            self.assertIn(note, " ".join(found["notes"]))

    def test_a_short_table_with_a_wrong_entry(self):
        done = self.zmod("audit -", stdin="int a[] = {1,7,49,52,73,26,85,13}; int b[] = {1,5,25,29,43,21,8,40};", status=1)
        self.assertIn("wrong: entry 3 (line 1) is 29 and should be 28", done.out)

    def test_a_radix_that_is_no_whole_word(self):
        (found,) = self.audit(c_array([7**i * 2**18 % 12289 for i in range(64)]))
        self.assertEqual((found["montgomery"], found["scale"]), (18, "1"))

    def test_vector_layouts(self):
        seeded = random.Random(3)
        companion = lambda z: signed(z * pow(3329, -1, 2**16), 16)
        dsa = [centred(1753 ** bitrev(i, 8) * 2**32, 8380417) for i in range(1, 256)]
        self.assert_explained_and_guarded({
            "order 256) modulo 3329#repeated": [z for z in KEM[32:] for _ in range(4)],
            "order 256) modulo 3329#interleaved": [x for z in KEM[1:] for x in (z, companion(z))] + [0] * 2,
            "order 256) modulo 3329#blocks": [3329] * 16 + [f(z) for k in range(0, 128, 16) for f in (companion, int) for z in KEM[k : k + 16]],
            "order 256) modulo 3329#Plantard": [-z * 2**16 % 3329 * pow(3329, -1, 2**32) % 2**32 for z in seeded.sample(KEM, 100)],
            "order 512) modulo 8380417#permuted": seeded.sample(dsa, 255),
            "order 128) modulo 10753#unknown": [x for e in seeded.sample(range(128), 128) for x in [pow(11, 84 * e, 10753)] * 2],
        })

    def test_binary_polynomials(self):
        crc = [reflected_crc(i, 0xEDB88320) for i in range(256)]
        self.assert_explained_and_guarded({
            "32-bit CRC with the polynomial 0x104c11db7#reflected": crc,
            "32-bit CRC with the polynomial 0x104c11db7#swapped": [int.from_bytes(x.to_bytes(4, "little"), "big") for x in crc],
            "32-bit CRC with the polynomial 0x11edc6f41": [reflected_crc(i, 0x82F63B78, 8 * k) for k in range(1, 5) for i in range(256)],
            "16-bit CRC with the polynomial 0x11021": [gf2_mul(i, 2**16, 0x11021) for i in range(256)],
            "8-bit CRC with the polynomial 0x107": [gf2_mul(i, 2**8, 0x107) for i in range(256)],
            "64-bit CRC": [reflected_crc(i, 0xC96C5795D7870F42, 4) for i in range(16)],
            "products modulo the polynomial 0x11d": [gf2_mul(a, b, 0x11D) for a in range(32) for b in range(256)],
            "0x14d, packed": [gf2_mul(i, 0xA4, 0x14D) << 16 | gf2_mul(i, 0x55, 0x14D) << 8 | i for i in range(256)],
            "products with 0xe": [gf2_mul(i, 14, 0x11B) for i in range(256)],
            "powers of 3 in GF(2^8)": AES_POWERS * 2,
            "powers of 2 in GF(2^8)": [x << 24 for x in gf2_powers(2, 0x11B, 15)],
            "logarithms to the base 3": [255] + [AES_POWERS.index(x) for x in range(1, 256)],
            "inverses in GF(2^8)": AES_INVERSES,
            "the S-box of AES": SBOX,
            "the inverse S-box of AES": [SBOX.index(x) for x in range(256)],
            "times 2, 1, 1, 3": [gf2_mul(s, 2, 0x11B) << 24 | s * 0x10100 | gf2_mul(s, 3, 0x11B) for s in SBOX],
        }, "{:#x}")
        self.assert_explained_and_guarded({"the S-box of AES": [signed(s, 8) for s in SBOX], "CRC": [signed(x, 32) for x in crc]})

    def test_it_does_not_guess(self):
        seeded = random.Random(2)
        tables = [list(range(1, 6400, 100)), [0] * 16, [5, 9] * 8, [2**i for i in range(32)], [i * i for i in range(64)],
                  [5**i for i in range(28)], [128 >> i for i in range(8)], [10**i for i in range(10)] + [2**32 - 1], [2**i - 1 for i in range(33)], [17 * i for i in range(16)]]
        tables += [[seeded.randrange(m) for _ in range(size)] for m in [16, 256, 3329, 12289, 2**32] for size in [8, 9, 16, 128] * 2]
        fibonacci = [0, 1]
        while len(fibonacci) < 32:
            fibonacci.append(fibonacci[-1] + fibonacci[-2])
        tables += [fibonacci, [x % 256 for x in fibonacci[16:]]]
        tables += [seeded.sample(range(n), n) for n in [8, 11, 16, 256] * 4]
        source = "#define Q 3329\n" + "".join(map(c_array, tables))
        self.assertEqual([each["name"] for each in self.audit(source) if each["recognised"]], ["Q"])
        self.assertEqual(self.audit(c_array([2**i for i in range(16)]), "--modulus", "65537")[0]["base"], "2")


class Numbers(AuditCase):
    def test_lattice_constants(self):
        numbers = {"Q": 3329, "MONT": -1044, "QINV": 62209, "V": 20159, "F": 1441, "ZETA": 17}
        source = lambda given: "".join(f"#define {name} {value}\n" for name, value in given.items())
        found = self.audit(source({**numbers, "BYTES": 1184, "N": 256}))
        self.assertEqual([(each["name"], each["wrong"]) for each in found], [(name, []) for name in numbers])
        for name, value in [("QINV", 62290), ("QINV", 62208), ("MONT", -1404)]:
            found = self.audit(source({**numbers, name: value}), status=1)
            self.assertEqual([(each["name"], wrong_in(each)) for each in found if each["wrong"]], [(name, [(0, numbers[name])])])

    def test_field_constants_in_any_limbs(self):
        root = pow(7, BLS >> 32, BLS)
        values = [BLS, 2**512 % BLS, 2**768 % BLS, root * 2**256 % BLS, pow(root, -5, BLS), pow(2, 255, BLS), BLS >> 33, BLS - 2,
                  2**512 // BLS, pow(5, -1, BLS - 1), -121665 * pow(121666, -1, P25519) % P25519, pow(2, P25519 // 4, P25519)]
        sources = [f"const X: Fr = Fr::from_raw([{listed(limbs(x, 64, 5 if x >> 256 else 4), '{:#x}')}]);" for x in values]
        sources += [f'const X: &str = "{values[1]}";', f'static X: Fr = Fr::from_hex("{values[1]:064x}");',
                    f"const X: [u8; 32] = [{listed(limbs(values[3], 8, 32)[::-1])}];",
                    f"const X: [u32; 8] = [{listed(limbs(values[1], 32, 8)[::-1])}];",
                    f"const X: Fe = Fe([{listed(limbs(values[-2], 51, 5))}]);", f"const X: Fe = Fe([{listed(limbs(2**522 % BLS, 29, 9))}]);\nconst P: U = {BLS};",
                    f"const X: [i32; 8] = [{listed(signed(x, 32) for x in limbs(BLS, 32, 8))}];",
                    f"const X: u64 = {pow(-BLS, -1, 2**64)};\nconst P: U = {BLS};"]
        for source, found in zip(sources, self.audit_each([("x.rs", each) for each in sources])):
            self.assertEqual((found[0]["name"], found[0].get("wrong")), ("X", []), source)

    def test_a_modulus_of_its_own(self):
        p = 2**127 + 0x1D2C3B4A59687 * 2**40 + 1
        p = next(n for n in range(p, 2 * p, 2**40) if pow(2, n - 1, n) == 1)
        self.write("field/params.h", c_array(limbs(p, 64, 2), "MODULUS"))
        self.write("field/r2.c", c_array(limbs(2**256 % p, 64, 2), "r2"))
        self.assertIn("square of the Montgomery radix 2^128", self.zmod("audit field/r2.c").out)
        alone = c_array(limbs(2**256 % p, 64, 2), "r2")
        self.assertFalse(self.audit(alone, status=1)[0]["recognised"])
        self.assertTrue(self.audit(alone, "--modulus", str(p))[0]["recognised"])

    def test_slips(self):
        r2, root = limbs(2**512 % BLS, 64, 4), limbs(pow(7, 3 * (BLS >> 32), BLS), 64, 4)
        cases = [("R2", changed(r2, 1, r2[1] ^ 0x300), r2), ("R2", changed(r2, 0, r2[0] + 1), r2), ("K", changed(r2, 3, r2[3] >> 4), r2),
                 ("K", changed(r2, 2, 0x1234567), r2), ("K", [r2[3], r2[1], r2[2], r2[0]], r2), ("ROOT", changed(root, 2, root[2] ^ 16), root),
                 ("K", [BLS ^ 2**100], [BLS]), ("P", [P25519 - 2], [P25519]), ("MLDSA_Q", [8380471], [8380417])]
        modulus = lambda name: f"const U M = {BLS};\n" if name == "ROOT" else ""
        found = self.audit_each([("t.c", c_array(values, name, "{:#x}") + modulus(name)) for name, values, _ in cases[:-1]] + [("t.h", "#define MLDSA_Q 8380471")])
        for (name, values, right), (each, *_) in zip(cases, found):
            self.assertEqual(wrong_in(each), [(i, x) for i, x in enumerate(right) if x != values[i]], name)

    def test_a_slip_in_a_fraction(self):
        right = limbs(-10240 * pow(10241, -1, BLS) * 2**256 % BLS, 64, 4)
        source = f"const U M = {BLS};\n" + c_array(changed(right, 1, right[1] ^ 0x5000), "d", "{:#x}")
        self.assertEqual(wrong_in(self.audit(source, status=1)[1]), [(1, right[1])])

    def test_near_misses_that_are_meant(self):
        cases = [("P_MINUS_2", BLS - 2), ("MINUS_ONE_MOD_P", BLS - 1), ("ORDER", BLS - 1), ("A", BLS - 432), ("P", 2**255 - 31),
                 ("MASK", 2**255 - 1), ("C2", pow(2, P25519 // 4, P25519) + 1), ("EDGE", 2**256 % BLS - 1), ("HALF_N", BLS // 2),
                 ("SHIFTED", BLS >> 60 & 2**64 - 1)]
        for (name, _), found in zip(cases, self.audit_each([("t.py", f"{name} = {value:#x}") for name, value in cases])):
            self.assertEqual([wrong for each in found for wrong in wrong_in(each)], [], name)

    def test_a_plain_number_that_is_right(self):
        found = self.audit(f"const U q = {2**251 + 17 * 2**192 + 1};\nconst U qInvNeg = {2**64 - 1};")
        self.assertEqual([wrong for each in found for wrong in wrong_in(each)], [])

    def test_folding_constants(self):
        powers = gf2_powers(2, CRC32, 545)
        folds = [bitrev(powers[e], 32) << 1 for e in [544, 480, 160, 96, 64]] + [bitrev(CRC32, 33), 0x1F7011641]
        self.assertEqual([each.get("wrong") for each in self.audit(c_array(folds, "crc_k", "{:#x}"))], [[]] * 7)
        found = self.audit(c_array(changed(folds, 1, folds[1] ^ 0x500), "crc_k", "{:#x}"), status=1)
        self.assertEqual([wrong_in(each) for each in found if each["wrong"]], [[(0, folds[1])]])

    def test_chance_is_no_explanation(self):
        seeded = random.Random(4)
        source = f"#define Q 3329\n#define P {BLS}\n"
        source += "".join(f"#define K{k} {seeded.getrandbits(bits)}\n" for k, bits in enumerate([12, 16, 32, 64, 255] * 60))
        self.assertEqual([each["name"] for each in self.audit(source) if each["recognised"]], ["Q", "P"])


class Projects(AuditCase):
    def test_folders(self):
        self.write("p/src/ntt.c", c_array(KEM) + c_array([3, 1, 4, 1, 5, 9, 2, 6], "digits"))
        self.write("p/.git/ntt.c", c_array(changed(KEM, 5, 1)))
        self.write("p/blob.bin", b"\0\1\2\0\0\7" + c_array(changed(KEM, 5, 1)).encode())
        done = self.zmod("audit p")
        self.assertIn("p/src/ntt.c:1: zetas (128 entries): powers of 17", done.out)
        self.assertIn(KEM_COMMAND, done.out)
        self.assertEqual(done.err, "zmod: 1 table explained; 1 array not explained\n")
        self.assertIn("p/src/ntt.c:2: digits (8 entries): not recognised", self.zmod("audit p --strict", status=1).out)
        self.write("p/cut.c", c_array(KEM)[:-50])
        self.assertIn("skipped p/cut.c: the array that starts on line 1 has no end", self.zmod("audit p").err)

    def test_bad_input(self):
        self.refused("no array", "audit -", stdin="hello", status=1)
        self.refused("cut short", "audit -", stdin=c_array(KEM)[:-50])
        self.refused("nested", "audit -", stdin="[" * 100000)
        self.refused("missing.c", "audit missing.c")
        self.refused("at least 2", "audit - --modulus 1")
        self.refused("a file or a folder", "audit")
        self.refused("time limit", "audit - --timeout 1e-9", stdin=c_array(KEM), status=3)


main()
