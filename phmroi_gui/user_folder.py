"""The per-user folder for settings, recovery files and compiled kernels."""

import os
import sys
from pathlib import Path


def user_folder() -> Path:
    """The platform's usual place, or PHMROI_HOME if that is set. It may not exist yet."""
    if chosen := os.environ.get("PHMROI_HOME"):
        return Path(chosen)
    if sys.platform == "win32":
        base = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Application Support"
    else:
        base = os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"
    return Path(base) / "phmroi"
