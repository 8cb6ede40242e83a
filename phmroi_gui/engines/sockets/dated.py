"""The sockets' dated book: present values by LRU, category and period, summed over samples."""

from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...model.distributions import Floats
from ..dating import MONTHS, Calendar
from ..discounting import ROUNDING
from .case import Clock, Indices

_Key = TypeVar("_Key")
EVENTS = "events"
"""The timing of all that falls when something happens. A regular payment's is its category."""


@dataclass(eq=False)
class DatedBook:
    """Its rows are by part, category and timing, and each ends with its last payment.

    The rows of one timing share their dates, so a part keeps one number for each period.
    """

    clock: Clock
    rows: dict[tuple[str, str, str], Floats] = field(default_factory=dict)
    times: dict[str, Floats] = field(default_factory=dict)  # present value times hours, by timing

    @property
    def calendar(self) -> Calendar:
        return Calendar(self.clock.life, max(self.clock.per_year, MONTHS))

    def periods(self, times: Floats, by_the_clock: Indices) -> Indices:
        """The clock's own periods will do, unless they are longer than a month."""
        if self.clock.per_year >= MONTHS:
            return by_the_clock
        return (times * (MONTHS / self.clock.hours_per_year * (1 + ROUNDING / 2))).astype(np.intp)

    def enter(self, part: str, category: str, periods: Indices, amounts: Floats) -> None:
        """What some events cost one part. Their sum over all categories must be timed too."""
        _add(self.rows, (part, category, EVENTS), np.bincount(periods, amounts))

    def time(self, periods: Indices, times: Floats, amounts: Floats) -> None:
        _add(self.times, EVENTS, np.bincount(periods, amounts * times))

    def enter_regular(self, part: str, category: str, times: Floats, amounts: Floats) -> None:
        periods = self.periods(times, self.clock.period(times))
        _add(self.rows, (part, category, category), np.bincount(periods, amounts))
        _add(self.times, category, np.bincount(periods, amounts * times))

    def dates(self) -> dict[str, Floats]:
        """For each timing, the mean date of each period's payments, in years."""
        calendar = self.calendar
        present = {timing: np.zeros(calendar.periods + 1) for timing in self.times}
        for (_, _, timing), row in self.rows.items():
            present[timing][: row.size] += row
        dates = {}
        for timing, row in self.times.items():
            timed = np.pad(row, (0, calendar.periods + 1 - row.size)) / self.clock.hours_per_year
            dates[timing] = calendar.mean_dates(present[timing][:-1], timed[:-1])
        return dates

    def __add__(self, other: "DatedBook") -> "DatedBook":
        both = DatedBook(self.clock, dict(self.rows), dict(self.times))
        for key, row in other.rows.items():
            _add(both.rows, key, row)
        for timing, row in other.times.items():
            _add(both.times, timing, row)
        return both


def _add(rows: dict[_Key, Floats], key: _Key, row: NDArray[Any]) -> None:
    """No array is changed, so that books can share them."""
    if key in rows:
        shorter, longer = sorted((rows[key], row), key=len)
        row = longer.astype(float)
        row[: shorter.size] += shorter
    rows[key] = row
