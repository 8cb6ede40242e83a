"""Build the application for this platform into dist/phmroi, and try it.

python packaging/launch.py build [--no-smoke-test]
"""

import shutil
import struct
import subprocess
import sys
from pathlib import Path

from licences import write_licences
from slimming import strip_symbols

from phmroi_gui.version import VERSION

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
STAGE, DIST = ROOT / "build" / "stage", ROOT / "dist" / "phmroi"
ICON = ROOT / "resources" / "icon.png"


def write_icons() -> None:
    """Both formats can hold a 256-pixel PNG as it is, behind a short header."""
    png = ICON.read_bytes()
    header = struct.pack("<3H4B2H2I", 0, 1, 1, 0, 0, 0, 0, 1, 32, len(png), 22)
    (STAGE / "icon.ico").write_bytes(header + png)
    header = struct.pack(">4sI4sI", b"icns", len(png) + 16, b"ic08", len(png) + 8)
    (STAGE / "icon.icns").write_bytes(header + png)


def write_windows_version() -> None:
    numbers = (*map(int, VERSION.split(".")), 0)
    texts = {
        "FileDescription": "PHM ROI",
        "ProductName": "PHM ROI",
        "FileVersion": VERSION,
        "ProductVersion": VERSION,
    }
    strings = ", ".join(f"StringStruct({key!r}, {value!r})" for key, value in texts.items())
    (STAGE / "version.txt").write_text(
        f"VSVersionInfo(ffi=FixedFileInfo(filevers={numbers}, prodvers={numbers}), kids=["
        f"StringFileInfo([StringTable('040904B0', [{strings}])]), "
        "VarFileInfo([VarStruct('Translation', [1033, 1200])])])",
        encoding="utf-8",
    )


def main(arguments: list[str]) -> int:
    STAGE.mkdir(parents=True, exist_ok=True)
    write_icons()
    write_windows_version()
    build = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN"]
    subprocess.run([*build, str(HERE / "phmroi.spec")], cwd=ROOT, check=True)
    strip_symbols(DIST)
    write_licences(DIST / "THIRD-PARTY-LICENCES.txt", ROOT / "build" / "phmroi" / "COLLECT-00.toc")
    shutil.copy(ICON, DIST / "phmroi.png")
    if sys.platform == "darwin":
        resources = ROOT / "dist" / "PHM ROI.app" / "Contents" / "Resources"
        shutil.copy(DIST / "THIRD-PARTY-LICENCES.txt", resources)
        subprocess.run(
            ["codesign", "--force", "--deep", "-s", "-", resources.parents[1]], check=True
        )
    size = sum(x.stat().st_size for x in DIST.rglob("*") if x.is_file() and not x.is_symlink())
    print(f"Built {DIST}: {size / 1e6:.0f} MB", flush=True)
    if "--no-smoke-test" in arguments:
        return 0
    return subprocess.call([sys.executable, str(HERE / "smoke_test.py"), str(DIST)])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
