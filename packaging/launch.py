"""Set PHM ROI up in its own environment, and start it. It needs nothing but Python.

python packaging/launch.py            open the example in the window
python packaging/launch.py test       run the tests; further arguments go to pytest
python packaging/launch.py build      build the executable, and try it
python packaging/launch.py dev        install the development tools too, and stop
python packaging/launch.py ARGUMENTS  run `phmroi ARGUMENTS`
"""

from __future__ import annotations

import hashlib
import os
import platform
import runpy
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "packaging" / "constraints.txt"
EXAMPLE = "example:avionics"
EXTRAS = ["", "test", "dev"]  # each includes the ones before it
SYSTEM = runpy.run_path(str(ROOT / "phmroi_gui" / "system_libraries.py"))


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def call(*command: object, cwd: Path | None = None) -> int:
    """Ctrl+C reaches the program too, which takes as long as it needs: it may ask about edits."""
    presses = []
    previous = signal.signal(signal.SIGINT, lambda *_: presses.append(True))
    try:
        code = subprocess.call([str(each) for each in command], cwd=cwd)
    finally:
        signal.signal(signal.SIGINT, previous)
    if presses and code != 0:
        raise KeyboardInterrupt
    return code


def install_system(packages: list[str]) -> bool:
    """Install Debian packages as root, or else print the command. Says whether they are there."""
    if not packages:
        return True
    if os.geteuid() == 0 and shutil.which("apt-get"):
        say(f"Installing system packages: {' '.join(packages)}")
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        subprocess.call(["apt-get", "update", "-qq"], env=quiet, stdout=sys.stderr)
        install = ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages]
        if subprocess.call(install, env=quiet, stdout=sys.stderr) == 0:
            return True
    say(f"System packages are missing. Install them with:\n  {SYSTEM['install_command'](packages)}")
    return False


def works(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def make_environment() -> None:
    say(f"Making an environment in {VENV}")
    command = sys.executable, "-m", "venv", "--clear", VENV
    if call(*command) == 0:
        return
    package = f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"  # Debian splits it off
    if not (SYSTEM["IS_LINUX"] and install_system([package]) and call(*command) == 0):
        sys.exit(f"The environment could not be made. Check that {ROOT} can be written to.")


def pip_install(*arguments: object) -> str | None:
    """Install ready-built packages only, so that no compiler is needed. Returns any complaint."""
    pip = PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"
    command = [str(each) for each in (*pip, "--only-binary", ":all:", *arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, errors="replace")
    return None if done.returncode == 0 else done.stderr


def lacks_a_version(complaint: str) -> bool:
    """Pip says the same when it cannot reach the index, but then it has retried first."""
    unmet = "No matching distribution" in complaint or "ResolutionImpossible" in complaint
    return unmet and "Retrying" not in complaint


def install_libraries(project: str) -> None:
    """The tested versions or, where those are not built for this machine, the newest that are."""
    machine = f"Python {platform.python_version()} on {platform.platform(terse=True)}"
    machine += f" ({platform.machine()})"
    complaint = pip_install("-c", CONSTRAINTS, "-e", project)
    if complaint and lacks_a_version(complaint):
        say(f"Not all of the tested versions are built for {machine}. Trying others that are.")
        complaint = pip_install("-e", project)
    if complaint is None:
        return
    say(complaint.rstrip())
    if lacks_a_version(complaint):
        sys.exit(
            f"A library that PHM ROI needs is not built for {machine}; pip names it above. Run "
            "this with a version of Python that docs/reference/install.md lists for your system."
        )
    sys.exit("The installation failed; pip's reason is above. Mend that, and run this again.")


def name_project_in_ascii() -> None:
    """Pip writes this folder's name into a .pth file as UTF-8. Python 3.11 reads that in the
    system's code page, and then cannot find the project, or cannot start at all.
    """
    for pattern in ("Lib/site-packages/*phmroi*.pth", "lib/*/site-packages/*phmroi*.pth"):
        for file in VENV.glob(pattern):
            if not file.read_bytes().isascii():
                file.write_text(f"import sys; sys.path.append({str(ROOT)!a})\n", encoding="ascii")


def install(extra: str) -> None:
    """Do nothing if this was done before, for the same requirements in the same place."""
    wanted = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + os.fsencode(ROOT)
    digest, stamp = hashlib.sha256(wanted).hexdigest(), VENV / "installed.txt"
    done = stamp.read_text(encoding="ascii") if stamp.exists() else ""
    if done in [f"{digest} {each}" for each in EXTRAS[EXTRAS.index(extra) :]] and works("-V"):
        return
    if not works(
        "-c", f"import pip, sys; sys.exit(sys.version_info[:2] != {sys.version_info[:2]})"
    ):
        make_environment()
    say("Installing PHM ROI and its libraries. The first time, this takes a minute or two.")
    install_libraries(f".[{extra}]" if extra else ".")
    name_project_in_ascii()
    stamp.write_text(f"{digest} {extra}", encoding="ascii")


def test_packages(programs: bool) -> list[str]:
    """Qt's libraries and, with `programs`, what building and trying the executable needs."""
    tools = {"Xvfb": "xvfb", "xauth": "xauth", "objdump": "binutils", "git": "git"}
    absent = [package for program, package in tools.items() if not shutil.which(program)]
    needed: list[str] = SYSTEM["missing_packages"](programs)
    return needed + (absent if programs and SYSTEM["IS_LINUX"] else [])


def open_example() -> int:
    install("")
    wants_x = SYSTEM["uses_x"]()
    ready = install_system(SYSTEM["missing_packages"](wants_x))
    problem = SYSTEM["display_problem"]() or (None if ready else "those packages are missing")
    if problem is None:
        return call(PYTHON, "-m", "phmroi_gui", EXAMPLE)
    code = call(PYTHON, "-m", "phmroi_gui", "roi", EXAMPLE)
    print(f"\nNo window was opened, because {problem}. Above is the example's ROI.")
    return code


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"PHM ROI needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if not arguments:
        return open_example()
    task, rest = arguments[0], arguments[1:]
    if task not in ("test", "build", "dev"):
        install("")
        return call(PYTHON, "-m", "phmroi_gui", *arguments)
    if not install_system(test_packages(programs=task != "test")):
        return 1
    install("test" if task == "test" else "dev")
    if task == "test":
        in_parallel = ["-n", "auto", "--maxprocesses=4", "--dist=worksteal"]
        return call(PYTHON, "-m", "pytest", *(rest or in_parallel), cwd=ROOT)
    return call(PYTHON, ROOT / "packaging" / "build.py", *rest, cwd=ROOT) if task == "build" else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
