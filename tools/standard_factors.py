#!/usr/bin/env python3
"""Prints include/zmod/detail/primes/standard_factors.hpp, from `zmod prove` on each standard prime.

Usage: standard_factors.py PATH_OF_ZMOD. A prime that is new in <zmod/primes.hpp> is factored here
for the first time. If that is too hard, put the primes that you know into the list, and build again.
"""

import re
import subprocess
import sys

# For these, no search has found enough factors for a proof.
UNPROVEN = {"p521_scalar"}
HEAD = """// Written by tools/standard_factors.py: what `zmod prove` lists for the standard primes.
#pragma once

#include "zmod/detail/control/factor_lists.hpp"

namespace zmod::detail {

// clang-format off
inline constexpr u64 standard_factors[] = {
"""
TAIL = "    0};\n// clang-format on\n\n}  // namespace zmod::detail\n"


def run(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def packed(prime: int) -> str:
    words = [hex(prime >> bit & 2**64 - 1) for bit in range(0, prime.bit_length(), 64)]
    rows = [", ".join(words[i : i + 4]) for i in range(0, len(words), 4)]
    return f"    {len(words)}, " + ",\n       ".join(rows) + ",\n"


def header(zmod: str) -> str:
    primes: set[int] = set()
    for name in run(zmod, "primes").split()[::2]:
        only = ["--only", "group"] if name in UNPROVEN else []
        text = run(zmod, "prove", name, "--format", "cpp", *only)
        primes.update(map(int, re.findall(r"^ +(\d+)_wide", text, re.M)))
    return HEAD + "".join(map(packed, sorted(primes))) + TAIL


if __name__ == "__main__":
    sys.stdout.write(header(sys.argv[1]))
