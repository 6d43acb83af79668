// Makes mpz_class, and its expressions, integers for every function of zmod. Link with GMP.
//
// Results are mpz_class, and lists are std::vector. Nothing with an mpz_class is constexpr.
#pragma once

#include "zmod/detail/arithmetic/gmp.hpp"
#include "zmod/zmod.hpp"
