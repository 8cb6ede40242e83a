"""Progress through the runs of a study, and giving up a run that takes too long."""

from ..engines.compiling import working_time
from ..model.errors import Cancelled
from ..model.progress import Progress

LEAST_PATIENCE = 5.0
PATIENCE = 30
"""A value that a study chose itself may take this many times as long as the inputs as entered."""


class Deadline(Progress):
    """A job's handle that also cancels once some seconds have passed."""

    def __init__(self, outer: Progress, seconds: float) -> None:
        super().__init__(outer.report)
        self._outer, self._end = outer, working_time() + seconds

    @property
    def cancelled(self) -> bool:
        return self._outer.cancelled or super().cancelled or working_time() > self._end

    def check(self) -> None:
        if self.cancelled:
            raise Cancelled

    def part(self, start: float, end: float, caption: str = "") -> Progress:
        return Deadline(self._outer.part(start, end, caption), self._end - working_time())


def patience(seconds_as_entered: float) -> float:
    return max(LEAST_PATIENCE, PATIENCE * seconds_as_entered)


def step(progress: Progress, index: int, count: int, message: str = "") -> Progress:
    """The handle for one of `count` equal steps, which all show `message`."""
    progress.report(index / count, message)
    return progress.part(index / count, (index + 1) / count, message)
