"""Check that a wheel and a git URL each install and run outside the checkout.

python packaging/install_test.py
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from smoke_test import check

ROOT = Path(__file__).resolve().parent.parent
PIP = "-m", "pip", "--quiet", "--disable-pip-version-check"
BUNDLED = (
    "from phmroi_gui.files.resources import DOCS, RESOURCES; "
    "assert (DOCS / 'guide/tutorial.md').is_file() and (RESOURCES / 'phmroi-1.xsd').is_file(); "
    "print(DOCS)"
)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name).resolve()

        def run(*command: object) -> str:
            return subprocess.check_output([str(x) for x in command], cwd=scratch, text=True)

        run(sys.executable, "-m", "venv", "env")
        programs = scratch / "env" / ("Scripts" if os.name == "nt" else "bin")
        python = programs / "python"
        run(python, *PIP, "wheel", "--no-deps", ROOT)
        sources = {"a wheel": next(scratch.glob("*.whl")), "a git URL": f"git+{ROOT.as_uri()}"}
        for kind, source in sources.items():
            run(
                python,
                *PIP,
                "install",
                "--no-compile",
                "--only-binary=:all:",
                "-c",
                ROOT / "packaging" / "constraints.txt",
                source,
            )
            roi = json.loads(run(programs / "phmroi", "roi", "example:avionics", "--json"))["roi"]
            check(abs(roi - 3.14) < 0.1, f"{kind} installs, and runs its example")
            check(str(scratch) in run(python, "-c", BUNDLED), f"{kind} holds the manual and schema")
            run(python, *PIP, "uninstall", "--yes", "phmroi")


if __name__ == "__main__":
    main()
