"""The program among other programs: signals, pipes, and what --output may name."""

import os
import signal
import subprocess
import time
import unittest
from pathlib import Path

from harness import ZMOD, Case, main

SMALL, ANSWER = "table phi --size 4", "0 1 1 2\n"
ENDLESS = "table powers --base 3 --modulus 998244353 --size 2^32"


class Running(Case):
    def start(self, words, **streams):
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **streams}
        tool = self.enterContext(subprocess.Popen([ZMOD, *words.split()], cwd=self.folder, **streams))
        self.addCleanup(tool.kill)
        return tool

    def pipe(self):
        return [self.enterContext(open(end, mode, buffering=0)) for end, mode in zip(os.pipe(), ["rb", "wb"])]

    def until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)

    def until_blocked(self, tool):
        """It sleeps, or has ended."""
        self.until(lambda: Path(f"/proc/{tool.pid}/stat").read_text().split()[2] in "SZ")

    def ends_by(self, tool, number):
        tool.send_signal(number)
        self.assertEqual(tool.wait(30), -number, tool.args)


class Signals(Running):
    def test_while_waiting_for_input(self):
        os.mkfifo(self.folder / "fifo")
        for words in ["phi", "audit -", "generate -", "audit fifo", SMALL + " -o fifo"]:
            tool = self.start(words, stdin=subprocess.PIPE, stderr=subprocess.PIPE)
            self.until_blocked(tool)
            self.ends_by(tool, signal.SIGTERM)
            self.assertEqual(tool.stderr.read(), b"zmod: interrupted\n")

    def test_while_waiting_for_a_reader(self):
        for words in [ENDLESS, "primitive-root 2^61-1 --all"]:
            for blocking in [True, False]:
                reader, writer = self.pipe()
                os.set_blocking(writer.fileno(), blocking)
                tool = self.start(words, stdout=writer, stderr=subprocess.PIPE)
                self.until_blocked(tool)
                reader.read(8192)  # The write that the signal meets has then done a part.
                self.until_blocked(tool)
                self.ends_by(tool, signal.SIGTERM)
                self.assertEqual(tool.stderr.read(), b"zmod: interrupted\n")

    def test_when_the_last_message_blocks_too(self):
        _, writer = self.pipe()
        tool = self.start(ENDLESS, stdout=writer, stderr=writer)
        self.until_blocked(tool)
        self.ends_by(tool, signal.SIGTERM)

    def test_no_temporary_file_is_left(self):
        path = self.write("t.txt", "old")
        for number in [signal.SIGHUP, signal.SIGTERM, signal.SIGALRM]:
            tool = self.start(ENDLESS + " -o t.txt")
            self.until(lambda: len(os.listdir(self.folder)) == 2)
            tool.send_signal(number)
            self.ends_by(tool, number)
            self.assertEqual((os.listdir(self.folder), path.read_text()), (["t.txt"], "old"))


class NonBlockingPipes(Running):
    def test_input(self):
        for words, text, answer in [("phi", b"7\n", b"6\n"), ("generate -", b'format = 1\ntable = [{kind = "phi", size = 4, output = "t"}]', b"wrote t\n")]:
            reader, writer = self.pipe()
            os.set_blocking(reader.fileno(), False)
            tool = self.start(words, stdin=reader, stdout=subprocess.PIPE)
            self.until_blocked(tool)
            writer.write(text)
            writer.close()
            self.assertEqual((tool.stdout.read(), tool.wait()), (answer, 0))

    def test_output_and_messages(self):
        self.write("lines", "7\n" + "1.5\n" * 3000)
        for words, stream in [("table phi --size 40000", "stdout"), ("phi", "stderr")]:
            expected = self.zmod(words, stdin=(self.folder / "lines").read_bytes(), status=None)
            reader, writer = self.pipe()
            os.set_blocking(writer.fileno(), False)
            tool = self.start(words, stdin=self.enterContext(open(self.folder / "lines")), **{stream: writer})
            writer.close()
            self.until_blocked(tool)
            self.assertTrue(reader.read() == getattr(expected, stream), stream)
            self.assertEqual(tool.wait(), expected.returncode)


class Outputs(Case):
    def test_an_open_descriptor_is_written_where_it_stands(self):
        os.symlink("/dev/stdout", self.folder / "link")
        for name in ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link"]:
            for mode in ["ab", "wb"]:
                with open(self.write("log", ""), mode, buffering=0) as log:
                    log.write(b"before\n")
                    self.zmod(SMALL, "-o", name, stdout=log)
                    log.write(b"after\n")
                self.assertEqual((self.folder / "log").read_text(), f"before\n{ANSWER}after\n", name)
        with open(self.write("log", "before\n"), "ab") as log:
            self.zmod(SMALL, "-o", f"/proc/{os.getpid()}/fd/{log.fileno()}")
        self.assertEqual((self.folder / "log").read_text(), "before\n" + ANSWER)
        self.assertEqual(self.zmod(SMALL, "-o", "/dev/stderr").err, ANSWER)
        self.refused("cannot write", SMALL, "-o", "/dev/fd/99")

    def test_what_is_no_file_is_refused_and_left_alone(self):
        os.symlink("b", self.folder / "a")
        os.symlink("a", self.folder / "b")
        for name, why in [("new/", "folder"), ("new/.", "folder"), ("new/x/..", "folder"), (".", "folder"),
                          ("a", "symbolic links"), ("a/t.h", "symbolic links"), ("x" * 300, "too long")]:
            self.refused(why, SMALL, "-o", name)
            manifest = f'format = 1\ntable = [{{kind = "phi", size = 4, output = "t"}}, {{kind = "phi", size = 4, output = "{name}"}}]'
            self.refused(why, "generate -", stdin=manifest)
            self.assertEqual({path.name: path.is_symlink() for path in self.folder.iterdir()}, {"a": True, "b": True})

    def test_a_pipe_is_not_checked_for_drift(self):
        os.mkfifo(self.folder / "t")
        manifest = 'format = 1\ntable = [{kind = "phi", size = 4, output = "t"}]'
        self.refused("not a regular file", "generate - --check", stdin=manifest, status=1, timeout=30)

    @unittest.skipUnless(os.geteuid() == 0, "only root can make another user's file")
    def test_the_owner_and_mode_are_kept(self):
        path = self.write("t.txt", "old")
        os.chown(path, 1234, 5678)
        path.chmod(0o2654)
        self.assertEqual(self.zmod(SMALL, "-o", "t.txt").err, "")
        after = path.stat()
        self.assertEqual((path.read_text(), after.st_uid, after.st_gid, after.st_mode & 0o7777), (ANSWER, 1234, 5678, 0o2654))


main()
