"""Every example in the manual and in the help. A `cpp` block is a whole source file, a `console`
block is run and compared, and a `toml` or `cmake` block is saved under the name in its first line."""

import os
import re
import shutil
import unittest

from harness import ALL, CXX, FLAGS, ROOT, STRICT, ZMOD, Case, main

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


class Manual(Case):
    def shell(self, command, **options):
        environment = {**os.environ, "PATH": f"{ZMOD.parent}:{os.environ['PATH']}", "LC_ALL": "C"}
        return self.run_program("bash", "-c", f"exec 2>&1; {command}", env=environment, **options).out

    def compile(self, source):
        runs = "int main(" in source.read_text()
        self.run_program(CXX, *FLAGS, *STRICT, source, *(["-lgmpxx", "-lgmp"] if runs else ["-fsyntax-only"]))
        if runs:
            self.run_program("./a.out")

    def test_examples_in_pages(self):
        shutil.copytree(ROOT / "generated", self.folder / "generated")
        for page in PAGES:
            for language, block in re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.S | re.M):
                with self.subTest(page=page.name, block=block[:80]):
                    self.check_block(language, block)

    def check_block(self, language, block):
        if language == "cpp":
            self.compile(self.write("example.cpp", block))
        elif language == "toml":
            self.write(block.split()[1], block)
        elif language == "console":
            for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
                self.assertEqual(self.shell(command.replace("tools/run", "zmod"), status=None), output)
        elif language == "cmake":
            # The consumer tests build these lines.
            tested = (ROOT / "tests/consumer/CMakeLists.txt").read_text()
            for line in block.splitlines():
                self.assertIn(line.strip(), tested)
        else:
            self.assertIn(language, ["text", "sh"])

    def test_example_programs(self):
        for source in sorted((ROOT / "examples").glob("*.cpp")):
            self.compile(source)

    def test_links(self):
        for page in PAGES:
            for target in re.findall(r"[^[]\]\((?!http)([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), (page.name, target))
        self.assertEqual(self.zmod("plot 13").out, (ROOT / "docs/powers-13.svg").read_text())

    def test_help(self):
        shutil.copytree(ROOT / "generated", self.folder / "generated")
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        commands = re.findall(r"^  ([a-z-]+)  ", self.zmod("--help").out, re.M)
        self.assertGreaterEqual(len(commands), 23)
        manual = "".join(page.read_text() for page in PAGES)
        for command in commands:
            text = self.zmod(command, "--help").out
            for example in re.findall(r"^  (zmod .*)", text, re.M):
                self.assertTrue(self.shell(example) or "--check" in example)
            for word in [command, *re.findall(r"^  (--[a-z-]+)", text, re.M)]:
                self.assertTrue(word in manual, word)

    def test_the_reference_has_every_public_name(self):
        manual = "".join(page.read_text() for page in PAGES)
        for header in (ROOT / "include/zmod").glob("*.hpp"):
            public = re.sub(r"namespace (zmod::)?detail(::\w+)? \{.*?// namespace (zmod::)?detail(::\w+)?", "", header.read_text(), flags=re.S)
            pattern = r"^(?:struct|class|concept|using|enum class) (\w+)|^(?:\[\[nodiscard\]\]|inline) .*?(\w+)(?:\(| =|\{)"
            for name in re.findall(pattern, public, re.M):
                self.assertTrue(re.search(rf"\b{''.join(name)}\b", manual), (header.name, name))

    def test_completion(self):
        script = 'source <(zmod manual bash); COMP_WORDS=(%s); COMP_CWORD=%d; _zmod; echo "${COMPREPLY[@]}"'
        self.assertEqual(self.shell(script % ("zmod pow", 1)), "powmod\n")
        self.assertEqual(self.shell(script % ("zmod table ntt --mon", 3)), "--montgomery\n")

    @unittest.skipUnless(ALL, "needs groff")
    def test_man_page(self):
        done = self.run_program("groff", "-man", "-ww", "-Tascii", "-P-cbou", stdin=self.zmod("manual man").out)
        self.assertEqual(done.err, "")
        self.assertIn("--bit-reversed", done.out)


main()
