"""Claims in comments: `zmod check` verifies them, and `zmod audit --annotate` writes them."""

import json
import re

from harness import main
from sources import KEM, AuditCase, c_array, changed, limbs, listed, signed

NTT = "table ntt --base 17 --modulus q --size 128 --bit-reversed --montgomery 16 --centred"
P256 = 2**256 - 2**224 + 2**192 + 2**96 - 1
R2 = limbs(2**512 % P256, 64, 4)


class Check(AuditCase):
    def test_true_claims(self):
        wide = [pow(3, 100 * i, P256) for i in range(3)]
        files = {
            "a.c": f"// zmod: let q = 3329\n#define QINV -3327  // zmod: signed(inverse(q, 2^16), 16)\n/* zmod: {NTT} */\n{c_array(KEM)}"
                   "int f(int a) {\n  return a * -20159 >> s;  // zmod: -(2^26 // q + 1)\n}\n"
                   "const int16_t m = 0xFBEC;  // zmod: centred(2^16, q)\n"
                   "/* zmod: 2 */ int a = 2; /* zmod: [1, 2] */ int b[] = {1, 2};\n"
                   "/*\n * zmod: 2^i\n *   + 1\n */\nint c[] = {2, 3,\n  5};\n",
            "b.rs": f"/// zmod: limbs(2^512 % p256_field, 64, 4)\nconst R2: Fp = Fp([{listed(R2, '{:#x}')}]);\n"
                    f"// zmod: limbs(3^(100 * i) % p256_field, 64, 4)\nconst T: [[u64; 4]; 3] = {[limbs(x, 64, 4) for x in wide]};\n",
            "c.py": f's = "# zmod: 1"\n# zmod: table powers --base 3^100 --modulus p256_field --size 3\nT = {wide}\n',
            "d.s": "t:  /* zmod: 3^i */\n  .word 1, 3\n  .word 9\n  mov r0, #3329  @ zmod: mlkem\n",
            "e.v": "localparam [11:0] Q = 12'hD01;  // zmod: mlkem\n",
            "f.go": "// zmod::mod is no claim\nconst q = 1<<13*1023 + 1 // zmod: mldsa\n",
        }
        for name, text in files.items():
            self.write("src/" + name, text)
        self.assertEqual(self.zmod("check src").out, "14 claims hold\n")

    def test_false_claims(self):
        source = f"// zmod: let q = 3329\n// zmod: {NTT}\nshort z[] = {{{listed(changed(KEM, 3, -1571), separator=',' + chr(10))}}};\n"
        self.write("t.c", source + "int x = 5; // zmod: 6\nint y[] = {1, 2}; // zmod: [1, 2, 3]\nint16_t s = -1; // zmod: 65535\n")
        self.assertEqual(self.zmod("check t.c", status=1).out.splitlines(), [
            "t.c:6: entry 3 of z is -1571 and should be -1517", "t.c:131: x is 5 and should be 6",
            "t.c:132: y has 2 entries and should have 3", "t.c:133: s is -1 and should be 65535"])
        first = json.loads(self.zmod("check t.c --json", status=1).out.splitlines()[0])
        self.assertEqual([first[key] for key in ["file", "line", "name", "holds"]], ["t.c", 2, "z", False])
        self.assertEqual([first["wrong"][0][key] for key in ["line", "index", "found", "expected"]], [6, 3, "-1571", "-1517"])

    def test_claims_that_cannot_be_checked(self):
        for message, source in [
            ("found no claim", "int x = 1;"), ("found no claim", "// zmod: let a = 1"), ("-:2: the claim has no constant", "int x = 1;\n// zmod: 1"),
            ("-:1: '1 +'", "int x = 1; // zmod: 1 +"), ("-:1:", "int x = 1; // zmod: table nonesuch"), ("-:1:", "int x = 1; // zmod:"),
            ("value of x on line 2 cannot be read", "// zmod: 1\nint x = f(a);\nint y = 1;"),
            ("cannot be read", "g(1, a, b, c, 2); // zmod: 1\nint y = 1;"),
            ("entry 1 of t (line 1) is 'N'", "const int t[] = {0, N, 2}; // zmod: i"),
            ("has 2 entries", "int t[] = {1, 0}; // zmod: 1"), ("uses i", "int x = 0; // zmod: i"),
            ("more than", "int t[] = {1, 2}; // zmod: table powers --base 2 --modulus 97 --size 2^32"),
            ("1 is false, 1 cannot be checked", "int x = 1; // zmod: 2\nint y = 1; // zmod: z"),
        ]:
            self.refused(message, "check -", stdin=source)
        self.write("a.c", "// zmod: let q = 7\nint x = 7; // zmod: q")
        self.write("b.c", "int x = 7; // zmod: q")
        self.refused("b.c:1:", "check a.c b.c")
        self.zmod("check b.c --let q=7")
        self.refused("missing.c", "check missing.c")

    def test_a_claim_writes_no_file(self):
        self.zmod("check -", stdin="int t[] = {2, 3}; // zmod: table primes --limit 3 --output made", status=2)
        self.assertEqual(list(self.folder.iterdir()), [])


