import re
import sys
import unittest

from harness import ALL, CXX, FLAGS, ROOT, STRICT, Case, main

INCLUDE = ROOT / "include/zmod"
# A header may include only its own layer and those before it. The top folder comes last.
LAYERS = ["integers", "control", "arithmetic", "primes", "units", "tables chains theorems", ""]
CORE = {"array", "bit", "compare", "concepts", "cstddef", "cstdint", "exception", "initializer_list",
        "limits", "optional", "type_traits", "utility"}
OUTSIDE_CORE = r"deadline|format|detail/theorems/.*|detail/arithmetic/(gmp|batch|kernels/lanes_avx2)"
# What only <zmod/gmp.hpp> includes.
OUTSIDE_CORE += r"|detail/(control/team|arithmetic/elimination|primes/(sieve/.*|algebraic_factors)|units/(index_calculus|linear_form))"
USER = ROOT / "tests/project/user.cpp"


def layer(name):
    folder = name.split("/")[1] if "/" in name else ""
    (number,) = [i for i, folders in enumerate(LAYERS) if folder in folders.split(" ")]
    return number, folder


def without_comments(path):
    return re.sub(r'//.*|"(?:[^"\\\n]|\\.)*"', "", path.read_text())


def signatures(code):
    """The declarations that a reader sees: no bodies, initialisers or private members."""
    found, head, end, scopes, brackets = [], "", None, [True], 0
    for token in re.findall(r"private:|public:|[=!<>+*/%&|^-]=|.", re.sub(r"^#.*", "", code, flags=re.M), re.S):
        brackets += (token == "(") - (token == ")")
        if token in ("private:", "public:"):
            scopes[-1] = token == "public:" and scopes[-2]
        elif token in ";{}" and brackets == 0:
            found += [head[:end]] if scopes[-1] else []
            if token == "{":
                scopes.append(scopes[-1] and bool(re.search(r"\b(namespace|class|struct) [\w:]+(<.*>)?\s*(:[^=]*)?$", head)))
            elif token == "}":
                scopes.pop()
            head, end = "", None
        else:
            outside = brackets == 0 and head.count("<") == head.count(">")
            if end is None and outside and (token == "=" or token == ":" and head.rstrip().endswith(")")):
                end = len(head)
            head += token
    return found


class Headers(Case):
    def test_dependencies_point_one_way(self):
        for header in INCLUDE.rglob("*.hpp"):
            name = str(header.relative_to(INCLUDE).with_suffix(""))
            for included in re.findall(r'#include [<"](.*)[>"]', header.read_text()):
                if included.startswith("zmod/"):
                    below, own = layer(included[5:-4]), layer(name)
                    self.assertTrue(below == own or below[0] < own[0], (name, included))
                elif not re.fullmatch(OUTSIDE_CORE, name):
                    self.assertIn(included, CORE, name)

    def test_signatures_show_no_internals(self):
        leaks = lambda code: [text for text in signatures(code) if re.search(r"\bdetail\b", text)]
        for leak in ["namespace detail { int f(); }", "namespace a { template <detail::c T = int> constexpr T f() { return {}; } }",
                     "struct s { private: int x; public: void f(int a = {}, detail::t b = {}) {} };"]:
            self.assertEqual(len(leaks(leak)), 1, leak)
        for header in INCLUDE.glob("*.hpp"):
            with self.subTest(header=header.name):
                self.assertEqual(leaks(without_comments(header)), [])

    def test_the_tool_uses_no_internals(self):
        for source in (ROOT / "tools").rglob("*.?pp"):
            self.assertNotRegex(source.read_text(), r"(?<![\w:])(zmod::)?detail::|zmod/detail|namespace (zmod::)?detail", source.name)

    def test_the_tool_defines_no_name_twice(self):
        # The linker would keep one of two inline definitions, without a word.
        source = "".join(f'#include "{header}"\n' for header in (ROOT / "tools").rglob("*.hpp"))
        self.run_program(CXX, *FLAGS, f"-I{ROOT}/tools", "-fsyntax-only", "-xc++", "-", stdin=source)

    def test_no_template_template_parameter_is_constrained(self):
        # If GCC 11 or 12 matches one just after it has collected garbage, as it does in large files,
        # it gives that concept's next answer for every later type: `integer<double>` became true.
        for header in INCLUDE.rglob("*.hpp"):
            for parameters in re.findall(r"[<,]\s*template <([^<>]*)>", without_comments(header)):
                self.assertRegex(parameters, r"^(class|size_t)(\.\.\.)?$", header.name)

    def test_one_seam_chooses_the_kernels(self):
        for header in INCLUDE.rglob("*.hpp"):
            if header.parent.name != "kernels":
                self.assertNotRegex(without_comments(header), r"ZMOD_DETAIL_X86|\bcpu::", header.name)
            elif header.stem != "select":
                self.assertNotIn("cpu::has", without_comments(header), header.name)

    def test_each_alone_and_all_in_two_files(self):
        for header in INCLUDE.glob("*.hpp"):
            self.run_program(CXX, *FLAGS, *STRICT, "-fsyntax-only", "-xc++", "-", stdin=f'#include "{header}"\n')
        everything = "".join(f'#include "{header}"\n' for header in INCLUDE.glob("*.hpp"))
        # The short names of the theorems must shadow nothing in the headers that follow.
        sources = [self.write("a.cpp", everything), self.write("b.cpp", f"#include <zmod/theorems.hpp>\n{everything}int main() {{}}")]
        self.run_program(CXX, *FLAGS, *STRICT, *sources, "-lgmpxx", "-lgmp")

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
