"""Release 0.1.0 (commit 201c30d) of the library. Never edit this test."""

from pathlib import Path

from harness import CXX, FLAGS, Case, main

PROGRAM = Path(__file__).with_name("library.cpp")
# Each header, and the others whose names it brought with it.
HEADERS = {
    "batch": "error gcd integer power powmod wide",
    "bytes": "digits error integer wide",
    "chain": "digits error hints integer power wide",
    "constants": "digits error factor gcd hints integer logarithm order power powmod prime primitive_root root_of_unity roots totient wide",
    "ct": "bytes digits error integer power wide",
    "digits": "error integer wide",
    "error": "",
    "exponent": "digits error factor gcd hints integer order power powmod prime totient wide",
    "factor": "digits error gcd hints integer power prime wide",
    "field": "constants digits error factor gcd hints integer logarithm order power powmod prime primitive_root root_of_unity roots totient wide",
    "gcd": "error integer power wide",
    "gmp": "bytes chain constants digits error exponent factor field gcd hints integer logarithm order power powers powmod prime primitive_root residue root_of_unity roots table totient version wide",
    "hints": "digits error integer wide",
    "integer": "error",
    "logarithm": "digits error factor gcd hints integer order power powmod prime totient wide",
    "order": "digits error factor gcd hints integer power powmod prime totient wide",
    "power": "error integer wide",
    "powers": "error integer power wide",
    "powmod": "error gcd integer power wide",
    "prime": "error integer power wide",
    "primitive_root": "digits error factor gcd hints integer order power powmod prime totient wide",
    "residue": "digits error gcd integer power powmod wide",
    "root_of_unity": "digits error factor gcd hints integer order power powmod prime primitive_root totient wide",
    "roots": "digits error factor gcd hints integer logarithm order power powmod prime totient wide",
    "table": "bytes constants digits error factor gcd hints integer logarithm order power powmod prime primitive_root root_of_unity roots totient wide",
    "theorems": "error integer power wide",
    "totient": "digits error factor gcd hints integer power prime wide",
    "version": "",
    "wide": "error integer",
    "zmod": "bytes chain constants digits error exponent factor field gcd hints integer logarithm order power powers powmod prime primitive_root residue root_of_unity roots table totient version wide",
}


class Library(Case):
    def test_each_name_through_each_header_that_had_it(self):
        for header, others in HEADERS.items():
            with self.subTest(header=header):
                parts = [f"-DUSE_{part}=1" for part in [header, *others.split()]]
                self.run_program(CXX, *FLAGS, "-fsyntax-only", f"-DHEADER=<zmod/{header}.hpp>", *parts, PROGRAM)

    def test_the_program_runs(self):
        self.run_program(CXX, *FLAGS, PROGRAM, "-lgmpxx", "-lgmp")
        self.run_program("./a.out")


main()