class Annotate(AuditCase):
    SOURCE = ("// caf\u00e9\n#define Q 3329\n#define QINV 62209 // q^-1\n" + c_array(KEM + [0])
              + "void f() {\n\t" + c_array([x for z in KEM for x in (z, signed(z * 62209, 16))], "pairs") + "}\n"
              + c_array([3, 1, 4, 1, 5, 9, 2, 6], "digits") + c_array(R2, "r2", "{:#x}").strip())

    def annotate(self, name, content, status=0):
        self.write(name, content)
        annotated = self.zmod("audit --annotate", name, status=status).stdout
        self.write(name, annotated)
        return annotated

    def test_no_other_byte_changes(self):
        for encoding, start, line_end in [("utf-8", "", "\n"), ("utf-8", "\ufeff", "\r\n"), ("latin-1", "", "\r"),
                                          ("utf-16-le", "\ufeff", "\r\n"), ("utf-16-be", "", "\n"), ("utf-32-le", "\ufeff", "\n")]:
            source = start + self.SOURCE.replace("\n", line_end)
            annotated = self.annotate("t.c", source.encode(encoding))
            self.assertEqual(re.sub(f"\t?// zmod: [^\r\n]*{line_end}", "", annotated.decode(encoding)), source)
            self.assertEqual(self.zmod("check t.c").out, "5 claims hold\n")
        self.assertEqual(self.annotate("t.c", annotated), annotated)

    def test_each_language_gets_its_comments(self):
        for name, mark, count, source in [
            ("t.py", "# zmod: ", 1, f"class A:\n    Z = {KEM}\n"), ("t.s", "/* zmod: ", 1, f"z:\n  .short {listed(KEM)}\n"),
            ("t.asm", "; zmod: ", 1, f"z: dw {listed(KEM)}\n"), ("t.h", "/* zmod: ", 1, f"#define Z \\\n  {{{listed(KEM)}}}\n/* C89 */\n"),
            ("u.c", "; /* zmod: ", 2, "int a[] = {1,7,49,52,73,26,85,13}; int b[] = {1,5,25,28,43,21,8,40};"),
            ("t.rs", "// zmod: limbs(", 1, f"const T: [[u64; 4]; 8] = {[limbs(pow(3, 100 * i + 200, P256), 64, 4) for i in range(8)]};"),
            ("t.go", "// zmod: ", 1, f"var t = [2][8]int{{{{{listed(5**i % 97 for i in range(8))}}}, {{{listed(7**i % 101 for i in range(8))}}}}}"),
        ]:
            with self.subTest(name):
                self.assertIn(mark, self.annotate(name, source).decode())
                self.assertIn(f"{count} claim", self.zmod("check", name).out)

    def test_a_wrong_constant_gets_its_true_claim(self):
        self.annotate("t.c", c_array(changed(KEM, 3, -1571)), status=1)
        self.assertIn("t.c:2: entry 3 of zetas is -1571", self.zmod("check t.c", status=1).out)

    def test_what_cannot_be_annotated(self):
        self.assertEqual(self.annotate("t.c", "int x;\n"), b"int x;\n")
        self.refused("no comments", "audit --annotate", self.write("t.json", json.dumps(KEM)))
        self.refused("one file", "audit --annotate .")


main()
