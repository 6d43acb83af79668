"""What happens in programs that are put together carelessly."""

import itertools
import unittest

from harness import ALL, COMPILERS, FLAGS, Case, main

WITHOUT = """#include <zmod/zmod.hpp>
zmod::wide<128> quotient(zmod::wide<128> a, int m) { return a / m + zmod::powmod(2, 3, m); }
void install(zmod::error_handler handler) { zmod::set_error_handler(handler); }
"""
WITH = """#include <zmod/zmod.hpp>
zmod::wide<128> quotient(zmod::wide<128> a, int m);
void install(zmod::error_handler handler);
int calls = 0;
int caught(auto work) {
  try { work(); } catch (const zmod::error&) { return 1; }
  return 0;
}
int main(int argc, char**) {
  const auto both = [&] {
    return caught([&] { calls += 9 + zmod::powmod(2, 3, argc - 1); }) +
           caught([&] { calls += 9 + int(zmod::wide<128>(1) / (argc - 1)); });
  };
  zmod::set_error_handler([](zmod::errc, const char*) { calls += 100; });
  if (quotient(10, 5) != 5 || both() != 2 || calls != 0) return 1;
  install([](zmod::errc, const char*) { ++calls; });
  return both() == 2 && calls == 2 ? 0 : 2;
}
"""
DANGLING = ["std::string_view x = to_text(12345);", "auto x = to_text(1).c_str();", "auto x = units(10).begin();",
            "auto x = powers(2, 7).begin();", "auto& x = factor(12)[0];", "auto x = digits(12, 2).begin();",
            "auto& x = hints<int>(3).primes();"]
SOUND = ["std::string x = to_text(1);", "auto x = *units(10).begin();", "auto x = factor(12)[0];",
         "auto x = std::string_view(to_text(1)).size();", "for (auto x : units(10)) {}"]


class Misuse(Case):
    def test_files_with_and_without_exceptions(self):
        for compiler, level in itertools.product(COMPILERS, ["-O0", "-O2"]):
            self.run_program(compiler, *FLAGS, level, "-c", "-fno-exceptions", self.write("a.cpp", WITHOUT))
            self.run_program(compiler, *FLAGS, level, "-c", self.write("b.cpp", WITH))
            for objects in itertools.permutations(["a.o", "b.o"]):
                with self.subTest(compiler=compiler, level=level, objects=objects):
                    self.run_program(compiler, *objects)
                    self.run_program("./a.out")

    @unittest.skipUnless(ALL, "needs Clang")
    def test_dangling_draws_a_warning(self):
        lines = "".join(f"void f{i}() {{ {line} }}\n" for i, line in enumerate(DANGLING + SOUND))
        source = f"#include <string>\n#include <zmod/zmod.hpp>\nusing namespace zmod;\n#line 1\n{lines}"
        log = self.run_program("clang++-19", *FLAGS, "-fsyntax-only", "-xc++", "-", stdin=source).err
        warned = [int(line.split(":")[1]) for line in log.splitlines() if "-Wdangling" in line]
        self.assertEqual(warned, list(range(1, len(DANGLING) + 1)))

    @unittest.skipUnless(ALL, "needs Clang")
    def test_no_builtin_that_microsoft_lacks(self):
        # The standard headers are read first, as they are: only ours see the other compiler.
        names = "array bit compare concepts cstddef cstdint exception initializer_list limits optional type_traits utility"
        standard = "".join(f"#include <{name}>\n" for name in names.split())
        source = standard + "#define _MSC_VER 1930\n#include <zmod/zmod.hpp>\nauto f(unsigned long long m) { return zmod::phi(m); }"
        self.assertNotRegex(self.run_program("clang++-19", *FLAGS, "-S", "-o-", "-xc++", "-", stdin=source).out, r"__u?(mod|div)ti3")
        source = standard + "#include <zmod/detail/theorems/hana.hpp>\n#undef __GNUC__\n#include <zmod/theorems.hpp>\n#include <zmod/zmod.hpp>"
        code = self.run_program("clang++-19", *FLAGS, "-E", "-P", "-xc++", "-", stdin=source).out
        self.assertNotRegex(code[code.index("namespace zmod"):], r"__builtin_|\basm\b")


main()
