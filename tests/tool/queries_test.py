import json
import math
import os
import pty
import signal
import subprocess
import xml.etree.ElementTree as xml

from harness import SANITIZED, ZMOD, Case, main, vectors

HARD = "6*(2^255-19)*(2^521-1)"


class Answers(Case):
    def test_the_expected_values(self):
        by_command = {}
        for name in ["examples", "reported", "words"] + ([] if SANITIZED else ["wide"]):
            for query, answer in vectors(name):
                command, operands = query.split(" ", 1)
                by_command.setdefault(command, []).append((operands, answer))
        self.assertEqual(len(by_command), 13)
        for command, cases in by_command.items():
            answers = [answer for _, answer in cases]
            status = 2 if "error" in answers else int("none" in answers or "false" in answers)
            done = self.zmod(command, stdin="\n".join(line for line, _ in cases), status=status)
            self.assertEqual(done.out.splitlines(), answers)

    def test_operands(self):
        for query, answer in [
            ("powmod -2 -1 7", "3"), ("powmod -(1<<3) 0x2 1_000", "64"), ("inverse -- -486 217", "121"),
            ("phi 1'000", "400"), ("phi 0b1010", "4"), ("phi 010", "4"), ("phi (2**4-2)/2", "6"),
            ("powmod -2^2 1 100", "96"), ("powmod 2^3^2 1 1000", "512"), ("powmod 1<<2+1 1 100", "8"),
            ("cycle 2 100", "2 20"), ("factor 1", "1:"), ("factor 6 8", "6: 2 3\n8: 2 2 2"),
            ("primitive-root 19 --all", "2 3 10 13 14 15"), ("primitive-root 7 --check -2", "true"),
            ("root-of-unity 512 8380417 --least", "1753"), ("nth-root 11 4 14", "3 11"),
            ("digits 3329 --base 256", "13 1"), ("digits 6 --alphabet ab --least-first", "abb"),
            ("ntt-prime --bits 7 --order 8 --count 2", "113 97"), ("chain 1", "1"),
            ("factor 2^128+1", f"{2**128 + 1}: 59649589127497217 5704689200685129054721"),
            (f"phi {HARD} --factors 2^255-19", str(2 * (2**255 - 20) * (2**521 - 2))),
        ]:
            self.assertEqual(self.zmod(query).out, answer + "\n", query)

    def test_an_empty_value_does_not_take_the_next_word(self):
        table = "table powers --base 3 --modulus 7 --size 4"
        for empty in ["--output=", "-o="]:
            self.assertEqual(self.zmod(table, empty, "--centred").out, "1 3 2 -1\n")
        self.assertEqual(self.zmod("phi --factors= 35").out, "24\n")
        self.refused("--output needs a value", table, "--output", "--centred")
        self.refused("no identifier", table, "--name=", "--centred")
        self.assertEqual(os.listdir(self.folder), [])
        for spelling in ["--output=--a", "-o=b", "-oc", "-o -d"]:
            self.zmod(f"{table} {spelling}")
        self.assertEqual(sorted(os.listdir(self.folder)), ["--a", "-d", "b", "c"])

    def test_no_answer(self):
        for query, answer, why in [
            ("inverse 2 10", "none", "multiples of 2"), ("is-prime 9", "false", "not prime"),
            ("primitive-root 8", "none", "no primitive root"), ("primitive-root 8 --all", "none", "no primitive"),
            ("primitive-root 2130706433 --check 31", "false", "31^1065353216 = 1"),
            ("sqrt 2 5", "none", "no square"), ("ntt-prime --bits 19 --order 65536", "none", "no prime"),
            ("ntt-prime --bits 20 --order 65536 --count 3", "786433", "only 1 prime"),
        ]:
            self.assertEqual(self.refused(why, query, status=1).out, answer + "\n")

    def test_bad_input(self):
        for query, why in [
            ("", "command is needed"), ("pomod", "nearest is 'powmod'"), ("powmod 1 2", "takes 3 operands"),
            ("powmod 1 2 0", "must be positive"), ("powmod 2 -1 4", "not a unit"), ("phi 1.5", "unexpected '.5'"),
            ("phi 1__0", "unexpected"), ("phi 7/2", "not exact"), ("phi 1/0", "divides by zero"), ("phi (1", "too soon"),
            ("phi 2^2^2^99", "too large"), ("phi 1<<2^40", "too large"), ("phi " + "(" * 10000, "nested"),
            ("phi 1" + "+1" * 2000, "parts"), ("phi 35 --factors 35", "35 is not prime"),
            ("phi 35 --factors 11", "divides none"), ("phi 5 --timeout x", "seconds"), ("phi 5 --jsno", "--json"),
            ("root-of-unity 2 9", "must be prime"), ("nth-root 0 99 2^99", "roots"), ("digits 5 --base 1", "--base"),
            ("chain 0", "positive"), ("verify eular", "'euler'"), ("verify euler --to 10^9", "can be checked"),
            ("plot 1000", "from 2 to 200"), ("ntt-prime 5 --bits 8 --order 2", "no operand"),
            ("phi ffffffef", "0xffffffef"), ("phi 7FFF_FFFF", "0x7FFF_FFFF"), ("phi 5 -json", "--json"),
            ("phi 5 --timeout 1 --timeout 2", "twice"), ("phi --timeout= 5", "seconds"), ("phi 5 --timeout", "needs a value"),
        ]:
            self.assertEqual(self.refused(why, query, memory=200 << 20).out, "", query)

    def test_json(self):
        answer = json.loads(self.zmod("powmod 2 100 2^101 --json").out)
        self.assertEqual(answer, {"operands": ["2", "100", str(2**101)], "result": str(2**100), "status": 0})
        self.assertEqual(json.loads(self.zmod("factor 8 --json").out)["result"], [{"prime": "2", "exponent": 3}])
        lines = self.zmod("nth-root --json", stdin='11 4 14\n2 2 5\n"\\x\n', status=2).out.splitlines()
        self.assertEqual([json.loads(line).get("result", 0) for line in lines], [["3", "11"], None, 0])

    def test_explanations_end_in_the_answer(self):
        for query, answer, work in [
            ("powmod 3 1000000013 1009", pow(3, 1000000013, 1009), f"reduces to {1000000013 % 1008}"),
            ("powmod 3 13 1009", 103, "Products: 5"), ("powmod 2 -5 2^89-1", 2**84, "inverse"),
            ("phi 360", 96, "2^3 * 3^2 * 5"), ("order 2 31", 5, "2^6 = 2"), ("primitive-root 41", 6, "3^8 = 1"),
        ]:
            out = self.zmod(query, "--explain").out
            self.assertIn(work, out)
            self.assertEqual(out.splitlines()[-1], str(answer))

    def test_verify(self):
        self.assertEqual(self.zmod("verify --to 20").out.count("holds"), 18)
        units = sum(math.gcd(a, m) == 1 for m in range(1, 101) for a in range(m))
        self.assertIn(f"({units} cases)", self.zmod("verify euler --to 100").out)
        self.assertIn("m = 561", self.zmod("verify fermat-converse --to 600", status=1).out)
        self.refused("holds below", "verify euler --to 10^6 --timeout 0.1", status=3)

    def test_pictures(self):
        texts = lambda query: [e.text for e in xml.fromstring(self.zmod(query).out) if e.tag.endswith("text")]
        self.assertEqual(texts("plot 12 --element 2")[1:], ["1", "2", "4", "8"])
        self.assertIn("3 3 4 2 1", " ".join(texts("plot 5")))


