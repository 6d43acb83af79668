"""What the tests of the audit share: small source files, and the audit's JSON."""

import json

from harness import Case


def listed(values, form="{}", separator=", "):
    return separator.join(form.format(v) for v in values)


def c_array(values, name="zetas", form="{}"):
    return f"static const word {name}[{len(values)}] = {{{listed(values, form)}}};\n"


def bitrev(x, bits):
    return int(f"{x:0{bits}b}"[::-1], 2)


def centred(x, m):
    return (x + (m - 1) // 2) % m - (m - 1) // 2


def signed(x, bits):
    return (x + 2 ** (bits - 1)) % 2**bits - 2 ** (bits - 1)


def limbs(x, bits, count):
    return [x >> bits * k & 2**bits - 1 for k in range(count)]


def changed(values, index, value):
    return values[:index] + [value] + values[index + 1 :]


def wrong_in(found):
    return [(w["index"], int(w["expected"])) for w in found.get("wrong", [])]


KEM = [centred(17 ** bitrev(i, 7) * 2**16, 3329) for i in range(128)]
KEM_COMMAND = "zmod table powers --base 17 --modulus 3329 --size 128 --bit-reversed --montgomery 16 --centred"


class AuditCase(Case):
    def audit(self, source, *options, status=0):
        done = self.zmod("audit - --json", *options, stdin=source, status=status)
        return [json.loads(line) for line in done.out.splitlines()]

    def audit_each(self, sources, *options):
        """The findings for each (file name, text). Each has a folder of its own, so no neighbours."""
        self.runs = getattr(self, "runs", 0) + 1
        paths = [f"run{self.runs}/{k}/{name}" for k, (name, _) in enumerate(sources)]
        for path, (_, text) in zip(paths, sources):
            self.write(path, text)
        done = self.zmod(f"audit --json run{self.runs}", *options, status=None)
        self.assertIn(done.returncode, [0, 1], done.err)
        found = [json.loads(line) for line in done.out.splitlines()]
        return [[each for each in found if each["file"] == path] for path in paths]

    def assert_explained_and_guarded(self, tables, form="{}"):
        """Each of {words of its meaning: values} is explained, and a slip in it is found."""
        places = {words: len(values) * 2 // 3 for words, values in tables.items()}
        right = self.audit_each([("t.c", c_array(values, form=form)) for values in tables.values()])
        spoilt = self.audit_each([("t.c", c_array(changed(values, places[words], values[places[words]] ^ 2), form=form))
                                  for words, values in tables.items()])
        for (words, values), good, bad in zip(tables.items(), right, spoilt):
            with self.subTest(words):
                self.assertIn(words.split("#")[0], good[0].get("meaning", ""))
                self.assertEqual([wrong_in(each) for each in good], [[]])
                self.assertEqual([wrong_in(each) for each in bad], [[(places[words], values[places[words]])]])
