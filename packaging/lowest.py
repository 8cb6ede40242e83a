"""Test the lowest version that pyproject.toml allows of each library, in a throw-away environment.

python packaging/lowest.py [ARGUMENTS]  pytest; by default the tests that lean most on the libraries

Run it with the oldest Python that is allowed: old libraries are not built for newer ones.
"""

import os
import re
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
USUAL_TESTS = [
    "tests/files/tables",
    "tests/files/workbook",
    "tests/files/test_export.py",
    "tests/files/test_project_xml.py",
    "tests/model/test_distributions.py",
    "tests/engines/test_compiling.py",
    "tests/engines/sockets/test_known_answers.py",
    "tests/engines/fault_tree/test_exact.py",
    "tests/engines/fault_tree/test_lifetime.py",
    "tests/engines/fleet/test_hand_worked.py",
    "tests/engines/portfolio",
    "tests/studies/fit/test_fit.py",
    "tests/cli/test_command_line.py",
    "tests/cli/test_terminal.py",
    "tests/ui/charts",
    "tests/ui/report/test_export_from_the_window.py",
    "tests/ui/shell/test_shell.py",
]


def lowest_of(requirement: str) -> str:
    """`numpy>=2.0.2,<3` gives `numpy==2.0.2`."""
    bound = re.match(r"([\w.-]+)>=([\d.]+)", requirement)
    if bound is None:
        sys.exit(f"{requirement} has no lowest version. Write it as NAME>=VERSION.")
    return f"{bound[1]}=={bound[2]}"


def main(arguments: list[str]) -> int:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lowest = [lowest_of(each) for each in project["dependencies"]]
    print("Installing", *lowest, flush=True)
    with tempfile.TemporaryDirectory() as folder:
        python = Path(folder, "Scripts/python.exe" if os.name == "nt" else "bin/python")
        pip = python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"
        steps = [
            [sys.executable, "-m", "venv", folder],
            [*pip, "--no-compile", "--only-binary=:all:", "-e", ".[test]", *lowest],
            [python, "-m", "pytest", "-q", "-p", "no:cacheprovider", *(arguments or USUAL_TESTS)],
        ]
        for step in steps:
            if code := subprocess.call(step, cwd=ROOT):
                return code
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
