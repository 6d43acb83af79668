"""Wides and residues in each formatting library, against the library's own integers."""

import itertools
import unittest

from harness import ALL, CXX, FLAGS, STRICT, Case, main

SPECS = ["".join(parts) for parts in itertools.product(["", "<", "*^", "é>"], ["", "+"], ["", "#"], ["", "2", "12"], "dxXob")]
SPECS += ["", "012", "+#012x", "#B", " "]
PROGRAM = """
#include <cstdio>
int main() {
  const auto with = [](std::string spec, auto x) { return LIBRARY::vformat("[{:" + spec + "}]", LIBRARY::make_format_args(x)); };
  for (const char* spec : {SPECS})
    for (const int n : {0, 3019})
      if (const auto plain = with(spec, n); with(spec, zmod::wide<200>(n)) != plain || with(spec, zmod::mod<3329>(n)) != plain)
        return std::printf("%s: %s\\n", spec, plain.c_str()), 1;
  for (const char* spec : {"s", ".3", "5xx"}) {
    try { return with(spec, zmod::wide<70>(1)), 2; } catch (const LIBRARY::format_error&) {}
  }
  const auto line = LIBRARY::format("{} {:#x} {:>4} {}", ~zmod::wide<70>(), zmod::gf2<0x11b>(2).pow(8), zmod::to_text(35, 36), zmod::modulus{7}(-1));
  return line == "1180591620717411303423 0x1b    z 6" ? 0 : 3;
}
""".replace("SPECS", ", ".join(f'"{spec}"' for spec in SPECS))


class Format(Case):
    def check(self, library, header, *compiler):
        for order, run in [([header, "zmod/zmod.hpp"], True), (["zmod/zmod.hpp", "zmod/format.hpp"], False)]:
            source = self.write("a.cpp", "".join(f"#include <{name}>\n" for name in order) + PROGRAM)
            self.run_program(*compiler, *FLAGS, *STRICT, f"-DLIBRARY={library}", source, *([] if run else ["-fsyntax-only"]))
        self.run_program("./a.out")

    def test_fmt(self):
        self.check("fmt", "fmt/ranges.h", CXX, "-DFMT_HEADER_ONLY")

    @unittest.skipUnless(ALL, "needs libc++")
    def test_the_standard(self):
        self.check("std", "format", "clang++-19", "-stdlib=libc++")


main()