class Input(Case):
    def test_a_bad_line_does_not_end_the_run(self):
        lines = b"3 7\nx\n2 4\n" + b"9" * 3_000_000 + b"\n\xff\0 1\n5 7"
        done = self.refused("line 2: ", "inverse", stdin=lines)
        self.assertEqual(done.out.split(), ["5", "error", "none", "error", "error", "3"])

    def test_however_it_was_saved(self):
        for separator in [" ", "  ", "\t", ",", " ; "]:
            text = f"# title\r\n\r\n3{separator}7 \r\n\"0X5\"{separator}(3 + 4)\r\n"
            for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"]:
                self.assertEqual(self.zmod("inverse", stdin=text.encode(encoding)).out, "5\n3\n")

    def test_a_sign_starts_an_operand(self):
        for line in ["12 -5", "12 +5", "12 \u22125", "12\t-5", "12\t-\t5", "12 5", "2^5 - 1 -5", "12 (5)"]:
            self.assertEqual(self.refused("takes 1 operand", "phi", stdin=line).out, "error\n", line)
        for line in ["12 - 5", "12- 5", "2 + +5", "14 /2", "-7 * -1", "(12 -5)", "\t12 \u2212 5,", "2 ** 3 - 1"]:
            self.assertEqual(self.zmod("phi", stdin=line).out, "6\n", line)

    def test_a_spreadsheet_error_keeps_its_row(self):
        for cell in ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#NV", "#WERT!",
                     "#¡VALOR!", '"#N/A"', " #n/a", "Err:502", "NaN"]:
            self.assertEqual(self.refused("line 1: ", "phi", stdin=f"{cell}\n7\n{cell}\n5").out.split(), ["error", "6", "error", "4"], cell)
        self.assertEqual(self.refused("spreadsheet", "inverse", stdin="#N/A,7\n3,7,#REF!\n3,7").out, "error\nerror\n5\n")
        self.assertEqual(self.zmod("phi", stdin="#!/bin/zmod\n####\n#TODO\n#why?\n# N/A\n7 #prime!\n").out, "6\n")

    def test_a_header_is_skipped_with_a_note(self):
        for command, text, answer in [
            ("inverse", "a,m\n3,7", "5"), ("inverse", '# title\n\n"Base x1";"Modulus (prime)"\n3;7', "5"), ("inverse", "A M\n3 7", "5"),
            ("inverse", "sep=;\na;m\n3;7", "5"), ("phi", "Модуль\n7", "6"), ("factor", "the number\n6", "6: 2 3"),
        ]:
            done = self.zmod(command, stdin=text)
            self.assertEqual((done.out, done.err.count("header")), (answer + "\n", 1), text)
        for text, answers in [("n", "error"), ("7\nn\n5", "6 error 4"), ("n\nm\n5", "error 4"), ("ffffffef\n5", "error 4"),
                              ("1.5\n5", "error 4"), ("n 7\n5", "error 4")]:
            self.assertEqual(self.zmod("phi", stdin=text, status=2).out.split(), answers.split(), text)

    def test_a_header_that_names_the_operands_gives_their_columns(self):
        for text in ["m a\n7 3", "M\ta\n7\t3", "note,m,id,a\nfirst one,7,1,3\n,,,"]:
            self.assertEqual(self.zmod("inverse", stdin=text).out, "5\n", text)
        self.assertEqual(self.zmod("phi", stdin="modulus m\n2^3 - 1").out, "6\n")
        self.assertEqual(self.refused("this row fills 1", "factor", stdin="id\tn\n4\t6\n9").out, "6: 2 3\nerror\n")
        self.assertEqual(self.refused("this row fills 2", "inverse", stdin="a,m,id\n,3,7").out, "error\n")
        self.assertEqual(self.refused("empty", "phi", stdin='m\n""\n7').out, "error\n6\n")

    def test_factor_reads_as_coreutils_does(self):
        self.assertEqual(self.zmod("factor 0").out, "0:\n")
        self.assertEqual(self.zmod("factor", stdin=" 12 15\t+7\n0\n2^5 - 1 4").out, "12: 2 2 3\n15: 3 5\n7: 7\n0:\n31: 31\n4: 2 2\n")
        self.assertEqual(self.zmod("factor", stdin="4 x 6\n1,000", status=2).out, "4: 2 2\nerror\n6: 2 3\nerror\n")
        self.assertEqual(len(self.zmod("factor --json", stdin="12 15").out.splitlines()), 2)

    def test_known_factors_serve_every_line(self):
        self.assertEqual(self.zmod("phi --factors 2^255-19", stdin=f"{HARD}\n" * 2).out, f"{2 * (2**255 - 20) * (2**521 - 2)}\n" * 2)
        done = self.refused("35 is not prime", "phi --factors 35", stdin="35\n70\n")
        self.assertEqual((done.out, done.err.count("\n")), ("", 1))

    def test_each_answer_comes_before_the_next_question(self):
        with subprocess.Popen([ZMOD, "factor"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as tool:
            tool.stdin.write(b"12\n")
            self.assertEqual(tool.stdout.readline(), b"12: 2 2 3\n")
            tool.stdin.close()


class HardNumbers(Case):
    def test_logarithms(self):
        self.assertEqual(self.zmod("log 2 3 14440944214298199839").out, "5031007969892198751\n")
        self.assertEqual(self.zmod("log 3 1007149824486452497234736 2417851639229258349415043").out, "8237482734837493287\n")

    def test_a_balanced_semiprime(self):
        p, q = 1237940039285380274899124357, 2475880078570760549798248507
        self.assertEqual(self.zmod(f"factor {p * q} --threads 0").out, f"{p * q}: {p} {q}\n")

    def test_threads(self):
        p, q = 2**61 - 1, 2**89 - 1
        self.assertEqual(self.zmod(f"eval phi({p * q}) --threads 2").out, f"{(p - 1) * (q - 1)}\n")
        self.refused("--threads", "factor 6 --threads -1")

    def test_the_time_that_was_lacking(self):
        done = self.refused("time limit", "factor (2^127-1)*(2^130-5) --timeout 0.5", status=3)
        self.assertRegex(done.err, r"needed about [\d.]+ (s|min|h) more")


class Limits(Case):
    def test_time(self):
        done = self.refused("--factors", f"factor {HARD} --timeout 0.5", status=3)
        self.assertIn("found: 2,3\n", done.err)
        self.assertIn(str((2**255 - 19) * (2**521 - 1)), done.err)
        self.assertEqual(self.zmod("factor --timeout 0.2", stdin=f"{HARD}\n4\n", status=3).out, "error\n4: 2 2\n")
        for query in ["is-prime 2^216091-1", "powmod 3 2^260000 2^260000+1", "factor 2^200003-1",
                      "log 2 3 2^255-19", "chain 3^5000", "ntt-prime --bits 100000 --order 2"]:
            self.refused("time limit", query, "--timeout", "0.2", status=3, timeout=60)

    def test_progress_and_ctrl_c(self):
        ours, theirs = pty.openpty()
        with subprocess.Popen([ZMOD, "factor", HARD], stderr=theirs) as tool:
            self.assertIn(b"factoring", os.read(ours, 1000))
            tool.send_signal(signal.SIGINT)
        os.close(theirs)
        self.assertEqual(tool.returncode, -signal.SIGINT)
        rest = b""
        while b"left unfactored" not in rest:
            rest += os.read(ours, 10000)
        os.close(ours)

    def test_closed_pipe_and_full_disk(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.assertEqual(self.zmod("primitive-root 2^61-1 --all", stdout=writer, status=141).err, "")
        os.close(writer)
        with open("/dev/full", "wb") as full:
            self.refused("No space left", "phi 5", stdout=full)


class LargeAnswers(Case):
    def test_one_of_many_roots(self):
        self.refused("--one gives one", "nth-root 1 998244352 998244353")
        for a, n, m in [(1, 998244352, 998244353), (pow(5, 2**23, 998244353), 2**23, 998244353), (0, 50, 2**99)]:
            self.assertEqual(pow(int(self.zmod(f"nth-root {a} {n} {m} --one").out), n, m), a)
        self.assertEqual(self.zmod("nth-root 3 2 7 --one", status=1).out, "none\n")

    def test_the_least_prime(self):
        self.assertEqual(self.zmod("ntt-prime --bits 41 --order 65536 --least").out, "1099512938497\n")
        self.assertEqual(self.zmod("ntt-prime --bits 7 --order 8 --least --count 5", status=1).out, "73 89 97 113\n")

    def test_square_roots_of_words_take_a_shortcut_with_the_same_answers(self):
        lines = "".join(f"{a} {m}\n" for m in [1, 8, 97, 360, 2**64 - 59, 2**64 - 1, 2**64] for a in [*range(40), 2**64 - 1])
        self.assertEqual(self.zmod("sqrt", stdin=lines, status=1).out, self.zmod("sqrt --timeout 60", stdin=lines, status=1).out)
        self.assertEqual(self.zmod("sqrt", stdin="4 7\n4 0\n4 7 1\n", status=2).out, "2\nerror\nerror\n")


main()
