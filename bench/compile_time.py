"""Whole-file processor time and peak memory of the compiler, with its default limits."""

import math
import os
import random
import re
import resource
import subprocess
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"
COMPILERS = ["g++-12", "clang++-14", "clang++-19"]
BLS = 0x73EDA753299D7D483339D80809A1D80553BDA402FFFE5BFEFFFFFFFF00000001


def fact(condition: str) -> str:
    return f"#include <zmod/zmod.hpp>\nusing namespace zmod;\nstatic_assert({condition});\n"


def power(bits: int) -> tuple[int, int, int]:
    seeded = random.Random(bits)
    a, e, m = (seeded.getrandbits(bits) | 1 << bits - 1 | 1 for _ in range(3))
    return a % m, e, m


def our_power(a: int, e: int, m: int) -> str:
    return fact(f"powmod_v<{a:#x}_wide, {e:#x}_wide, {m:#x}_wide> == {pow(a, e, m):#x}_wide")


def boost_power(bits: int) -> str:
    a, e, m = power(bits)
    return f"""#include <boost/multiprecision/cpp_int.hpp>
using namespace boost::multiprecision;
using namespace boost::multiprecision::literals;
using T = number<cpp_int_backend<{bits}, {bits}, unsigned_magnitude, unchecked, void>>;
static_assert(T(powm(T({a:#x}_cppui), T({e:#x}_cppui), T({m:#x}_cppui))) ==
              T({pow(a, e, m):#x}_cppui));
"""


def large_tables() -> dict[str, str]:
    root, q, last = pow(7, BLS >> 16, BLS), 2**64 - 2**32 + 1, 2**16 - 1
    twiddles = f"ntt_table<wide<256>, {root}_wide, {BLS}_wide, 32768, bit_reversed, montgomery<256>>"
    return {
        "`ntt_table`, 2^15 entries of 256 bits": fact(
            f"{twiddles}.back() == {(pow(root, 32767, BLS) << 256) % BLS}_wide"
        ),
        "`power_table`, 2^16 entries with `shoup<64>`": fact(
            f"power_table<std::uint64_t, 7, {q}U, 65536, shoup<64>>.back() == "
            f"{(pow(7, last, q) << 64) // q}U"
        ),
        "`inverse_table`, 2^16 entries": fact(
            f"inverse_table<std::uint64_t, {q}U, 65536>.back() == {pow(last, -1, q)}U"
        ),
        "`order_table` modulo 65537": fact("order_table<int, 65537>[2] == 32"),
        "`crc_table` of 64 bits, 16 slices": fact(
            "crc_table<std::uint64_t, 64, 0x42f0e1eba9ea3693, reflected, slices<16>>[128] == "
            "0xc96c5795d7870f42"
        ),
        "`is_primitive_polynomial_v`, degree 128": fact(
            'is_primitive_polynomial_v<"2^128 + 135"_wide>'
        ),
    }


def cases() -> dict[str, str]:
    p521, p = 2**521 - 1, 998244353
    x = power(520)[0]
    sources = {
        "`#include <zmod/zmod.hpp>`": fact("true"),
        "`primitive_root_v`, a 64-bit prime": fact("primitive_root_v<18446744073709551557U> == 2"),
    }
    for first, second in [(4294967279, 4294967291), (2351473519, 5567019097)]:
        n, units = first * second, (first - 1) * (second - 1)
        sources[f"`phi_v<{n}>`"] = fact(f"phi_v<{n}U> == {units}U")
    for k in (12, 16, 18, 20):
        table = f"power_table<unsigned, 3, {p}, 1 << {k}>"
        sources[f"`power_table`, 2^{k} entries"] = fact(f"{table}.back() == {pow(3, 2**k - 1, p)}")
    sources |= large_tables()
    sources["`holds<euler, 1, 1000>`"] = (
        "#include <zmod/theorems.hpp>\nstatic_assert(zmod::holds<zmod::theorems::euler, 1, 1000>);"
    )
    for bits in (256, 521, 1024, 2048, 4096):
        a, e, m = power(bits)
        if bits == 4096:
            sources["`powmod_v`, 4096 bits, e = 65537"] = our_power(a, 65537, m)
        sources[f"`powmod_v`, {bits} bits"] = our_power(a, e, m)
        if bits <= 521:
            sources[f"Boost.Multiprecision `powm`, {bits} bits"] = boost_power(bits)
    sources["`is_prime_v`, 521 bits"] = fact(f"is_prime_v<{p521:#x}_wide>")
    sources["`sqrt_mod_v`, 521 bits"] = fact(
        f"sqrt_mod_v<{x * x % p521:#x}_wide, {p521:#x}_wide> == {min(x, p521 - x):#x}_wide"
    )
    sources["`is_primitive_root_v<7, r>` of BLS12-381"] = fact(
        f"is_primitive_root_v<7, {BLS:#x}_wide>"
    )
    return sources


def standard_cases() -> dict[str, dict[str, str]]:
    """For each row, a source for each of its standard primes."""
    forms = {
        "`primitive_root_v`": "primitive_root_v<primes::{name}> == {root}",
        "`field_constants_v`": "field_constants_v<primes::{name}>.generator == {root}",
        "`is_proven_prime_v`": "is_proven_prime_v<primes::{name}>",
    }
    rows: dict[str, dict[str, str]] = {}
    lines = (INCLUDE.parent / "tests/vectors/primes.txt").read_text().splitlines()[1:]
    for label, form in forms.items():
        for name, prime, _, root, *_ in map(str.split, lines):
            if int(prime) > 2**64 and (name != "p521_scalar" or "proven" not in label):
                size = "up to" if int(prime) < 2**256 else "above"
                row = rows.setdefault(f"{label}, slowest standard prime {size} 256 bits", {})
                row[name] = fact(form.format(name=name, root=root))
    return rows


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))


def measure(compiler: str, source: str, runs: int = 3) -> tuple[float, int]:
    """Seconds and megabytes: the best of some runs, which stop after 25 s. Infinite on an error."""
    command = ["timeout", "300", compiler, "-std=c++20", "-fsyntax-only", f"-I{INCLUDE}", "-xc++"]
    times: list[float] = []
    while len(times) < runs and sum(times) < 25:
        process = subprocess.Popen(
            [*command, "-"], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, preexec_fn=limit_memory
        )
        assert process.stdin is not None
        process.stdin.write(source.encode())
        process.stdin.close()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        if status != 0:
            return math.inf, 0
        times.append(usage.ru_utime + usage.ru_stime)
    return min(times), usage.ru_maxrss // 1024


def cell(seconds: float, megabytes: int) -> str:
    return "does not compile" if seconds == math.inf else f"{seconds:.2f} s, {megabytes} MB"


def report(pattern: str) -> None:
    print("\n| File |", " | ".join(COMPILERS), "|\n|---|---|---|---|")
    for name, source in cases().items():
        if not re.search(pattern, name):
            continue
        # Without a wide _BitInt, a full 4096-bit exponent takes minutes.
        compilers = COMPILERS[2:] if name.endswith("4096 bits") else COMPILERS
        cells = [cell(*measure(each, source)) if each in compilers else "not run" for each in COMPILERS]
        print(f"| {name} |", " | ".join(cells), "|", flush=True)
    for name, sources in standard_cases().items():
        if re.search(pattern, name):
            cells = [cell(*max(measure(each, text, 1) for text in sources.values())) for each in COMPILERS]
            print(f"| {name} |", " | ".join(cells), "|", flush=True)
