"""Each file here must give one short error, which has its `expect` text and shows its `values`."""

import re
from pathlib import Path

from harness import COMPILERS, FLAGS, ROOT, Case, main


class Messages(Case):
    def test_each_mistake(self):
        manual = (ROOT / "docs/troubleshooting.md").read_text()
        for source in sorted(Path(__file__).parent.glob("*.cpp")):
            wanted = dict(re.findall(r"// (expect|values): (.*)", source.read_text()))
            for compiler in COMPILERS:
                with self.subTest(source=source.name, compiler=compiler):
                    log = self.run_program(compiler, *FLAGS, "-fsyntax-only", source, status=1).err
                    errors = [line for line in log.splitlines() if " error: " in line]
                    self.assertEqual(len(errors), 1, log)
                    self.assertLess(len(log.splitlines()), 30, log)
                    self.assertLess(len(re.findall(r"(?m)^(In file included| +) from ", log)), 6, log)
                    # The compiler also quotes the source, which must not count.
                    said = "\n".join(line for line in log.splitlines() if not re.match(r" *\d* \|", line))
                    self.assertIn(wanted["expect"], said)
                    values = wanted.get("values", "error").split(", ")
                    self.assertRegex(said, r".*\b".join(map(re.escape, values)))
                    self.assertTrue(wanted["expect"] in manual, "docs/troubleshooting.md lacks the message")


main()
