# PyInstaller's recipe. Run it through `python packaging/launch.py build`.
import runpy
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules, copy_metadata

from phmroi_gui.version import VERSION

ROOT = Path(SPECPATH).parent
STAGE = ROOT / "build" / "stage"  # made by build.py
without_unlinked = runpy.run_path(str(Path(SPECPATH, "slimming.py")))["without_unlinked"]
UNUSED_MODULES = [
    "tkinter", "pytest", "_pytest", "hypothesis", "mypy", "setuptools", "pip", "simpy", "IPython",
    "matplotlib", "PIL", "readline", "curses", "sqlite3", "pyqtgraph.opengl", "pyqtgraph.examples",
    "pyqtgraph.jupyter", "numba.cuda.tests", "numba.tests", "numba.np.ufunc.tbbpool",
    "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick", "PySide6.QtDBus", "PySide6.QtSql",
    "PySide6.QtUiTools", "PySide6.QtDesigner", "PySide6.QtTest", "lxml.objectify",
    "cssselect", "scipy.stats", "scipy.signal", "scipy.interpolate", "scipy.integrate",
    "scipy.ndimage", "scipy.cluster",
]
UNUSED_FILES = (
    "Qt/translations", "PySide6/translations", "Qt6Qml", "Qt6Quick", "Qt6VirtualKeyboard", "Qt6Pdf",
    "Qt6EglFS", "Qt6EglFs", "egldeviceintegrations", "plugins/generic", "plugins/tls", "qeglfs",
    "qlinuxfb", "qvnc", "qvkkhrdisplay", "qminimal", "qtvirtualkeyboard", "qgtk3", "opengl32sw",
    "imageformats/libqpdf", "qwebp", "qtiff", "Qt6Network", "plugins/networkinformation",
    "icuuc.dll",  # Qt needs that of Windows itself; a conda Python's would take its place
)


def used(entries):
    return [e for e in entries if not any(part in e[0].replace("\\", "/") for part in UNUSED_FILES)]


analysis = Analysis(
    [str(ROOT / "packaging" / "entry.py")],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / name), f"phmroi_gui/_bundled/{name}") for name in ("resources", "docs")]
    + copy_metadata("oxidd"),  # it reads its own version when it is imported
    # Commands and workspaces are imported by name, when they are first used.
    hiddenimports=collect_submodules("phmroi_gui", lambda name: not name.endswith("__main__")),
    excludes=UNUSED_MODULES,
    # numba keeps compiled kernels only for code that has a source file.
    module_collection_mode={"phmroi_gui.engines": "py"},
)
archive = PYZ(analysis.pure)
extras = {}
if sys.platform == "win32":
    extras = {"icon": str(STAGE / "icon.ico"), "version": str(STAGE / "version.txt")}
programs = [
    # No strip: it breaks numpy's libraries.
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, upx=False, **extras)
    for name, console in (("phmroi-gui", False), ("phmroi", True))
]
binaries = without_unlinked(used(analysis.binaries))
folder = COLLECT(*programs, binaries, used(analysis.datas), name="phmroi", upx=False)
if sys.platform == "darwin":
    BUNDLE(
        folder, name="PHM ROI.app", icon=str(STAGE / "icon.icns"), version=VERSION,
        bundle_identifier="phmroi",
        info_plist={
            "CFBundleExecutable": "phmroi-gui",
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,  # PyInstaller leaves it out beside a console program
            # Offered under Open With, without becoming the default for every XML file.
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "PHM ROI project or fault tree",
                    "CFBundleTypeExtensions": ["xml", "dft", "opsa"],
                    "CFBundleTypeRole": "Editor",
                    "LSHandlerRank": "Alternate",
                }
            ],
        },
    )
