import json
import random

from harness import SANITIZED, Case, main, vectors

TWIDDLES = [(f"zmod {query}", [int(v) for v in answer.split()]) for query, answer in vectors("twiddles")]
COMMAND, KEM = TWIDDLES[1]


def listed(values, form="{}", separator=", "):
    return separator.join(form.format(v) for v in values)


def c_array(values, name="zetas"):
    return f"static const int32_t {name}[{len(values)}] = {{{listed(values)}}};\n"


class Audit(Case):
    def audit(self, source, *options, status=0):
        return [json.loads(line) for line in self.zmod("audit - --json", *options, stdin=source, status=status).out.splitlines()]

    def test_one_entry_changed_at_any_position(self):
        seeded = random.Random(1)
        for command, values in TWIDDLES:
            self.assertEqual(self.audit(c_array(values))[0]["command"], command)
            positions = range(0, len(values), 50 if SANITIZED else 1)
            changes = [seeded.choice([1, -1, 2, 4096, 10**9, -2 * values[i]]) for i in positions]
            changes = [c + 3 if i == 0 and c == -values[0] else c for i, c in zip(positions, changes)]
            source = "".join(c_array(values[:i] + [values[i] + c] + values[i + 1 :]) for i, c in zip(positions, changes))
            found = [(f["command"], [(w["index"], int(w["expected"])) for w in f["wrong"]]) for f in self.audit(source, status=1)]
            self.assertEqual(found, [(command, [(i, values[i])]) for i in positions])

    def test_languages(self):
        words = [v % 2**16 for v in KEM]
        for name, source in [
            ("zetas", f"#include <x>\n/* {{1,2}} */ const short zetas[128] = {{ // it's\n{listed(KEM, '(int16_t){}L')},\n}};"),
            ("z", f"constexpr std::array<std::uint16_t, 128> z{{{{{listed(words, '{:#x}u')}}}}};"),
            ("Z", f"fn f<'a>() {{}}\n#[rustfmt::skip] pub const Z: [i16; 128] = [{listed(KEM, '{}_i16')}];"),
            ("Z", f"const Z: [Fe; 128] = [{listed(KEM, 'Fe::new({})')}];"),
            ("Z", f"static Z: &[i16] = &[{listed(words, '{:#06X}u16 as i16')}];"),
            ("z", f'"""It\'s [1, 2]."""\nz = ({listed(KEM)},)  # done'),
            ("z", f"var z = [128]int16{{\n{listed(KEM)},\n}}"), ("z", f"z := []int{{{listed(KEM)}}}"),
            ("z", json.dumps({"q": 3329, "z": KEM, "n": 1})), ("z", json.dumps({"z": [str(v) for v in KEM]})),
            ("z", f"short z[8][16] = {{{listed([listed(KEM[i:i + 16]) for i in range(0, 128, 16)], '{{{}}}')}}};"),
            ("list", listed(KEM, separator=" ")), ("list", "Twiddles (mod 3329)\n\n" + listed(KEM, separator="\n\n")),
            ("list", "".join(f"{i},{v},checked\n" for i, v in enumerate(KEM))),
            ("list", "Table 1\nindex;value\n" + "".join(f'{i};"{v}";\n' for i, v in enumerate(KEM))),
        ]:
            for saved in [source.encode(), source.replace("\n", "\r\n").encode("utf-16")]:
                (found,) = self.audit(saved)
                self.assertEqual((found["name"], found.get("command"), found["order"]), (name, COMMAND, "256"), source[:60])

    def test_the_command_makes_the_table(self):
        for options in ["--base 7 --modulus 12289 --size 64 --scale 1234", "--base 37 --modulus 10000 --size 20",
                        "--base 3^30 --modulus 2^64-2^32+1 --size 16 --montgomery 64 --scale -1 --centred",
                        "--base 5^99 --modulus 2^255-19 --size 16 --bit-reversed --montgomery 256 --limb-bits 32"]:
            (found,) = self.audit(self.zmod(f"table powers {options} --format c").out)
            self.assertEqual(self.zmod(found["command"][5:]).out, self.zmod(f"table powers {options}").out)

    def test_an_unused_zero_is_only_noted(self):
        source = c_array([0] + TWIDDLES[3][1][1:])
        self.assertIn("note: entry 0 is an unused 0", self.zmod("audit -", stdin=source).out)

    def test_it_does_not_guess(self):
        seeded = random.Random(2)
        for values in [[seeded.randrange(3329) for _ in range(128)], list(range(1, 6400, 100)), [0] * 16,
                       [5, 9] * 8, [2**i for i in range(16)], [i * i for i in range(64)], KEM[:9] + ["N + 1"] + KEM[10:]]:
            self.assertFalse(self.audit(c_array(values), status=1)[0]["recognised"], values)
        self.assertEqual(self.audit(c_array([2**i for i in range(16)]), "--modulus", "65537")[0]["base"], "2")
        for row in [0, 64, 127]:
            rows = "".join(f"{i},{'N/A' if i == row else v}\n" for i, v in enumerate(KEM))
            self.assertIn("no plain numbers", self.audit(rows, status=1)[0]["name"])
        self.refused("no array", "audit -", stdin="hello", status=1)
        self.refused("cut short", "audit -", stdin=c_array(KEM)[:-50])
        self.refused("nested", "audit -", stdin="[" * 100000)
        self.refused("missing.c", "audit missing.c")


main()
