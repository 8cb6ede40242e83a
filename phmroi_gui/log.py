"""The log file: each start of the window, unexpected errors, and messages with no console."""

import io
import logging
import platform
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import Any, TextIO

from .user_folder import log_file
from .version import VERSION

LOG = logging.getLogger("phmroi")
LOG.addHandler(logging.NullHandler())


def start_log() -> Path | None:
    """The file that is being written; None if there is no place for one."""
    for old in [each for each in LOG.handlers if isinstance(each, RotatingFileHandler)]:
        LOG.removeHandler(old)
        old.close()
    try:
        log_file().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_file(), maxBytes=500_000, backupCount=1, encoding="utf-8")
    except OSError:
        return None
    logging.raiseExceptions = False  # a full disk loses a line, and no more
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    LOG.addHandler(handler)
    LOG.setLevel(logging.INFO)
    LOG.info("PHM ROI %s, Python %s, %s", VERSION, platform.python_version(), platform.system())
    return log_file()


class _ToLog(io.RawIOBase):
    """Stands in for a standard stream that is absent, and logs what is written to it."""

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        if text := bytes(data).decode("utf-8", "replace").strip():
            LOG.warning("%s", text)
        return len(data)


def log_stream() -> TextIO:
    """A standard error for a program that has none. Its lines go to the log."""
    start_log()
    return io.TextIOWrapper(io.BufferedWriter(_ToLog()), "utf-8", line_buffering=True)
