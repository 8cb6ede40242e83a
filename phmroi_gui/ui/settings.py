"""What the window remembers between runs. The file may be cut off, or edited by hand."""

from typing import TypeVar

from PySide6.QtCore import QSettings

from ..user_folder import user_folder

T = TypeVar("T")


def settings() -> QSettings:
    return QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)


def remembered(key: str, default: T) -> T:
    """The stored value, if it can be read and is of the default's type."""
    try:
        stored = settings().value(key)
    except Exception:  # Qt unpacks whatever type the file names, and fails in as many ways
        return default
    return stored if isinstance(stored, type(default)) else default
