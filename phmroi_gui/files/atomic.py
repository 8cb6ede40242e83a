"""Reading with a size limit, and writing that never damages the previous file."""

import contextlib
import errno
import os
import sys
import time
import uuid
from collections.abc import Callable
from functools import partial
from pathlib import Path

from ..model.errors import FileError
from .permissions import copy_permissions

MAX_FILE_BYTES = 20_000_000
_TEMPORARY = ".phmroi-{}.tmp"
_NAME_LENGTH = 12
_LEFT_OVER_SECONDS = 60  # a temporary file this old belongs to a save that was killed
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.7)  # seconds; a virus scanner soon lets go
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT)


class _InUse(OSError):
    """Windows gives the same error for a file that is open elsewhere and one that is forbidden."""


def _real_path(path: str | os.PathLike[str]) -> Path:
    """With links followed. Windows cannot say that on some network and virtual drives."""
    try:
        return Path(os.path.realpath(path))
    except (OSError, ValueError):
        return Path(path)


def is_same_file(one: str | os.PathLike[str], other: str | os.PathLike[str]) -> bool:
    """Whether the two names lead to one file, which need not exist yet."""
    with contextlib.suppress(OSError, ValueError):
        if _real_path(one).absolute() == _real_path(other).absolute():
            return True
        return Path(one).samefile(other)
    return False


def read_bytes(path: str | os.PathLike[str], times: int = 1) -> bytes:
    """The file's content, or a FileError that says why not. `times` multiplies the size limit."""
    most = times * MAX_FILE_BYTES
    try:
        if Path(path).is_dir():
            raise FileError(f"{path} is a folder. Choose a file.")
        with Path(path).open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError:
        raise FileError(f"{path}: no such file. Check the name and the folder.") from None
    except PermissionError:  # Windows says the same of a file that Excel has locked
        raise FileError(
            f"{path} cannot be read: it is open in another program, or you may not read it. "
            "Close it in Excel, or choose a copy."
        ) from None
    except OSError as error:
        raise FileError(f"{path} cannot be read: {error.strerror}.") from None
    if len(data) > most:
        limit = f"the limit of {times * 20} MB"
        raise FileError(f"{path} is larger than {limit}. Split it into smaller files.")
    return data


def write_bytes(path: str | os.PathLike[str], data: bytes) -> None:
    """Write through a temporary file and a rename, so that the file is wholly old or new."""
    target = _real_path(path)  # a link keeps pointing at the file
    temporary = target.parent / _TEMPORARY.format(uuid.uuid4().hex[:_NAME_LENGTH])
    try:
        if replacing := target.exists():
            _check_writable(target)
        private = partial(os.open, mode=0o600 if replacing else 0o666)
        with open(temporary, "xb", opener=private) as file:
            if replacing:
                copy_permissions(target, temporary)
            _remove_left_overs(temporary)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _once_free(partial(temporary.replace, target))
    except OSError as error:
        raise FileError(
            f"{path} could not be saved: {error.strerror or error}. Any previous file is "
            f"unchanged. {_remedy(error)}"
        ) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _remedy(error: OSError) -> str:
    if isinstance(error, _InUse):
        return "Close it in that program and save again, or save under another name."
    if error.errno in _DISK_FULL:
        return "Free some space, or save on another disk."
    return "Save under another name or in another folder."


def _check_writable(target: Path) -> None:
    """A rename would succeed over a file that may not be changed."""
    if not target.is_file():
        raise OSError(0, "it is not an ordinary file")
    if not target.stat().st_mode & 0o222:
        raise OSError(0, "it is read-only")

    def try_opening() -> None:  # os.access does not see what Windows denies
        os.close(os.open(target, os.O_WRONLY))

    if sys.platform == "win32":
        _once_free(try_opening)
        return
    try:
        try_opening()
    except PermissionError:
        raise OSError(0, "it is read-only for you") from None


def _once_free(action: Callable[[], object]) -> None:
    """Do something to a file that another program may be holding for a moment."""
    for pause in (0, *_PAUSES):
        time.sleep(pause)
        try:
            action()
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EBUSY):
                raise
        else:
            return
    raise _InUse(
        0,
        "another program, such as Excel or a virus scanner, has it open, or you do not have "
        "permission to change it",
    )


def _remove_left_overs(temporary: Path) -> None:
    """Their age goes by the new temporary file, since a server's clock may differ from ours."""
    with contextlib.suppress(OSError):
        now = temporary.stat().st_mtime
        for each in temporary.parent.glob(_TEMPORARY.format("[0-9a-f]" * _NAME_LENGTH)):
            with contextlib.suppress(OSError):
                if now - each.stat().st_mtime > _LEFT_OVER_SECONDS:
                    each.unlink()
