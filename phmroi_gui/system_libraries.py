"""What Qt needs from the operating system. Standard library only: the launcher reads it too."""

from __future__ import annotations  # an old Python must get as far as being told so

import contextlib
import ctypes
import os
import sys
from pathlib import Path

OFFSCREEN = {  # Debian package: the library that it provides
    "libgl1": "libGL.so.1",
    "libegl1": "libEGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libdbus-1-3": "libdbus-1.so.3",
    "libxkbcommon0": "libxkbcommon.so.0",
    "libfontconfig1": "libfontconfig.so.1",
}
X_WINDOW = {
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
    "libxcb-cursor0": "libxcb-cursor.so.0",
    "libxcb-icccm4": "libxcb-icccm.so.4",
    "libxcb-keysyms1": "libxcb-keysyms.so.1",
    "libxcb-image0": "libxcb-image.so.0",
    "libxcb-randr0": "libxcb-randr.so.0",
    "libxcb-render-util0": "libxcb-render-util.so.0",
    "libxcb-shape0": "libxcb-shape.so.0",
    "libxcb-util1": "libxcb-util.so.1",
    "libxcb-xkb1": "libxcb-xkb.so.1",
}
_FONT = "fonts-dejavu-core"
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")
_OTHER_INSTALLERS = {
    "/etc/fedora-release /etc/redhat-release": "dnf install -y mesa-libGL mesa-libEGL glib2 "
    "dbus-libs libxkbcommon libxkbcommon-x11 fontconfig dejavu-sans-fonts xcb-util xcb-util-cursor "
    "xcb-util-wm xcb-util-keysyms xcb-util-image xcb-util-renderutil",
    "/etc/arch-release": "pacman -S --needed libglvnd glib2 dbus libxkbcommon-x11 fontconfig "
    "ttf-dejavu xcb-util xcb-util-cursor xcb-util-wm xcb-util-keysyms xcb-util-image "
    "xcb-util-renderutil",
}
_SEARCH_SYSTEM32_ONLY = 0x800
IS_LINUX = sys.platform.startswith("linux")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    folders = (Path(os.path.expanduser(each)) for each in _FONT_FOLDERS)  # noqa: PTH111
    return any(any(folder.rglob("*.[ot]t[fc]")) for folder in folders)


def missing_packages(window: bool) -> list[str]:
    """By their Debian names: what drawing needs and, with `window`, what an X window needs."""
    if not IS_LINUX:
        return []
    wanted = {**OFFSCREEN, **(X_WINDOW if window else {})}
    missing = [package for package, library in wanted.items() if not _loads(library)]
    return missing if _has_font() else [*missing, _FONT]


def install_command(packages: list[str]) -> str:
    for markers, command in _OTHER_INSTALLERS.items():
        if any(Path(each).exists() for each in markers.split()):
            return f"sudo {command}"
    return f"sudo apt-get update && sudo apt-get install -y {' '.join(packages)}"


def qt_problem(window: bool = False) -> str | None:
    """Why Qt cannot start, with the command that mends it; None if it can."""
    packages = [each for each in missing_packages(window) if each != _FONT or not window]
    if not packages:
        return None
    return (
        f"Qt needs system libraries that are missing. Install them:\n  {install_command(packages)}"
    )


def load_system_icu() -> None:
    """Qt is built against the ICU of Windows itself. A conda Python's own would be found first,
    and lacks the names that Qt asks for. Once a library is loaded, its name means that one.
    """
    if sys.platform == "win32":
        with contextlib.suppress(OSError):
            ctypes.WinDLL("icuuc.dll", winmode=_SEARCH_SYSTEM32_ONLY)


def uses_x() -> bool:
    chosen = os.environ.get("QT_QPA_PLATFORM", "")
    return IS_LINUX and (chosen == "xcb" or not (chosen or os.environ.get("WAYLAND_DISPLAY")))


def display_problem() -> str | None:
    """Why no window can be shown; None if one can. Qt itself would abort the process."""
    if not uses_x():
        return None
    if not (display := os.environ.get("DISPLAY")):
        return "there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)"
    if not _loads("libxcb.so.1"):
        return None  # qt_problem reports that
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    if not xcb.xcb_connection_has_error(connection):
        return None  # left open: an X server resets when its last client leaves
    xcb.xcb_disconnect(connection)
    return f"the display {display} does not answer"
