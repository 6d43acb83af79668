// Makes mpz_class, and its expressions, integers for every function of zmod. Link with GMP.
//
// Results are mpz_class, and lists are std::vector. Nothing with an mpz_class is constexpr.
//
// With the heap at hand, a call on mpz_class has stronger methods than one on a fixed width.
// Factoring uses the algebraic factors of b^k - 1 and b^k + 1, and a quadratic sieve up to 320
// bits. Logarithms use index calculus modulo primes of up to 128 bits. Each starts only if the
// effort allows for it.
#pragma once

#include "zmod/detail/arithmetic/gmp.hpp"
#include "zmod/detail/primes/gmp.hpp"
#include "zmod/detail/units/gmp.hpp"
#include "zmod/zmod.hpp"
