"""HiGHS can write to standard output whatever it is told, which would spoil `--json`."""

import ctypes
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_STDOUT = 1
_ONE_AT_A_TIME = threading.RLock()


@contextmanager
def without_output() -> Iterator[None]:
    """Whatever the process writes to its standard output meanwhile is dropped."""
    with _ONE_AT_A_TIME:
        try:
            kept = os.dup(_STDOUT)
        except OSError:  # a window without a console has none
            kept = None
        if kept is None:
            yield
            return
        _flush_c_buffers()
        with open(os.devnull, "wb") as nowhere:  # noqa: PTH123 (it is no path on Windows)
            os.dup2(nowhere.fileno(), _STDOUT)
        try:
            yield
        finally:
            _flush_c_buffers()
            os.dup2(kept, _STDOUT)
            os.close(kept)


def _flush_c_buffers() -> None:
    with suppress(OSError, AttributeError):
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)
