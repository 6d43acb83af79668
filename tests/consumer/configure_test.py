"""What configuring zmod itself does when a package is missing."""

from harness import CXX, ROOT, Case, main


class Configure(Case):
    def without(self, missing, *options, status=0):
        packages = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}={name == missing}" for name in ["Catch2", "fmt", "Python3"]]
        done = self.run_program("cmake", "-S", ROOT, "-B", "build", "-GNinja", f"-DCMAKE_CXX_COMPILER={CXX}", *packages, *options,
                                status=status)
        return done.out + done.err

    def test_only_tests_that_were_asked_for_stop_it(self):
        self.assertIn("leaving out the tests, which need Catch2", self.without("Catch2"))
        # A second run must not take the cached default for a request.
        self.assertIn("leaving out the tests of the zmod program, which need fmt", self.without("fmt"))
        for package, cause in [("Catch2", "Catch2"), ("fmt", "fmt"), ("Python3", "Python")]:
            self.assertIn(f"Not found: {cause}", self.without(package, "-DBUILD_TESTING=ON", status=1))
        self.without("fmt", "-DBUILD_TESTING=ON", "-DZMOD_BUILD_TOOL=OFF")


main()
