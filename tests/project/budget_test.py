"""The largest promised sizes compile with each compiler's default limits."""

from harness import ALL, COMPILERS, FLAGS, Case, main

P521 = 2**521 - 1
# PARI/GP gives 3 as the least generator of P521.
M = 3**646 + 2


class Budget(Case):
    def holds(self, *facts):
        source = "#include <zmod/zmod.hpp>\nusing namespace zmod;\n" + "".join(f"static_assert({fact});\n" for fact in facts)
        for compiler in ["g++-12", "clang++-14"] if ALL else COMPILERS:
            self.run_program(compiler, *FLAGS, "-fsyntax-only", "-xc++", "-", stdin=source, memory=3 << 30)

    def test_words(self):
        # p - 1 is twice two primes of 32 bits.
        self.holds("primitive_root_v<11147212150622857943U> == 5",
                   f"power_table<unsigned, 3, 998244353, 1 << 20>.back() == {pow(3, 2**20 - 1, 998244353)}")

    def test_wide(self):
        self.holds(f"powmod_v<5, {M - 9}_wide, {M}_wide> == {pow(5, M - 9, M)}_wide",
                   f"inverse_v<{3**320}_wide, {P521}_wide> == {pow(3**320, -1, P521)}_wide",
                   f"root_of_unity_v<3, {P521}_wide> == {pow(3, (P521 - 1) // 3, P521)}_wide",
                   f"order_v<2, {P521}_wide> == 521",
                   "is_proven_prime_v<primes::p384_scalar>")


main()
