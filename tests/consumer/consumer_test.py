import os
import shutil
import unittest
from pathlib import Path

from harness import ALL, BUILD, CXX, ROOT, ZMOD, Case, main

EXTRAS = f"1729\n2 {2**64 - 1}\n"
CORE_ONLY = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ["Boost", "GMP", "ECM", "CLI11", "fmt", "Catch2"]]


class Consumers(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(Path(__file__).parent, self.folder / "app")

    def build(self, *options):
        self.run_program("cmake", "-S", "app", "-B", "build", "-GNinja", f"-DCMAKE_CXX_COMPILER={CXX}", *options)
        return self.rebuild()

    def rebuild(self):
        self.run_program("cmake", "--build", "build")
        return self.run_program("build/app").out

    def copy_source(self, to):
        shutil.copytree(ROOT, self.folder / to, ignore=shutil.ignore_patterns(".git", "build"))

    def test_an_installed_tree_that_was_moved(self):
        self.run_program("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved here")
        self.assertEqual(self.build(f"-DCMAKE_PREFIX_PATH={prefix}", "-DEXTRAS=ON"), EXTRAS)
        manifest = self.folder / "app/tables.toml"
        manifest.write_text(manifest.read_text().replace("base = 3", "base = 2"))
        self.assertEqual(self.rebuild(), EXTRAS.replace("\n2", "\n4"))
        shutil.rmtree(self.folder / "build")
        self.assertEqual(self.build(f"-DCMAKE_PREFIX_PATH={prefix}", *CORE_ONLY), "1729\n")

        prefix = prefix.rename(self.folder / "again")
        environment = {**os.environ, "PKG_CONFIG_PATH": str(prefix / "share/pkgconfig")}
        flags = self.run_program("pkg-config", "--cflags", "zmod", env=environment).out.split()
        self.run_program(CXX, "-std=c++20", *flags, "app/main.cpp")
        self.assertEqual(self.run_program("./a.out").out, "1729\n")

    def test_add_subdirectory_needs_no_package(self):
        self.copy_source("app/zmod")
        self.assertEqual(self.build(*CORE_ONLY), "1729\n")

    def test_fetch_content(self):
        self.copy_source("origin")
        for words in ["init -qb main", "add .", "-c user.name=test -c user.email=test@invalid commit -qm Copy"]:
            self.run_program("git", "-C", "origin", *words.split())
        self.assertEqual(self.build(f"-DZMOD_URL=file://{self.folder}/origin", "-DEXTRAS=ON", f"-DZMOD_PROGRAM={ZMOD}"), EXTRAS)

    @unittest.skipUnless(ALL, "needs dpkg-dev")
    def test_packages(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "out")
        (deb,), (tarball,) = (list((self.folder / "out").glob(name)) for name in ["*.deb", "*.tar.gz"])
        self.assertIn("libecm", self.run_program("dpkg-deb", "--field", deb, "Depends").out)
        self.run_program("dpkg-deb", "--extract", deb, "root")
        self.assertEqual(self.build(f"-DCMAKE_PREFIX_PATH={self.folder}/root/usr", "-DEXTRAS=ON"), EXTRAS)
        for path in ["man/man1/zmod.1", "bash-completion/completions/zmod"]:
            self.assertTrue((self.folder / "root/usr/share" / path).exists())
        self.run_program("tar", "xf", tarball, "--strip-components=1")
        self.assertEqual(self.run_program("bin/zmod", "order", "17", "3329").out, "256\n")


main()
