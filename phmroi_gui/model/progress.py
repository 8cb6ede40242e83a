"""The handle through which a job reports progress and learns that it should stop."""

import copy
import math
import threading
import time
from collections.abc import Callable

from .errors import Cancelled
from .results import Result

PREVIEW_SECONDS = 0.25


class TooMuchWork(Exception):
    """A run was not started, since it needs more work than its `Budget` has left."""


class Budget:
    """The work that some runs may take together. It follows from their inputs, never the clock.

    A unit of work is about that of one action in one sample of a socket that stands alone.
    """

    def __init__(self, most: float = math.inf) -> None:
        self.most, self.spent = most, 0.0


class Progress:
    """Safe to use from any thread. `Progress()` reports to nobody and is never cancelled."""

    def __init__(
        self,
        on_report: Callable[[float, str], None] | None = None,
        on_preview: Callable[[Result], None] | None = None,
    ) -> None:
        self._on_report = on_report
        self._on_preview = on_preview
        self._stop = threading.Event()
        self._budgets: tuple[Budget, ...] = ()
        self._caption = ""
        self._next_preview = time.monotonic() + PREVIEW_SECONDS

    def cancel(self) -> None:
        self._stop.set()

    @property
    def cancelled(self) -> bool:
        """For a job that can return what it has so far, marked partial."""
        return self._stop.is_set()

    def check(self) -> None:
        """Raise Cancelled if the job should stop. Call it at least every 0.1 s."""
        if self._stop.is_set():
            raise Cancelled

    def report(self, fraction: float, message: str = "") -> None:
        """Say what share of the work is done, and perhaps what is under way."""
        if self._on_report:
            self._on_report(fraction, message or self._caption)

    def tick(self, fraction: float) -> None:
        """Both `check` and `report`."""
        self.check()
        self.report(fraction)

    def preview(self, build: Callable[[], Result]) -> None:
        """Offer the result so far. It is built only for a listener, and a few times a second."""
        if self._on_preview and time.monotonic() >= self._next_preview:
            self._on_preview(build())
            self._next_preview = time.monotonic() + PREVIEW_SECONDS

    def offer(self, build: Callable[[], Result]) -> None:
        """As `preview`, for a result that should be shown however soon it comes."""
        if self._on_preview:
            self._on_preview(build())

    def spend(self, work: float) -> None:
        """An engine declares a run's work before it starts. Raises TooMuchWork."""
        for budget in self._budgets:
            budget.spent += work
            if budget.spent > budget.most:
                raise TooMuchWork

    def within(self, budget: Budget) -> "Progress":
        """The same handle, for runs whose work is counted against this budget."""
        inner = copy.copy(self)
        inner._budgets = (*self._budgets, budget)
        return inner

    def part(self, start: float, end: float, caption: str = "") -> "Progress":
        """A handle for the stretch of this job from `start` to `end`. It takes no previews.

        `caption` is reported whenever the work itself has nothing to say.
        """
        inner = Progress(lambda done, message: self.report(start + done * (end - start), message))
        inner._stop, inner._budgets, inner._caption = self._stop, self._budgets, caption
        return inner
