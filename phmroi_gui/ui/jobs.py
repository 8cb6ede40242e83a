"""The one runner that takes any job off the GUI thread."""

import threading
import time
from collections.abc import Callable
from contextvars import copy_context
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from ..model.errors import Cancelled, InputError
from ..model.progress import Progress
from ..model.results import Result

Job = Callable[[Progress], Any]
Shown = Callable[[Any], Any]


class _JobThread(threading.Thread):
    """A job on its thread. It touches no Qt object: the runner polls it."""

    def __init__(self, job: Job, shown: Shown) -> None:
        super().__init__(name="phmroi-job", daemon=True)
        self._job, self.shown = job, shown
        self._context = copy_context()  # which holds the window's currency
        self.began = time.monotonic()
        self.status = (0.0, "")
        self.previews: list[Result] = []
        self.value: Any = None
        self.error: Exception | None = None
        self.progress = Progress(self._report, self.previews.append)

    def _report(self, fraction: float, message: str) -> None:
        self.status = (fraction, message)

    def run(self) -> None:
        try:
            self.value = self._context.run(lambda: self.shown(self._job(self.progress)))
        except Exception as error:
            self.error = error


class JobRunner(QObject):
    """Runs one job at a time. A new one cancels the old, whose result then never arrives.

    A job must hold frozen inputs only, never a widget.
    """

    running_changed = Signal(bool)
    progressed = Signal(float, str, float)  # share done, message, seconds left (or -1)
    previewed = Signal(object)
    finished = Signal(object)
    refused = Signal(object)  # an InputError
    stopped = Signal()  # ended with nothing to show

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._run: _JobThread | None = None
        self._abandoned: list[_JobThread] = []
        self._timer = QTimer(self, interval=4)
        self._timer.timeout.connect(self._poll)
        self._next_report = 0.0

    @property
    def running(self) -> bool:
        return self._run is not None

    def start(self, job: Job, shown: Shown = lambda value: value) -> None:
        """The job's value, and each preview, passes through `shown` before anyone gets it."""
        self._abandon()
        self._run = _JobThread(job, shown)
        self._next_report = 0.0
        self.running_changed.emit(True)
        self._run.start()
        self._timer.start()

    def run_here(self, job: Job) -> None:
        """For a job too small to be worth a thread. It ends by the same signals."""
        self.shutdown()
        try:
            value = job(Progress())
        except InputError as error:
            self.refused.emit(error)
        else:
            self.finished.emit(value)

    def stop(self) -> None:
        """Ask the job to stop. It may still finish, with a partial result."""
        if self._run:
            self._run.progress.cancel()

    def shutdown(self) -> None:
        """Cancel, and wait for every thread. Call this before the owner is closed."""
        was_running = self.running
        self._abandon()
        self._timer.stop()
        while self._abandoned:
            self._abandoned.pop().join()
        if was_running:
            self.running_changed.emit(False)

    def _abandon(self) -> None:
        self._abandoned = [run for run in self._abandoned if run.is_alive()]
        if self._run:
            self._run.progress.cancel()
            self._abandoned.append(self._run)
        self._run = None

    def _poll(self) -> None:
        if (run := self._run) is None:
            return
        if run.is_alive():
            self._relay(run)
            return
        self._run = None
        self._timer.stop()
        value, error = run.value, run.error
        run.value = run.error = None  # the run is part of a cycle, which would keep these alive
        run.previews.clear()
        self.running_changed.emit(False)
        if error is None:
            self.finished.emit(value)
        elif isinstance(error, InputError):
            self.refused.emit(error)
        else:
            self.stopped.emit()
            if not isinstance(error, Cancelled):
                raise error

    def _relay(self, run: _JobThread) -> None:
        if (now := time.monotonic()) >= self._next_report:
            self._next_report = now + 0.1
            done, message = run.status
            spent = now - run.began
            left = spent * (1 - done) / done if done > 0 and spent > 0.5 else -1.0
            self.progressed.emit(done, message, left)
        if run.previews:
            latest = run.previews[-1]
            run.previews.clear()
            self.previewed.emit(run.shown(latest))
