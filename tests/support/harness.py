"""What the tests that drive programs share. CTest sets the environment."""

import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["ZMOD_BUILD"])
ZMOD = BUILD / "bin" / "zmod"
CXX = os.environ["ZMOD_CXX"]
ALL = os.environ["ZMOD_ALL"] == "1"
SANITIZED = os.environ["ZMOD_SANITIZE"] == "1"
COMPILERS = ["g++-12", "clang++-19"] if ALL else [CXX]
FLAGS = ["-std=c++20", f"-I{ROOT}/include"]
STRICT = ["-Wall", "-Wextra", "-Wconversion", "-Wsign-conversion", "-Wshadow", "-Wpedantic",
          "-Wold-style-cast", "-Wcast-qual", "-Wundef", "-Werror"]
main = unittest.main


def vectors(name):
    """The (query, answer) pairs of a file in tests/vectors."""
    lines = (ROOT / "tests/vectors" / f"{name}.txt").read_text().splitlines()
    return [tuple(line.partition(" = ")[::2]) for line in lines if line and line[0] != "#"]


class Case(unittest.TestCase):
    """Each test has an empty folder outside the checkout, in which its programs run."""

    maxDiff = 2000

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="zmod-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def run_program(self, *command, stdin="", status=0, memory=6 << 30, file_size=None, **options):
        """Runs under a memory cap and a time limit. A status of None accepts any."""

        def limit():
            if memory and not SANITIZED:
                resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
            if file_size is not None:
                resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

        options = {"cwd": self.folder, "timeout": 600, "stdout": subprocess.PIPE, **options}
        data = stdin if isinstance(stdin, bytes) else stdin.encode()
        done = subprocess.run([str(word) for word in command], input=data, stderr=subprocess.PIPE,
                              preexec_fn=limit, check=False, **options)
        done.out = (done.stdout or b"").decode(errors="replace")
        done.err = done.stderr.decode(errors="replace")
        self.assertNotRegex(done.err, "Sanitizer|runtime error:")
        if status is not None:
            self.assertEqual(done.returncode, status, f"{command}\n{done.out[-3000:]}{done.err[:6000]}")
        return done

    def zmod(self, words, *more, **options):
        return self.run_program(ZMOD, *words.split(), *more, **options)

    def refused(self, message, words, *more, status=2, **options):
        done = self.zmod(words, *more, status=status, **options)
        self.assertIn(message, done.err)
        return done
