"""A copy of unsaved edits, kept up to date so that a crash loses nothing."""

import contextlib
import json
import os
import time
import uuid
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from ...files import atomic, project_xml
from ...model.errors import InputError
from ...model.progress import Progress
from ...model.project import Project
from ...user_folder import user_folder
from ..jobs import JobRunner
from ..widgets import delayed

DELAY_MS = 200
HEARTBEAT_MS = 15_000  # how often a window shows other machines that its copy is in use
SILENCE_SECONDS = 90


def folder() -> Path:
    return user_folder() / "recovery"


def _lock(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process is gone
    return lock


def _take_over(copy: Path) -> QLockFile | None:
    """Lock a copy whose window has gone.

    Qt can tell that only of a process on this machine. A lock that names no process, as after a
    power cut, is broken, and so is one whose window has fallen silent. The system refuses that
    while a window on this machine holds it.
    """
    lock = _lock(copy)
    if lock.tryLock(0):
        return lock
    if _is_silent(copy) or not _names_a_process(copy.with_suffix(".lock")):
        lock.removeStaleLockFile()
    return lock if lock.tryLock(0) else None


def _names_a_process(lock_file: Path) -> bool:
    try:
        return lock_file.read_bytes().partition(b"\n")[0].isdigit()
    except OSError:
        return True


def _is_silent(copy: Path) -> bool:
    try:
        return abs(time.time() - copy.with_suffix(".json").stat().st_mtime) > SILENCE_SECONDS
    except OSError:
        return True


@dataclass(frozen=True)
class Origin:
    """The file that edits belong to, and its checksum when it was last read or written."""

    path: str = ""
    checksum: str = ""


class Orphan:
    """The copy left by a window that is no longer running. It is locked until released."""

    def __init__(self, copy: Path, lock: QLockFile) -> None:
        self.copy, self._lock = copy, lock
        try:
            stored = json.loads(copy.with_suffix(".json").read_bytes())
            self.origin = Origin(str(stored["path"]), str(stored["checksum"]))
        except (OSError, ValueError, TypeError, KeyError, RecursionError):
            self.origin = Origin()

    def release(self) -> None:
        self._lock.unlock()

    def discard(self) -> None:
        _remove(self.copy)
        self.release()


def find_orphan() -> Orphan | None:
    """The newest one, if there is any."""
    with contextlib.suppress(OSError):
        for copy in sorted(folder().glob("*.xml"), key=lambda x: x.stat().st_mtime, reverse=True):
            if lock := _take_over(copy):
                return Orphan(copy, lock)
    return None


def _remove(copy: Path) -> None:
    for each in (copy, copy.with_suffix(".json")):
        with contextlib.suppress(OSError):
            each.unlink()


def _write(copy: Path, project: Project, origin: Origin, _: Progress) -> None:
    atomic.write_bytes(copy.with_suffix(".json"), json.dumps(vars(origin)).encode())
    project_xml.save(project, copy)


class Recovery(QObject):
    """Writes the recovery copy after edits, and removes it once they are saved."""

    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.copy = folder() / f"{uuid.uuid4().hex}.xml"
        self._lock = _lock(self.copy)
        self._wanted: tuple[Project, Origin] | None = None
        self._writer = JobRunner(self)
        self._writer.refused.connect(self._refused)
        self._timer = delayed(self, DELAY_MS, self._start)
        self._heartbeat = QTimer(self, interval=HEARTBEAT_MS)
        self._heartbeat.timeout.connect(self._beat)

    def keep(self, project: Project, origin: Origin) -> None:
        self._wanted = project, origin
        if not self._timer.isActive():
            self._timer.start()

    def keep_now(self, project: Project, origin: Origin) -> bool:
        """Write at once, and say whether that worked."""
        self.forget()
        self._wanted = project, origin
        try:
            self._claim()
            _write(self.copy, project, origin, Progress())
        except InputError:
            return False
        return True

    def forget(self) -> None:
        """There is nothing unsaved, or the user has chosen to drop it."""
        self._timer.stop()
        self._wanted = None
        self._writer.shutdown()
        if self._heartbeat.isActive():
            self._heartbeat.stop()
            _remove(self.copy)
            self._lock.unlock()

    def _beat(self) -> None:
        try:
            os.utime(self.copy.with_suffix(".json"))
        except FileNotFoundError:
            if self._lock.isLocked() and not self._writer.running:
                self._lock.unlock()  # another machine took the copy while this one slept
                self._start()
        except OSError:
            pass

    def _claim(self) -> None:
        self._heartbeat.start()
        if not self._lock.isLocked():
            with contextlib.suppress(OSError):  # the write that follows reports it
                self.copy.parent.mkdir(parents=True, exist_ok=True)
                self.copy.parent.chmod(0o700)  # a copy may be of a file that others cannot read
            self._lock.tryLock(0)

    def _start(self) -> None:
        if self._writer.running:  # one at a time, so that an older copy never lands last
            self._timer.start()
        elif self._wanted:
            self._claim()
            self._writer.start(partial(_write, self.copy, *self._wanted))

    def _refused(self, _: InputError) -> None:
        self.failed.emit(
            f"No recovery copy can be kept in {self.copy.parent}, so a crash would lose unsaved "
            "edits. Save often."
        )
