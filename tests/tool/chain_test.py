from harness import CXX, FLAGS, SANITIZED, STRICT, Case, main, vectors


class Chains(Case):
    def length(self, exponent, *options):
        chain = [int(word) for word in self.zmod("chain", str(exponent), *options).out.split()]
        self.assertEqual((chain[0], chain[-1], sorted(set(chain))), (1, exponent, chain))
        members = set(chain)
        for element in chain[1:]:
            self.assertTrue(any(element - part in members for part in chain), element)
        return len(chain) - 1

    def test_small(self):
        self.assertEqual([self.length(e) for e in (15, 191, 607, 1903, 3583)], [5, 11, 13, 15, 16])

    def test_real_curves(self):
        for line, _ in vectors("chains")[: 1 if SANITIZED else None]:
            name, _, best, expression = line.split()
            length = self.length(eval(expression.replace("^", "**")), "--trials", "100" if SANITIZED else "800000")
            self.assertLessEqual(length, int(best) * (1.2 if SANITIZED else 1.01), name)

    def test_code(self):
        e = 2**61 - 12345
        self.write("c.h", self.zmod(f"chain {e} --format c --name add --trials 2000").out)
        self.write("cpp.hpp", self.zmod(f"chain {e} --format cpp --trials 2000").out)
        self.write("main.cpp", f"""typedef long long add_t;
void add_mul(add_t* out, const add_t* a, const add_t* b) {{ *out = *a + *b; }}
void add_sqr(add_t* out, const add_t* a) {{ *out = 2 * *a; }}
#include "c.h"
#include "cpp.hpp"
static_assert(power(1LL, [](add_t a, add_t b) {{ return a + b; }}) == {e});
int main() {{ add_t x = 1; add(&x, &x); return x != {e}; }}""")
        self.run_program(CXX, *FLAGS, "main.cpp")
        self.run_program("./a.out")

    def test_names_that_the_code_or_the_compiler_uses(self):
        names = ["T", "Op", "U", "x", "op", "s", "t", "i", "out", "pow", "exp", "index"]
        code = lambda form, name: self.zmod(f"chain 1025 --format {form} --name {name}").out
        self.write("main.cpp", "".join(
            code("cpp", name) + f"static_assert({name}(1, [](int a, int b) {{ return a + b; }}) == 1025);\n" for name in names))
        self.write("main.c", "".join(f"""typedef int {name}_t;
static void {name}_mul(int* c, const int* a, const int* b) {{ *c = *a + *b; }}
static void {name}_sqr(int* c, const int* a) {{ *c = 2 * *a; }}
{code("c", name)}int wrong_{name}(void) {{ int v = 1; {name}(&v, &v); return v != 1025; }}
""" for name in names) + f"int main(void) {{ return {' | '.join(f'wrong_{name}()' for name in names)}; }}\n")
        self.run_program(CXX, *FLAGS, *STRICT, "-fsyntax-only", "main.cpp")
        self.run_program(CXX, "-x", "c", "-Wall", "-Wextra", "-Werror", "main.c")
        self.run_program("./a.out")
        for name in ["size_t", "offsetof", "zmod"]:
            self.refused("reserved", f"chain 15 --format cpp --name {name}")


main()
