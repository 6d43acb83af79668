"""One table, as many languages and programs write it."""

import json

from harness import main
from sources import KEM, KEM_COMMAND, AuditCase, changed, listed, wrong_in

WORDS = [v % 2**16 for v in KEM]
ROWS = [KEM[i : i + 16] for i in range(0, 128, 16)]
SOURCES = [
    ("t.c", "zetas", f"#include <x>\n/* {{1,2}} */ const short zetas[128] = {{ // it's\n{listed(KEM, '(int16_t){}L')},\n}};"),
    ("t.cpp", "z", f"constexpr std::array<std::uint16_t, 128> z{{{{{listed(WORDS, '{:#x}u')}}}}};"),
    ("t.rs", "Z", f"fn f<'a>() {{}}\n#[rustfmt::skip] pub const Z: [i16; 128] = [{listed(KEM, '{}_i16')}];"),
    ("t.rs", "Z", f"const Z: [Fe; 128] = [{listed(KEM, 'Fe::new({})')}];"),
    ("t.rs", "Z", f"static Z: &[i16] = &[{listed(WORDS, '{:#06X}u16 as i16')}];"),
    ("t.py", "z", f'"""It\'s [1, 2]."""\nz = ({listed(KEM)},)  # done'),
    ("t.go", "z", f"var z = [128]int16{{\n{listed(KEM)},\n}}"),
    ("t.go", "z", f"z := []int{{{listed(KEM)}}}"),
    ("T.java", "Z", f"class T {{\n  static final short[] Z = new short[] {{{listed(WORDS, '(short) {:#x}')}}};\n}}"),
    ("t.js", "z", f"export const z = new BigInt64Array([{listed(KEM, '{}n')}]);"),
    ("t.sol", "z", f"contract C {{\n  int16[128] z = [int16({KEM[0]}), {listed(KEM[1:])}];\n}}"),
    ("t.v", "z", "".join(f"assign z[7'd{i}] = 16'h{v:04x};\n" for i, v in enumerate(WORDS))),
    ("t.v", "z", "always @* case (a)\n" + "".join(f"  {i}: z <= 16'd{v};\n" for i, v in enumerate(WORDS)) + "endcase\n"),
    ("t.s", "z", "f:\n  ldr r0, [r1, #4] @ it's\n  bx lr\nz:\n" + "".join(f"  .word {listed(row)}\n" for row in ROWS)),
    ("t.asm", "z", "z:\n" + "".join(f"  dw 0{v:X}h ; x\n" for v in WORDS)),
    ("t.json", "z", json.dumps({"q": 3329, "z": KEM, "n": 1})),
    ("t.json", "z", json.dumps({"z": [str(v) for v in KEM]})),
    ("t.c", "z", f"short z[8][16] = {{{listed([listed(row) for row in ROWS], '{{{}}}')}}};"),
    ("t.c", "z", f"#define TWICE(x) (2 * (x))\n#define ONE 1\nshort z[] = {{TWICE(-522), -759 + ONE, {listed(KEM[2:])}}};"),
    ("t.c", "z", f"short z[] = {{\n#if 0\n1, 2,\n#endif\n#ifdef FULL\n{listed(KEM[:64])},\n#endif\n{listed(KEM[64:])}}};"),
    ("t.txt", "list", listed(KEM, separator=" ")),
    ("t.txt", "list", "Twiddles (mod 3329)\n\n" + listed(KEM, separator="\n\n")),
    ("t.csv", "list", "".join(f"{v:.5E},{i}\n" for i, v in enumerate(KEM))),
    ("t.hex", "list", listed(WORDS, "{:04x}", "\n")),
    ("t.csv", "list", "".join(f"{i},{v},checked\n" for i, v in enumerate(KEM))),
    ("t.csv", "list", "Table 1\nindex;value\n" + "".join(f'{i};"{v}";\n' for i, v in enumerate(KEM))),
    ("t.csv", "list", "".join(f'{i},"{v:,}"\n' for i, v in enumerate(KEM))),
]


class Reader(AuditCase):
    def test_languages(self):
        # A file without an ending is read as standard input is.
        for save in [lambda path, text: (path, text), lambda path, text: ("plain", text.replace("\n", "\r\n").encode("utf-16"))]:
            for (_, name, text), found in zip(SOURCES, self.audit_each([save(path, text) for path, _, text in SOURCES])):
                with self.subTest(text[:60]):
                    self.assertEqual([(each["name"], each.get("command"), each.get("wrong")) for each in found], [(name, KEM_COMMAND, [])])

    def test_each_branch_of_an_if(self):
        source = f"short z[] = {{{listed(KEM[:127])},\n#if A\n{KEM[127]}\n#else\n{KEM[127] + 1}\n#endif\n}};"
        self.assertEqual([wrong_in(each) for each in self.audit(source, status=1)], [[], [(127, KEM[127])]])

    def test_macros_of_a_header(self):
        self.write("params.h", f"#define MONT {KEM[0]}\n")
        self.write("t.c", f'#include "params.h"\n// zmod: {KEM_COMMAND[5:]}\nshort z[] = {{MONT, {listed(KEM[1:])}}};')
        self.zmod("check t.c")

    def test_an_entry_that_is_no_number(self):
        (found,) = self.audit(f"short z[] = {{{listed(changed(KEM, 9, 'N + 1'))}}};")
        self.assertIn(f"entry 9 is 'N+1', which cannot be read; the pattern gives {KEM[9]}", found["notes"])
        cases = [(row, cell) for row in [0, 64, 127] for cell in ["N/A", ""]]
        files = [("t.csv", "".join(f"{i},{v}\n" for i, v in enumerate(changed(KEM, row, cell)))) for row, cell in cases]
        for (row, cell), (found,) in zip(cases, self.audit_each(files)):
            self.assertEqual([(w["line"], w["found"], int(w["expected"])) for w in found["wrong"]], [(row + 1, f"'{cell}'" if cell else "empty", KEM[row])])
        noise = "".join(f"{i},{'N/A' if i == 4 else i**3 % 1000}\n" for i in range(20))
        self.assertIn("entry 4 (line 5) is 'N/A'", self.zmod("audit -", stdin=noise, status=1).out)

    def test_macros_that_grow_without_end(self):
        source = "#define A0 1, 1\n" + "".join(f"#define A{k + 1} A{k}, A{k}, A{k}, A{k}\n" for k in range(40))
        self.zmod("audit -", stdin=source + "#define F(x) F(F(x))\nint t[] = {A40, F(1), 9 ** 9 ** 9, 1 << 99999999999};", status=1)


main()
