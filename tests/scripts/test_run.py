"""Tries ./run on imitation systems, whose apt and CMake only note how they were called."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

RUN = Path(__file__).resolve().parents[2] / "run"
ARB = "libflint-dev (>= 3) | libflint-arb-dev"


class RunTest(unittest.TestCase):
    def setUp(self):
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(RUN, self.home)
        for tool in ("bash", "dirname", "env", "getconf"):
            (self.home / tool).symlink_to(shutil.which(tool))
        self.imitate("cmake", "true")

    def imitate(self, tool, script):
        (self.home / tool).write_text(f"#!/bin/sh\n{script}\n")
        (self.home / tool).chmod(0o755)

    def imitate_debian(self, flint, has_arb):
        """Every package is installed, but perhaps Arb's."""
        if not shutil.which("dpkg"):
            self.skipTest("Versions are compared by dpkg.")
        (self.home / "dpkg").symlink_to(shutil.which("dpkg"))
        arb = "echo installed 1:2.23.0-1" if has_arb else "exit 1"
        self.imitate("dpkg-query", f"case $3 in libflint-dev) echo installed {flint};; libflint-arb-dev) {arb};; *) echo installed 1.0;; esac")
        self.imitate("apt-get", 'echo "apt-get $*"')
        self.imitate("sudo", '"$@"')

    def run_script(self, *arguments):
        return subprocess.run([self.home / "run", *arguments], env={"PATH": str(self.home)}, capture_output=True, text=True, check=False)

    def test_flint_3_needs_no_arb(self):
        self.imitate_debian("3.1.3-1", has_arb=False)
        done = self.run_script("build")
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_flint_2_with_arb_is_enough(self):
        self.imitate_debian("2.9.0-5", has_arb=True)
        done = self.run_script("build")
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_apt_chooses_how_to_complete_flint_2(self):
        self.imitate_debian("2.9.0-5", has_arb=False)
        self.assertIn(f"apt-get satisfy -y -qq --no-install-recommends {ARB}\n", self.run_script("build").stderr)

    def test_without_apt_the_libraries_are_named(self):
        done = self.run_script("build")
        self.assertEqual(done.returncode, 0)
        self.assertIn("FLINT 3", done.stderr)
        self.assertNotIn("-dev", done.stderr)

    def test_without_apt_a_package_is_refused(self):
        done = self.run_script("package", "portable")
        self.assertEqual(done.returncode, 2)
        self.assertIn("needs a system with apt", done.stderr)


if __name__ == "__main__":
    unittest.main()
