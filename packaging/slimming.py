"""Making the Linux executable smaller, by what it can do without."""

import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

Binary = tuple[str, str, str]  # as PyInstaller lists one: its place in the folder, source and kind
_SYSTEM_FOLDERS = ("/lib/", "/lib64/", "/usr/lib/", "/usr/lib64/")
# Not numpy's or scipy's libraries, which stripping breaks.
_WITH_SYMBOLS = ("libpython*.so*", "libllvmlite.so", "lib-dynload/*.so")


def _linked_by(library: str) -> set[str]:
    headers = subprocess.run(["objdump", "-p", library], capture_output=True, text=True).stdout
    return set(re.findall(r"NEEDED\s+(\S+)", headers))


def _came_as_a_dependency(binary: Binary) -> bool:
    place, source, kind = binary
    from_system = kind == "BINARY" and source.startswith(_SYSTEM_FOLDERS)
    return from_system and "/" not in place and not place.startswith("libpython")


def without_unlinked(binaries: Sequence[Binary]) -> list[Binary]:
    """Without the system's libraries that only a plugin which is left out had needed."""
    if sys.platform != "linux":
        return list(binaries)
    unlinked = {each[0]: each for each in binaries if _came_as_a_dependency(each)}
    waiting = [each for each in binaries if each[0] not in unlinked]
    while waiting:
        names = _linked_by(waiting.pop()[1])
        waiting += [unlinked.pop(name) for name in names if name in unlinked]
    return [each for each in binaries if each[0] not in unlinked]


def strip_symbols(folder: Path) -> None:
    if sys.platform == "linux":
        files = (file for pattern in _WITH_SYMBOLS for file in folder.rglob(pattern))
        real = [file for file in files if not file.is_symlink()]
        subprocess.run(["strip", "--strip-unneeded", *real], check=True)
