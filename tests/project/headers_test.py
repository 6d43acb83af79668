import re
import sys
import unittest

from harness import ALL, CXX, FLAGS, ROOT, STRICT, Case, main

INCLUDE = ROOT / "include/zmod"
# A header may include only its own layer and those above it in this list.
LAYERS = [
    r"version|error|integer|wide|digits|bytes|power|detail/(limbs|list|generated_range)",
    r"hints|gcd|powmod|powers|residue|ct|batch|detail/(natural|context|staging|diagnose|ring_power|rings/.*|kernels/.*)",
    r"prime|factor|detail/(small_primes|perfect_power|factoring/.*)",
    r"totient|order|primitive_root|root_of_unity|logarithm|roots|exponent|constants",
    r"table|field|chain|theorems|detail/(tables|chains|theorems)/.*",
    r"zmod|gmp",
]
CORE = {"array", "bit", "compare", "concepts", "cstddef", "cstdint", "exception", "initializer_list",
        "limits", "optional", "type_traits", "utility"}
OUTSIDE_CORE = r"gmp|batch|theorems|detail/theorems/.*|detail/kernels/lanes_avx2"
USER = ROOT / "tests/project/user.cpp"


def layer(name):
    (number,) = [i for i, pattern in enumerate(LAYERS) if re.fullmatch(pattern, name)]
    return number


class Headers(Case):
    def test_dependencies_point_one_way(self):
        for header in INCLUDE.rglob("*.hpp"):
            name = str(header.relative_to(INCLUDE).with_suffix(""))
            for included in re.findall(r'#include [<"](.*)[>"]', header.read_text()):
                if included.startswith("zmod/"):
                    self.assertLessEqual(layer(included[5:-4]), layer(name), (name, included))
                elif not re.fullmatch(OUTSIDE_CORE, name):
                    self.assertIn(included, CORE, name)

    def test_each_alone_and_all_in_two_files(self):
        for header in INCLUDE.rglob("*.hpp") if ALL else INCLUDE.glob("*.hpp"):
            self.run_program(CXX, *FLAGS, *STRICT, "-fsyntax-only", "-xc++", "-", stdin=f'#include "{header}"\n')
        everything = "".join(f'#include "{header}"\n' for header in INCLUDE.glob("*.hpp"))
        sources = [self.write("a.cpp", everything), self.write("b.cpp", everything + "int main() {}")]
        self.run_program(CXX, *FLAGS, *sources, "-lgmpxx", "-lgmp")

    def test_a_strict_user(self):
        builds = [(CXX, "-O0"), (CXX, "-O1", "-fno-exceptions", "-fno-rtti"), (CXX, "-DZMOD_NO_INT128")]
        if ALL:
            builds += [("g++-11", "-O2"), ("clang++-14", "-O2"), ("clang++-22", "-O2"), ("clang++-19", "-stdlib=libc++"),
                       (CXX, "-DZMOD_PORTABLE", "-std=gnu++20")]
        for compiler, *options in builds:
            with self.subTest(compiler=compiler, options=options):
                self.run_program(compiler, *FLAGS, *STRICT, *options, USER)
                # The size of the environment moves the stack, through each alignment that it can have.
                for padding in range(0, 64, 8):
                    self.run_program("./a.out", env={"PADDING": "x" * padding})

    @unittest.skipUnless(ALL, "needs five compilers")
    def test_the_next_standard(self):
        for compiler in ["g++-11", "g++-12", "clang++-14", "clang++-19", "clang++-22"]:
            self.run_program(compiler, *FLAGS, *STRICT, "-std=c++2b", "-fsyntax-only", USER)

    def test_single_header(self):
        self.write("one.hpp", self.run_program(sys.executable, ROOT / "tools/single_header.py").out)
        source = '#include "one.hpp"\nstatic_assert(zmod::ntt_table<int, zmod::least_root, 3329, 128>[1] == 17);'
        self.run_program(CXX, "-std=c++20", "-fsyntax-only", self.write("a.cpp", source))


main()
