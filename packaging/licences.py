"""The licences of everything that the executable carries."""

import ast
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

_NAMES = ("LICENSE", "LICENCE", "COPYING", "NOTICE", "COPYRIGHT")
_TEXTS = Path(__file__).resolve().parent / "gnu"
QT = (
    "Qt and PySide6 are used under the GNU Lesser General Public License, version 3, which follows "
    "with the GPL that it builds on. They are unmodified shared libraries in the _internal folder, "
    "and may be replaced there. Their source is at https://code.qt.io."
)


def _needed(name: str, found: dict[str, metadata.Distribution]) -> dict[str, metadata.Distribution]:
    for requirement in map(Requirement, metadata.requires(name) or ()):
        wanted = requirement.marker is None or requirement.marker.evaluate({"extra": ""})
        if wanted and requirement.name.lower() not in found:
            found[requirement.name.lower()] = metadata.distribution(requirement.name)
            _needed(requirement.name, found)
    return found


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def _python_packages() -> Iterator[tuple[str, str]]:
    packages = _needed("phmroi", {}) | {"pyinstaller": metadata.distribution("pyinstaller")}
    for _, package in sorted(packages.items()):
        files = [x for x in package.files or () if x.name.upper().startswith(_NAMES)]
        texts = [_read(Path(str(x.locate()))) for x in files if x.suffix not in (".py", ".pyc")]
        stated = package.metadata.get("License-Expression") or package.metadata.get("License")
        yield f"{package.name} {package.version}", "\n\n".join(texts) or f"Licence: {stated}"


def _system_libraries(contents: Path) -> Iterator[tuple[str, str]]:
    """Those that PyInstaller took from a Debian or Ubuntu system."""
    if not shutil.which("dpkg"):
        return
    sources = [each[1] for each in ast.literal_eval(_read(contents))[0]]
    patterns = [f"*/{Path(x).name}" for x in sources if x.startswith(("/lib", "/usr/lib"))]
    owners = subprocess.run(["dpkg", "-S", *patterns], capture_output=True, text=True).stdout
    for package in sorted({line.partition(":")[0] for line in owners.splitlines()}):
        if (notice := Path("/usr/share/doc", package, "copyright")).is_file():
            yield package, _read(notice)


def write_licences(target: Path, contents: Path) -> None:
    places = Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt")
    python = next((_read(each) for each in places if each.is_file()), "Licence: PSF-2.0")
    gnu = "\n\n".join([QT, _read(_TEXTS / "LGPL-3.0.txt"), _read(_TEXTS / "GPL-3.0.txt")])
    parts = [("Python", python), ("Qt", gnu), *_python_packages(), *_system_libraries(contents)]
    text = "\n\n".join(f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{body}" for title, body in parts)
    target.write_text(text, encoding="utf-8")
